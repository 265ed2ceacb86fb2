package io.github.xsdtwin.servicetests;

import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.toolchain.Assembly;
import io.github.xsdtwin.toolchain.CSharpUnit;
import io.github.xsdtwin.toolchain.DotNet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Builds the C# programs of the tests. */
final class Programs {
    static final Path MODULE = Path.of(System.getProperty("xsdtwin.home"), "src/service-tests");

    private static final Optional<DotNet> DOT_NET = DotNet.find();

    private Programs() {}

    /** Without the tool the calling test is skipped, or fails where {@code CI=true}. */
    static <T> T require(Optional<T> tool, String name) {
        Assumptions.assumeTrue(tool.isPresent() || "true".equals(System.getenv("CI")), name + " is not on the PATH");
        return tool.orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
    }

    static DotNet dotNet() {
        return require(DOT_NET, ".NET");
    }

    static Assembly compile(CSharpUnit unit) {
        return dotNet().compile(unit, MODULE.resolve("target/dotnet"));
    }

    static List<GeneratedFile> sources(Path... folders) {
        List<GeneratedFile> sources = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".cs")).toList()) {
                    sources.add(new GeneratedFile(
                            folder.getParent().relativize(file).toString(), Files.readString(file)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sources;
    }
}
