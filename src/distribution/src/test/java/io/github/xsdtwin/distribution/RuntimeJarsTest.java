package io.github.xsdtwin.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuntimeJarsTest {
    private static final String VERSION = System.getProperty("xsdtwin.version");
    private static final Path RUNTIMES = Path.of(System.getProperty("xsdtwin.home"), "runtime");

    static List<Path> jars() throws IOException {
        try (Stream<Path> paths = Files.find(RUNTIMES, 4, (path, attributes) -> isMainJar(path))) {
            return paths.sorted().toList();
        }
    }

    private static boolean isMainJar(Path path) {
        String name = path.getFileName().toString();
        return name.startsWith("xsdtwin-") && name.endsWith(VERSION + ".jar");
    }

    @ParameterizedTest
    @MethodSource("jars")
    void eachIsAModuleWithSourcesAndJavadoc(Path jar) {
        ModuleDescriptor module =
                ModuleFinder.of(jar).findAll().iterator().next().descriptor();

        assertThat(module.isAutomatic()).isFalse();
        assertThat(module.name()).startsWith("io.github.xsdtwin.");
        assertThat(Path.of(jar.toString().replaceFirst("\\.jar$", "-sources.jar")))
                .exists();
        assertThat(Path.of(jar.toString().replaceFirst("\\.jar$", "-javadoc.jar")))
                .exists();
    }

    @Test
    void theRuntimeHoldsNoOtherLibrary() throws IOException {
        try (ZipFile jar = new ZipFile(RUNTIMES.resolve("java/target/xsdtwin-runtime-" + VERSION + ".jar")
                .toFile())) {
            List<String> files = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();

            assertThat(files).noneMatch(name -> name.contains("/shaded/"));
            assertThat(files)
                    .filteredOn(name ->
                            !name.startsWith("io/github/xsdtwin/runtime/") && !name.startsWith("META-INF/maven/"))
                    .containsExactlyInAnyOrder(
                            "module-info.class",
                            "META-INF/MANIFEST.MF",
                            "META-INF/licenses/Apache-2.0.txt",
                            "META-INF/licenses/THIRD-PARTY.txt");
        }
    }
}
