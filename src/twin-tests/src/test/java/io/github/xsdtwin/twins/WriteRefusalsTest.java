package io.github.xsdtwin.twins;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A writer refuses what a default reader would refuse. The probes read back whatever is written. */
class WriteRefusalsTest {
    private static final String WRITTEN = "<depot:L ";

    private static String ledger(String attributes, String content) {
        return "<L xmlns='urn:depot' xmlns:xsi='" + W3C_XML_SCHEMA_INSTANCE_NS_URI + "' xsi:type='Ledger' " + attributes
                + ">" + content + "</L>";
    }

    private static String write(Twin twin, String how, String document) {
        return twin.ask("write", how, "", "unused", document);
    }

    private static String write(Twin twin, String how, String namespace, String local) {
        return twin.ask("write", how, namespace, local, ledger("", "<Sum>1</Sum>"));
    }

    private static String tooLong(String path, String type) {
        return "!Limit " + path + ": expected an xs:" + type
                + " of at most 4096 characters, found 4097; the limit is MaxNumberLength";
    }

    private static String attributes(int count) {
        return IntStream.range(0, count).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
    }

    @BothTwins
    void longNumbers(Twin twin) {
        String most = "1".repeat(4096);
        assertThat(write(twin, "", ledger("", "<Sum>" + most + "</Sum>"))).contains(most);
        assertThat(write(twin, "", ledger("", "<Sum>-" + most + "</Sum>"))).isEqualTo(tooLong("/L/Sum", "integer"));
        assertThat(write(twin, "wide", ledger("", "<Sum>-" + most + "</Sum>"))).contains(most);
        assertThat(write(twin, "", ledger("", "<Sums>" + most + " " + most + "</Sums>")))
                .contains(most);
        assertThat(write(twin, "", ledger("", "<Sums>1 -" + most + "</Sums>")))
                .isEqualTo(tooLong("/L/Sums", "integer"));
        assertThat(write(twin, "", ledger("", "<Due>-" + most + "</Due>")))
                .startsWith("!Limit /L/Due: expected an xs:date of at most 4096 characters or an xs:integer of");
        assertThat(write(twin, "", ledger("", "<Memo>-" + most + "</Memo>"))).contains(most);
        String marked = "<Sum xmlns:s='" + W3C_XML_SCHEMA_NS_URI + "' xsi:type='s:int'>" + "0".repeat(4097) + "</Sum>";
        assertThat(write(twin, "", ledger("", marked))).isEqualTo(tooLong("/L/Sum", "integer"));
    }

    @BothTwins
    void longNamespaces(Twin twin) {
        assertThat(write(twin, "attribute", "n".repeat(4096), "a")).startsWith(WRITTEN);
        assertThat(write(twin, "attribute", "n".repeat(4097), "a"))
                .isEqualTo("!Limit /L: expected a namespace of at most 4096 characters, found a longer one");
    }

    @BothTwins
    void longDatesAndDurations(Twin twin) {
        String at = "<At>2024-05-17T09:30:00</At><At>2024-05-17T09:30:00.%s</At>";
        assertThat(write(twin, "", ledger("", at.formatted("1".repeat(4076))))).startsWith(WRITTEN);
        assertThat(write(twin, "", ledger("", at.formatted("1".repeat(4077)))))
                .isEqualTo(tooLong("/L/At[2]", "dateTime"));
        assertThat(write(twin, "", ledger("term='P" + "1".repeat(4094) + "D'", "")))
                .startsWith(WRITTEN);
        assertThat(write(twin, "", ledger("term='P" + "1".repeat(4095) + "D'", "")))
                .isEqualTo(tooLong("/L/@term", "duration"));
    }

    /** The root has two declarations and its xsi:type as well. */
    @BothTwins
    void manyAttributes(Twin twin) {
        String refusal = ": expected at most 10000 attributes, found more; the limit is MaxAttributes";
        assertThat(write(twin, "", ledger(attributes(9_997), ""))).startsWith(WRITTEN);
        assertThat(write(twin, "", ledger(attributes(9_998), ""))).isEqualTo("!Limit /L" + refusal);
        assertThat(write(twin, "", ledger("term='P1D'" + attributes(9_997), "")))
                .isEqualTo("!Limit /L" + refusal);
        assertThat(write(twin, "wide", ledger(attributes(9_998), ""))).startsWith(WRITTEN);
        assertThat(write(twin, "", ledger("", "<x:x xmlns:x='urn:x'" + attributes(10_000) + "/>")))
                .isEqualTo("!Limit /L/x[1]" + refusal);
    }

