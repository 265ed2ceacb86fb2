package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each limit admits what is at it and refuses what is past it. */
class LimitsTest {
    private static String nested(String start, String end, int depth) {
        return Depot.with("<Name/>" + start.repeat(depth - 1) + end.repeat(depth - 1));
    }

    private static String withAttributes(int count) {
        String attributes =
                IntStream.range(1, count).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
        return Depot.with("<Name/><x xmlns='urn:x'" + attributes + "/>");
    }

    @BothTwins
    void depth(Twin twin) {
        String refusal = "expected at most 500 levels of elements, found more; the limit is MaxDepth";
        assertThat(twin.ask("read", "copy", nested("<Annex>", "</Annex>", 200))).startsWith("<Depot");
        assertThat(twin.ask("read", "", nested("<Annex>", "</Annex>", 500))).startsWith("<Depot");
        assertThat(twin.ask("read", "", nested("<Annex>", "</Annex>", 501)))
                .startsWith("!Limit")
                .contains(refusal, "/.../");
        assertThat(twin.ask("read", "", nested("<x xmlns='urn:x'>", "</x>", 501)))
                .contains(refusal);
        assertThat(twin.ask("read", "lenient", nested("<Odd>", "</Odd>", 501))).contains(refusal);
        assertThat(twin.ask("read", "depth=2", nested("<Annex>", "</Annex>", 3)))
                .contains("at most 2 levels");
    }

    @BothTwins
    void depthBeyondTheStack(Twin twin) {
        assertThat(twin.ask("read", "depth=1000000", nested("<Annex>", "</Annex>", 100_000)))
                .startsWith("!Limit")
                .contains("the elements nest too deep for this thread's stack");
    }

    @BothTwins
    void size(Twin twin) {
        for (String document : List.of(Depot.named("a"), Depot.named("a".repeat(10_000)))) {
            for (String way : List.of("bytes", "stream", "string")) {
                assertThat(twin.ask("read", way + " size=" + document.length(), document))
                        .startsWith("<Depot");
                assertThat(twin.ask("read", way + " size=" + (document.length() - 1), document))
                        .startsWith("!Limit")
                        .contains("at most " + (document.length() - 1)
                                + " bytes, found more; the limit is MaxDocumentSize");
            }
        }
    }

    @BothTwins
    void attributes(Twin twin) {
        assertThat(twin.ask("read", "attributes=500", withAttributes(500))).startsWith("<Depot");
        assertThat(twin.ask("read", "attributes=500", withAttributes(501)))
                .startsWith("!Limit /Depot: expected at most 500 attributes, found more; the limit is MaxAttributes");
        assertThat(twin.ask("read", "", withAttributes(100_000)))
                .startsWith("!Limit /Depot: expected at most 10000 attr");
    }

    @BothTwins
    void namespaceLength(Twin twin) {
        String document = Depot.with("<Name/><x xmlns='%s'/>");
        assertThat(twin.ask("read", "", document.formatted("n".repeat(4096)))).startsWith("<Depot");
        assertThat(twin.ask("read", "", document.formatted("n".repeat(4097))))
                .startsWith("!Limit /Depot: expected a namespace of at most 4096 characters, found a longer one");
    }

    @BothTwins
    void aLongNameIsShortenedInThePath(Twin twin) {
        assertThat(twin.ask("read", "", Depot.with("<Name/><" + "x".repeat(100_000) + " xmlns='urn:x'>&")))
                .startsWith("!Syntax /Depot/" + "x".repeat(600) + "...[1]: ");
    }

    @BothTwins
    void numberLength(Twin twin) {
        assertThat(twin.ask("read", "", Depot.with("<Name/><Level> " + "0".repeat(4096) + " </Level>")))
                .contains(">0<");
        assertThat(twin.ask("read", "", Depot.with("<Name/><Level>" + "0".repeat(4097) + "</Level>")))
                .startsWith("!Limit /Depot/Level[1]: expected an xs:int of at most 4096 characters, found 4097;"
                        + " the limit is MaxNumberLength");
        assertThat(twin.ask("read", "number=2", Depot.with("<Name/><Level>100</Level>")))
                .contains("at most 2 char");
    }
}
