package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;

/** Characters, places and ways in, with the exact words of both readers. */
class ReaderTest {
    private static final String XML_11 = "<?xml version='1.1'?>";

    private static String saved(String text, Charset charset) {
        return new String(text.getBytes(charset), ISO_8859_1);
    }

    /** The text starts in the second column of the second line. */
    private static String named(String text) {
        return Depot.with("<Name\n>" + text + "</Name>");
    }

    @BothTwins
    void bytesThatOnlyLookLikeUtf8AreRefused(Twin twin) {
        List<String> overlong = List.of("\u00c0\u00af", "\u00e0\u0080\u00af", "\u00f0\u0080\u0080\u00af");
        List<String> noCharacter = List.of("\u00f4\u0090\u0080\u0080", "\u00ed\u00a0\u0080", "\u00e2\u0082", "\u0080");
        String problem = ": the input is not valid UTF-8; declare the encoding that it was saved in";
        for (List<String> kind : List.of(overlong, noCharacter)) {
            for (String bad : kind) {
                for (String way : List.of("bytes", "stream")) {
                    assertThat(twin.ask("read", way, named("ab" + bad)))
                            .isEqualTo("!Syntax /Depot/Name" + problem + " (line 2, column 4)");
                    assertThat(twin.ask("read", way, "<Depot motto='" + bad + "'/>"))
                            .isEqualTo("!Syntax /" + problem + " (line 1, column 15)");
                }
            }
        }
    }

    @BothTwins
    void xml11HasMoreLineEnds(Twin twin) {
        String text = "a\u0085b\u2028c\r\u0085d\r\u2028e";
        for (String way : List.of("bytes", "stream")) {
            assertThat(twin.ask("read", way, saved(XML_11 + named(text), UTF_8)))
                    .isEqualTo(Depot.named("a\nb\nc\nd\n\ne"));
            assertThat(twin.ask("read", way, saved(named(text), UTF_8)))
                    .isEqualTo(Depot.named(text.replace('\r', '\n')));
        }
    }

    /** Only an error of reading has a line and column. */
    @BothTwins
    void aControlCharacterOfXml11IsReadButCannotBeWritten(Twin twin) {
        assertThat(twin.ask("read", "bytes", XML_11 + named("a&#x1B;b")))
                .isEqualTo("!Data /Depot/Name: expected a character that XML allows, found U+001B");
        assertThat(twin.ask("read", "bytes", named("a&#x1B;b")))
                .isEqualTo(
                        "!Syntax /Depot/Name: not well-formed XML: expected a reference to a character that XML allows,"
                                + " found U+001B (line 2, column 3)");
        assertThat(twin.ask("read", "bytes", XML_11 + named("a\u007f")))
                .isEqualTo("!Syntax /Depot/Name: not well-formed XML: expected a character that XML allows,"
                        + " found U+007F (line 2, column 3)");
    }

    @BothTwins
    void xml11CanTakeAPrefixBack(Twin twin) {
        String document = Depot.with("<Name/><e xmlns='urn:x' xmlns:p='urn:p'>\n<f xmlns:p=''/></e>");
        assertThat(twin.ask("read", "bytes", XML_11 + document)).contains("\n<f/></e>");
        assertThat(twin.ask("read", "bytes", XML_11 + document.replace("<f", "<p:f")))
                .isEqualTo("!Syntax /Depot/e[1]: not well-formed XML: expected a prefix that is declared, found \"p\""
                        + " (line 2, column 1)");
    }

    /** A column counts characters, whatever their bytes or UTF-16 units. */
    @BothTwins
    void thePlaceIsRightFarIntoADocument(Twin twin) {
        String wide = "a\u00e9\u20ac\ud83d\ude00";
        String lines = (wide + "\r" + wide + "\r\n\n").repeat(5000) + wide.repeat(5000);
        String start = "<Name>" + lines + "</Name>";
        for (String way : List.of("bytes", "stream")) {
            for (Charset charset : List.of(UTF_8, UTF_16)) {
                assertThat(twin.ask("read", way, saved(Depot.with(start + "<Level>x</Level>"), charset)))
                        .isEqualTo("!Data /Depot/Level[1]: expected an xs:int, found \"x\" (line 15001, column 20016)");
                assertThat(twin.ask("read", way, saved(Depot.with(start + "<!-- -- -->"), charset)))
                        .isEqualTo("!Syntax /Depot: not well-formed XML: expected \">\" after \"--\" in a comment,"
                                + " found a space (line 15001, column 20015)");
            }
        }
    }

    @BothTwins
    void aDomElementAndACallersReaderGiveTheSameValuesAndWords(Twin twin) {
        String bad = Depot.with("<Name/><Level>1</Level>\n<Level>x</Level>");
        String refusal = "!Data /Depot/Level[2]: expected an xs:int, found \"x\"";
        assertThat(twin.ask("read", "dom", bad)).isEqualTo(refusal);
        assertThat(twin.ask("read", "reader", bad)).startsWith(refusal + " (line 2, column ");
        for (String way : List.of("dom", "reader")) {
            assertThat(twin.ask("read", way, named("a<!-- -->&#13;<![CDATA[<]]><?p?>\r\nb")))
                    .isEqualTo(twin.ask("read", "bytes", named("a&#13;&lt;\nb")))
                    .startsWith("<Depot");
            assertThat(twin.ask("read", way + " depth=2", Depot.with("<Name/><Annex><Annex/></Annex>")))
                    .startsWith("!Limit /Depot/Annex: expected at most 2 levels of elements, found more");
            assertThat(twin.ask("read", way + " attributes=1", Depot.named("a")))
                    .startsWith("!Limit /: expected at most 1 attributes, found more");
        }
        assertThat(twin.ask("read", "reader", named("</a>"))).startsWith("!Syntax /Depot/Name: not well-formed XML: ");
    }
}
