package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.output.GeneratedFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Holds the direction of the dependencies inside the runtimes, as they are in the compiled code. A part is a package in
 * Java. In C# it is a folder, because one namespace spans several.
 *
 * <p>A line of the layers names a part and those that it builds on, which must come before it. It may also use whatever
 * they may use. A line of the cycles names a part, a part above it, and exactly the types that it uses there.
 */
class RuntimeArchitectureTest {
    private static final String JAVA_LAYERS = """
            runtime.internal.xml
            runtime.internal.encoding    runtime.internal.xml
            runtime.internal.parse       runtime.internal.xml runtime.internal.encoding
            runtime.value                runtime.internal.xml
            runtime.binding              runtime.value
            runtime.internal.table       runtime.binding
            runtime.internal.read        runtime.internal.table runtime.internal.parse
            runtime.internal.write       runtime.internal.table
            runtime                      runtime.internal.read runtime.internal.write
            jackson                      runtime
            services.internal
            services                     runtime services.internal
            services.internal.transport  services
            services.http                services.internal.transport
            services.tcp                 services.internal.transport
            """;

    private static final String JAVA_CYCLES = """
            # The released package has Assembler, which drives all others, and also the types that they work on: the
            # dates, the base classes of generated code, the options and the exceptions.
            runtime.value           runtime  XsDate XsDateTime XsDuration XsGDay XsGMonth XsGMonthDay XsGYear
            runtime.value           runtime  XsGYearMonth XsTemporal XsTime
            runtime.internal.parse  runtime  ReadOptions XmlLimitException XmlSyntaxException
            runtime.binding         runtime  DataObject Item
            runtime.internal.table  runtime  DataObject Item XsiTypeMark
            runtime.internal.read   runtime  ChildStream DataObject Item ReadOptions RootElement Skip XsiTypeMark
            runtime.internal.read   runtime  XmlDataException XmlException XmlLimitException XmlSyntaxException
            runtime.internal.write  runtime  DataObject Item ReadOptions RootElement WriteOptions XsiTypeMark
            runtime.internal.write  runtime  XmlDataException XmlException XmlLimitException
            # Generated code calls ContractIndex.assembler(Contract, String).
            runtime.binding         runtime  Assembler Contract
            # ComplexType.layout() caches the table that is built from it, and generated items call ItemType.same.
            runtime.binding         runtime.internal.table  Layout ValueEquality
            """;

    private static final String CSHARP_LAYERS = """
            XsdTwin/Internal
            XsdTwin/Internal/Encoding            XsdTwin/Internal
            XsdTwin/Internal/Xml                 XsdTwin/Internal
            XsdTwin/Internal/Parse               XsdTwin/Internal/Xml XsdTwin/Internal/Encoding
            XsdTwin/Values                       XsdTwin/Internal/Xml
            XsdTwin/Binding                      XsdTwin/Values
            XsdTwin/Internal/Table               XsdTwin/Binding
            XsdTwin/Internal/Write               XsdTwin/Internal/Table
            XsdTwin/Internal/Read                XsdTwin/Internal/Write XsdTwin/Internal/Parse
            XsdTwin                              XsdTwin/Internal/Read
            XsdTwin/Stock                        XsdTwin
            XsdTwin.Services/Internal
            XsdTwin.Services                     XsdTwin XsdTwin.Services/Internal
            XsdTwin.Services/Internal/Transport  XsdTwin.Services
            XsdTwin.Services/Http                XsdTwin.Services/Internal/Transport
            XsdTwin.Services/Tcp                 XsdTwin.Services/Internal/Transport
            """;

    private static final String CSHARP_CYCLES = """
            # The released namespace has Assembler, which drives all others, and also the types that they work on: the
            # dates, the base classes of generated code, the options and the exceptions.
            XsdTwin/Values          XsdTwin  XsDate XsDateTime XsDuration XsGDay XsGMonth XsGMonthDay XsGYear
            XsdTwin/Values          XsdTwin  XsGYearMonth XsTemporal XsTime
            XsdTwin/Values          XsdTwin  TemporalFields TemporalFormatter TemporalParser TemporalParts
            XsdTwin/Internal/Parse  XsdTwin  ReadOptions XmlLimitException XmlSyntaxException
            XsdTwin/Binding         XsdTwin  DataObject Item
            XsdTwin/Internal/Table  XsdTwin  DataObject Item XsiTypeMark
            XsdTwin/Internal/Read   XsdTwin  DataObject Item Parents ReadOptions RootElement Skip SkipKind XsiTypeMark
            XsdTwin/Internal/Read   XsdTwin  XmlDataException XmlLimitException XmlSyntaxException
            XsdTwin/Internal/Write  XsdTwin  DataObject Item ReadOptions RootElement WriteOptions XsiTypeMark
            XsdTwin/Internal/Write  XsdTwin  TemporalFormatter XsTemporal
            XsdTwin/Internal/Write  XsdTwin  XmlContractException XmlDataException XmlLimitException
            # Member and Members are released as sealed classes, so they fill the tables themselves, and ComplexType
            # caches the table that is built from it.
            XsdTwin/Binding         XsdTwin/Internal/Table  Layout MemberKind MemberSpec Wildcard WritePlan WriteStep
            # Generated code hands its members to the writer through MemberWriter, with no virtual call.
            XsdTwin/Binding         XsdTwin/Internal/Write  StepWriter
            """;

