package io.github.xsdtwin.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.toolchain.Javac;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BatchCompilerTest {
    @Test
    void aCaseThatTheCompilerNamesFailsAlone() {
        BatchCompiler<?> batch = compile(Javac::compile, "class A {}", "class B { Missing m; }", "class C {}");

        assertThat(batch.outputs().keySet()).extracting(Case::number).containsExactlyInAnyOrder(0, 2);
        assertThat(batch.failures().values())
                .singleElement()
                .asString()
                .startsWith("1/Source.java:1: cannot find symbol");
    }

    @Test
    void aCaseThatCrashesTheCompilerIsFoundByHalving() {
        BatchCompiler<?> batch = compile(
                files -> files.stream()
                        .mapToInt(file -> Integer.parseInt(file.text()))
                        .sum(),
                "1",
                "2",
                "3",
                "four",
                "5");

        assertThat(batch.outputs()).hasSize(4);
        assertThat(batch.failures().keySet()).extracting(Case::number).containsExactly(3);
    }

    private static <T> BatchCompiler<T> compile(Function<List<GeneratedFile>, T> compiler, String... texts) {
        Map<Case, List<GeneratedFile>> sources = new LinkedHashMap<>();
        for (int i = 0; i < texts.length; i++) {
            Case one = new Case(i, "case" + i, List.of(), List.of(), List.of(), List.of());
            sources.put(one, List.of(new GeneratedFile(i + "/Source.java", texts[i])));
        }
        return new BatchCompiler<>(sources, compiler);
    }
}
