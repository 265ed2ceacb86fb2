package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much of a long stream the reader holds, and how much of it the reader takes before it refuses. */
class LongInputTest {
    private static final String ROOT = "<Depot xmlns='urn:depot'>";
    private static final String NAMED = ROOT + "<Name/>";
    private static final int LENGTH = 8 << 20;

    /** What the reader may have taken beyond the fault. */
    private static final int READ_AHEAD = 64 << 10;

    private record Result(String outcome, long taken, long growth) {}

    /** Between the head and the tail, the piece is repeated to about {@link #LENGTH} bytes. */
    private static Result read(Twin twin, String how, String head, String piece, String tail) {
        String block = piece.repeat(1024);
        String answer = twin.ask("long", how, head, block, "" + LENGTH / block.length(), tail);
        assertThat(answer).doesNotStartWith("CRASH");
        String[] lines = answer.split("\n", -1);
        return new Result(lines[0], Long.parseLong(lines[1]), Long.parseLong(lines[2]));
    }

    @BothTwins
    void whatIsNoValueIsNotHeld(Twin twin) {
        for (List<String> parts : List.of(
                List.of("", " \r\n", NAMED + "</Depot>"),
                List.of(NAMED, " \r\n", "</Depot>"),
                List.of(NAMED, "<!-- a comment -->\n", "</Depot>"),
                List.of(NAMED + "<!--", "one comment ", "--></Depot>"),
                List.of(NAMED + "<?p ", "one instruction ", "?></Depot>"),
                List.of(ROOT + "<Name>a", "<!-- in a text -->", "</Name></Depot>"),
                List.of("<!DOCTYPE Depot [", "<!-- a comment -->", "]>" + NAMED + "</Depot>"),
                List.of(NAMED + "</Depot>", "<?p?>\n", ""))) {
            Result result = read(twin, "", parts.get(0), parts.get(1), parts.get(2));
            assertThat(result.outcome()).as("%s", parts).isEqualTo("0 crates");
            assertThat(result.growth()).as("%s", parts).isBetween(0L, LENGTH / 4L);
        }
    }

    /** Without streaming the same document is held, which shows that the measure works. */
    @BothTwins
    void streamedChildrenAreNotHeld(Twin twin) {
        String crate = "<Crate id='1'><Quantity>2</Quantity><Label>lab</Label></Crate>\r\n";
        Result streamed = read(twin, "children size=1000", NAMED + "<Crates>", crate.strip(), "</Crates></Depot>");
        assertThat(streamed.outcome()).isEqualTo(LENGTH / 1024 / crate.strip().length() * 1024 + " crates");
        assertThat(streamed.growth()).isBetween(0L, LENGTH / 4L);
        assertThat(read(twin, "", NAMED + "<Crates>", crate, "</Crates></Depot>")
                        .growth())
                .isGreaterThan(LENGTH / 2);
    }

    @BothTwins
    void tooManyDeclarationsAreRefusedAtTheFirstThatIsTooMany(Twin twin) {
        Result result = read(twin, "", "<Depot" + declarations(40_000), " ", "/>");
        assertThat(result.outcome())
                .isEqualTo("!Limit /: expected at most 10000 attributes, found more; the limit is MaxAttributes"
                        + " (line 1, column 1)");
        // The buffer doubles to hold a tag.
        assertThat(result.taken()).isLessThan(2L * declarations(10_001).length() + READ_AHEAD);
    }

    private static String declarations(int count) {
        return IntStream.range(0, count).mapToObj(i -> " xmlns:z" + i + "='1'").collect(Collectors.joining());
    }

    @BothTwins
    void inputPastTheSizeIsNotRead(Twin twin) {
        for (String head : List.of(
                "<!--",
                ROOT + "<Name>",
                ROOT + "<Name><![CDATA[",
                "<Depot motto='",
                "<",
                "<!DOCTYPE a [<!ENTITY e '")) {
            Result result = read(twin, "size=100000", head, "a", "");
            assertThat(result.outcome())
                    .matches("!Limit /(Depot/Name)?: expected at most 100000 bytes, found more;"
                            + " the limit is MaxDocumentSize \\(line 1, column 100001\\)");
            assertThat(result.taken()).as(head).isBetween(100_001L, 100_000L + READ_AHEAD);
        }
    }

    @BothTwins
    void inputPastAnotherLimitIsNotRead(Twin twin) {
        String entity = "<!DOCTYPE Depot [<!ENTITY e '" + "e".repeat(1000) + "'>]>";
        for (List<String> row : List.of(
                List.of("", NAMED, "<Annex>", "expected at most 500 levels of elements"),
                List.of("", entity + ROOT + "<Name>", "&e;", "expected entities that expand to at most 1048576 bytes"),
                List.of("no-doctype", "<!DOCTYPE Depot [", "<!ENTITY e ''>", "expected no DOCTYPE, found one"))) {
            Result result = read(twin, row.get(0), row.get(1), row.get(2), "");
            assertThat(result.outcome()).contains(row.get(3));
            assertThat(result.taken()).as(row.get(3)).isLessThan(READ_AHEAD);
        }
    }
}
