package io.github.xsdtwin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the direction of the package dependencies, as jdeps finds them in the compiled classes. */
class ArchitectureTest {
    private static final String BASE = "io.github.xsdtwin.";
    private static final Path GENERATOR = Path.of(System.getProperty("xsdtwin.home"), "generator");
    private static final List<String> MODULES = List.of("schema", "model", "targets", "tools");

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
            validation      source schema
            model           schema
            naming          model
            lower           naming spelling
            service         naming wsdl
            emit            service output
            java.source     emit
            java.data       java.source task
            java.service    java.data java.source
            java            java.data java.service
            csharp.data     emit
            csharp.service  csharp.data
            csharp          csharp.data csharp.service
            targets         java csharp
            config          targets
            generate        config xsd lower
            describe        targets
            sample          validation
            toolchain       output task runtime
            verify          generate sample toolchain runtime csharp
            drift           generate xsd sample toolchain
            """.lines()
            .map(line -> List.of(line.split(" +", -1)))
            .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

    private static final Set<String> DIRECT_ONLY = Set.of(
            "xsd",
            "runtime",
            "java",
            "java.source",
            "java.data",
            "java.service",
            "csharp",
            "csharp.data",
            "csharp.service");

    /** The libraries that one part keeps to itself. */
    private static final Map<String, List<String>> LIBRARIES = Map.of(
            "com.sun.xml.xsom", List.of("xsd"),
            "javax.xml.catalog", List.of("source"));

    /** By package, without the base: the packages that it uses, in full. */
    private static final Map<String, Set<String>> USES = new TreeMap<>();

    /** By package, without the base: the folder of its sources. */
    private static final Map<String, Path> FOLDERS = new TreeMap<>();

    @BeforeAll
    static void analyse() {
        for (String module : MODULES) {
            StringWriter report = new StringWriter();
            PrintWriter out = new PrintWriter(report);
            String classes = GENERATOR.resolve(module).resolve("target/classes").toString();
            int status = ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", classes);
            assertThat(status).as(report.toString()).isZero();
            Matcher edge =
                    Pattern.compile(Pattern.quote(BASE) + "(\\S+)\\s+-> (\\S+)").matcher(report.toString());
            while (edge.find()) {
                String name = edge.group(1);
                Path folder = GENERATOR.resolve(module + "/src/main/java/" + (BASE + name).replace('.', '/'));
                if (Files.isDirectory(folder)) {
                    assertThat(FOLDERS.put(name, folder))
                            .as("%s is in one module", name)
                            .isIn(null, folder);
                    USES.computeIfAbsent(name, key -> new TreeSet<>()).add(edge.group(2));
                }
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
        FOLDERS.values()
                .forEach(folder -> assertThat(folder.resolve("package-info.java"))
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
    void theModelNamesNoTargetLanguage() throws IOException {
        Pattern language = Pattern.compile("\\bJava\\b|JAVA|[a-z]Java(?!doc)|C#|(?i:csharp)|\\.NET");
        try (Stream<Path> files = Files.walk(GENERATOR.resolve("model/src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readAllLines(file))
                        .as("%s", file)
                        .filteredOn(language.asPredicate())
                        .isEmpty();
            }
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