    @BothTwins
    void characters(Twin twin) {
        for (char each : new char[] {0, 1, 0x1F, 0xD800, 0xDC00, 0xFFFE, 0xFFFF}) {
            String refusal = ": expected a character that XML allows, found U+%04X".formatted((int) each);
            assertThat(write(twin, "memo", "", "a" + each)).isEqualTo("!Data /L/Memo" + refusal);
            assertThat(write(twin, "kind", "urn:" + each, "a")).isEqualTo("!Data /L/@kind" + refusal);
            assertThat(write(twin, "attribute", "urn:" + each, "a")).isEqualTo("!Data /L/@a" + refusal);
        }
        assertThat(write(twin, "memo", "", "]]>\r\u0085\ud83d\ude00")).contains(">]]&gt;&#xD;\u0085\ud83d\ude00<");
    }

    @BothTwins
    void names(Twin twin) {
        for (String name : List.of("", "1a", "a b", "a:b", "a\ud800", "\udc00a")) {
            String refusal = "expected an XML name, found \"" + name + '"';
            assertThat(write(twin, "attribute", "urn:x", name)).isEqualTo("!Data /L: " + refusal);
            assertThat(write(twin, "root", "urn:x", name)).isEqualTo("!Data /: " + refusal);
            assertThat(write(twin, "kind", "urn:x", name)).startsWith("!Data /L/@kind: expected a");
        }
        assertThat(write(twin, "attribute", XMLNS_ATTRIBUTE_NS_URI, "1a"))
                .isEqualTo("!Data /L: expected an XML name, found \"1a\"");
    }

    @BothTwins
    void reservedPrefixesAndNamespaces(Twin twin) {
        String refusal = "cannot be declared for \"" + XMLNS_ATTRIBUTE_NS_URI + '"';
        assertThat(write(twin, "root", XMLNS_ATTRIBUTE_NS_URI, "L"))
                .startsWith("!Data /L: ")
                .endsWith(refusal);
        assertThat(write(twin, "kind", XMLNS_ATTRIBUTE_NS_URI, "a"))
                .startsWith("!Data /L: ")
                .endsWith(refusal);
        assertThat(write(twin, "kind", XML_NS_URI, "a")).contains("kind=\"xml:a\"");
        assertThat(write(twin, "attribute", XMLNS_ATTRIBUTE_NS_URI, "xml"))
                .isEqualTo("!Data /L: the prefix \"xml\" cannot be declared for \"urn:v\"");
    }

    @BothTwins
    void anAttributeTwice(Twin twin) {
        assertThat(write(twin, "attribute", W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation"))
                .startsWith(WRITTEN);
        assertThat(write(twin, "attribute located", W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation"))
                .isEqualTo("!Data /L: expected attribute schemaLocation at most once, found one more");
        assertThat(write(twin, "attribute", "", "term"))
                .isEqualTo("!Data /L: expected an attribute that has no member of its own, found term");
    }

    @BothTwins
    void tooManyElementsInAWildcard(Twin twin) {
        String full = ledger("", "<Pair><x/><x/><End/></Pair>");
        assertThat(write(twin, "", full)).startsWith(WRITTEN);
        assertThat(write(twin, "any", full))
                .isEqualTo("!Data /L/Pair: expected an element of Any at most 2 times, found one more");
    }

    @BothTwins
    void anAttributeOnASimpleType(Twin twin) {
        assertThat(write(twin, "mark", XMLNS_ATTRIBUTE_NS_URI, "a")).contains("xmlns:a=\"v\"");
        assertThat(write(twin, "mark", "", "a"))
                .isEqualTo("!Data /L/Sum/@a: expected no further attribute, found attribute a");
    }
}
