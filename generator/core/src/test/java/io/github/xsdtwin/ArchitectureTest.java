package io.github.xsdtwin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.xsd.SchemaLoader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the direction of the package dependencies, as jdeps finds them in the compiled classes. */
class ArchitectureTest {
    private static final String BASE = "io.github.xsdtwin.";
    private static final Path SOURCES =
            Path.of(System.getProperty("xsdtwin.home"), "generator/core/src/main/java/io/github/xsdtwin");

    /**
     * Each part, and those that it builds on. It may also use whatever they may use, except for {@link #DIRECT_ONLY}.
     * A package that is not listed belongs to its parent.
     */
    private static final Map<String, List<String>> PARTS = """
            diagnostic
            task
            spelling
            source          diagnostic
            output          diagnostic task
            schema          diagnostic
            xsd             source schema task
            wsdl            source schema
            model           schema
            naming          model
            lower           naming spelling
            service         naming wsdl
            config          naming
            java            naming output task
            csharp          naming output task
            java.service    java service
            csharp.service  csharp service
            generate        config xsd lower java.service csharp.service
            describe        java csharp
            sample          schema source
            toolchain       output task runtime
            verify          generate sample toolchain runtime
            drift           generate xsd sample toolchain
            """.lines()
            .map(line -> List.of(line.split(" +", -1)))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

    private static final Set<String> DIRECT_ONLY = Set.of("xsd", "runtime");

    /** The libraries that one part keeps to itself. */
    private static final Map<String, List<String>> LIBRARIES = Map.of(
            "com.sun.xml.xsom", List.of("xsd"),
            "javax.xml.catalog", List.of("source"),
            "com.palantir.javapoet", List.of("java", "java.service"));

    /** By package, without the base: the packages that it uses, in full. */
    private static final Map<String, Set<String>> USES = new TreeMap<>();

    @BeforeAll
    static void analyse() throws URISyntaxException {
        Path classes = Path.of(SchemaLoader.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int status =
                ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", classes.toString());
        assertThat(status).as(report.toString()).isZero();
        Matcher edge =
                Pattern.compile(Pattern.quote(BASE) + "(\\S+)\\s+-> (\\S+)").matcher(report.toString());
        while (edge.find()) {
            if (Files.isDirectory(SOURCES.resolve(edge.group(1).replace('.', '/')))) {
                USES.computeIfAbsent(edge.group(1), name -> new TreeSet<>()).add(edge.group(2));
            }
        }
    }

    private static String partOf(String name) {
        return PARTS.containsKey(name) || !name.contains(".") ? name : partOf(name.substring(0, name.lastIndexOf('.')));
    }

    private static List<String> ours(String name) {
        return USES.getOrDefault(name, Set.of()).stream()
                .filter(used -> used.startsWith(BASE))
                .map(used -> used.substring(BASE.length()))
                .toList();
    }

    private static boolean mayUse(String part, String used) {
        List<String> below = PARTS.getOrDefault(part, List.of());
        return part.equals(used)
                || below.contains(used)
                || (!DIRECT_ONLY.contains(used) && below.stream().anyMatch(next -> mayUse(next, used)));
    }

    @Test
    void everyPackageIsInAPartAndDescribesItself() {
        assertThat(USES.keySet().stream().map(ArchitectureTest::partOf).distinct())
                .containsExactlyInAnyOrderElementsOf(PARTS.keySet());
        USES.keySet()
                .forEach(name -> assertThat(
                                SOURCES.resolve(name.replace('.', '/')).resolve("package-info.java"))
                        .content()
                        .contains("@NullMarked"));
    }

    @Test
    void dependenciesPointOneWay() {
        List<String> wrong = new ArrayList<>();
        USES.keySet()
                .forEach(name -> ours(name).stream()
                        .filter(used -> !mayUse(partOf(name), partOf(used)))
                        .forEach(used -> wrong.add(name + " -> " + used)));
        assertThat(wrong).isEmpty();
    }

    @Test
    void noPackagesFormACycle() {
        for (String name : USES.keySet()) {
            List<String> reached = new ArrayList<>(ours(name));
            Set<String> seen = new HashSet<>(reached);
            for (int i = 0; i < reached.size(); i++) {
                ours(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
            }
            assertThat(reached).as("what %s leads to", name).doesNotContain(name);
        }
    }

    @Test
    void eachLibraryStaysInItsPart() {
        LIBRARIES.forEach((library, parts) -> assertThat(USES.keySet().stream()
                        .filter(name -> USES.get(name).stream().anyMatch(used -> used.startsWith(library)))
                        .map(ArchitectureTest::partOf)
                        .distinct())
                .as("the users of %s", library)
                .containsExactlyInAnyOrderElementsOf(parts));
    }
}