    private static final Pattern JAVA_USE =
            Pattern.compile("io\\.github\\.xsdtwin\\.(\\S+)\\.[^.\\s]+\\s+-> io\\.github\\.xsdtwin\\.(\\S+)\\.(\\w+)");
    private static final Pattern CSHARP_TYPE = Pattern.compile(
            "(?m)^ {4}(?:public|internal) [\\w ]*?(?:class|struct|interface|enum|delegate [^(]+) (\\w+)");

    /** Code in one part names a top-level type of another, or of its own. */
    private record Use(String from, String to, String type) {
        @Override
        public String toString() {
            return from + " uses " + type + " of " + to;
        }
    }

    @Test
    void javaDependenciesPointOneWay() {
        List<Use> uses = new ArrayList<>();
        for (String module : List.of("java", "services", "jackson")) {
            StringWriter report = new StringWriter();
            PrintWriter out = new PrintWriter(report);
            String classes = Checkout.HOME
                    .resolve("runtime/" + module + "/target/classes/io")
                    .toString();
            int status = ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:class", classes);
            assertThat(status).as(report.toString()).isZero();
            JAVA_USE.matcher(report.toString())
                    .results()
                    .forEach(use -> uses.add(new Use(use.group(1), use.group(2), use.group(3))));
        }
        check(uses, JAVA_LAYERS, JAVA_CYCLES);
    }

    @Test
    void csharpDependenciesPointOneWay() throws IOException {
        List<GeneratedFile> sources = Checkout.sources("runtime/dotnet");
        Map<String, String> folders = new HashMap<>();
        for (GeneratedFile source : sources) {
            String namespace = source.text().replaceFirst("(?sm).*?^namespace (\\S+).*", "$1");
            String folder = source.path().replace('\\', '/').replaceFirst("runtime/dotnet/(.*)/.*", "$1");
            CSHARP_TYPE
                    .matcher(source.text())
                    .results()
                    .forEach(type -> folders.put(namespace + "." + type.group(1), folder));
        }
        sources.addAll(Checkout.sources("src/twin-tests/src/test/resources/twins/architecture"));

        List<Use> uses = new ArrayList<>();
        String printed = CSharpTwin.compile("TypeDependencies", sources).run().outputOrThrow();
        for (String line : printed.lines().toList()) {
            String[] types = line.split(" -> ", -1);
            assertThat(folders).containsKeys(types);
            uses.add(new Use(folders.get(types[0]), folders.get(types[1]), types[1].replaceFirst(".*\\.", "")));
        }
        check(uses, CSHARP_LAYERS, CSHARP_CYCLES);
    }

    private static void check(List<Use> uses, String layers, String cycles) {
        Map<String, Set<String>> allowed = new HashMap<>();
        for (List<String> row : rows(layers)) {
            Set<String> reach = new HashSet<>(Set.of(row.get(0)));
            row.stream().skip(1).forEach(below -> reach.addAll(allowed.get(below)));
            allowed.put(row.get(0), reach);
        }
        Set<String> parts = new TreeSet<>();
        uses.forEach(use -> parts.addAll(List.of(use.from(), use.to())));
        assertThat(parts).as("the parts").containsExactlyInAnyOrderElementsOf(allowed.keySet());

        Set<Use> listed = new HashSet<>();
        for (List<String> row : rows(cycles)) {
            row.stream().skip(2).forEach(type -> listed.add(new Use(row.get(0), row.get(1), type)));
        }
        assertThat(uses.stream()
                        .filter(use -> !allowed.get(use.from()).contains(use.to()))
                        .distinct())
                .as("the uses against the direction of the layers")
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    private static List<List<String>> rows(String table) {
        return table.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" +", -1)))
                .toList();
    }
}
