package io.github.xsdtwin.twins;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** A prefix that a string uses stays declared. Quotation marks are compared as apostrophes. */
class PrefixesTest {
    private static final String XSI = "xmlns:xsi='" + W3C_XML_SCHEMA_INSTANCE_NS_URI + "'";
    private static final String OUTER = " xmlns:p='urn:p' xmlns:unused='urn:unused'";

    private static String depot(String attributes, String content) {
        return "<Depot xmlns='urn:depot' " + XSI + attributes + ">" + content + "</Depot>";
    }

    private static String query(String content) {
        return "<Q xmlns='urn:depot' " + XSI + OUTER + " xsi:type='Query'>" + content + "</Q>";
    }

    private static String contentOf(String query) {
        return query.replaceAll("^<depot:Q [^>]*>|</depot:Q>$", "").replace("depot:", "");
    }

    private static String copy(Twin twin, String document) {
        String copy = twin.ask("read", "bytes", document);
        for (String how : List.of("stream", "reader", "dom", "copy")) {
            assertThat(twin.ask("read", how, document)).as(how).isEqualTo(copy);
        }
        assertThat(twin.ask("read", "string", copy)).as("read again").isEqualTo(copy);
        return copy.replace('"', '\'');
    }

    @BothTwins
    void inAnElement(Twin twin) {
        for (String text : List.of("/p:a/p:b", "p:*", "child::p:a", "1-p:a", "f(@p:a)", "urn:p:a", "“p:é”")) {
            String name = text.replace("“", "&#x201C;").replace("”", "&#x201D;").replace("é", "&#xE9;");
            assertThat(twin.ask("read", "copy", depot(OUTER, "<Name>" + name + "</Name>")))
                    .isEqualTo(Depot.with("<Name xmlns:p=\"urn:p\">" + text + "</Name>"));
        }
    }

    @BothTwins
    void otherColonsDeclareNothing(Twin twin) {
        for (String text : List.of("p://host", "p: a", "p:", ":p", "up:a", "a.p:b", "10:30", "xml:lang", "xsi:nil")) {
            String name = "<Name>" + text + "</Name>";
            assertThat(copy(twin, depot(OUTER, name))).isEqualTo(depot("", name));
        }
    }

    @BothTwins
    void inAttributes(Twin twin) {
        String name = "<Name>n</Name>";
        assertThat(copy(twin, depot(OUTER + " motto='/p:a'", name)))
                .isEqualTo(depot(" xmlns:p='urn:p' motto='/p:a'", name));
        assertThat(copy(twin, depot(OUTER + " xml:base='/p:a'", name)))
                .isEqualTo(depot(" xmlns:p='urn:p' xml:base='/p:a'", name));
    }

    @BothTwins
    void inMixedTextAndItems(Twin twin) {
        String note = "p:a<b xmlns:p='urn:inner'>p:a</b><n>1</n>";
        assertThat(copy(twin, depot(OUTER, "<Name>n</Name><Note>" + note + "<b>p:b</b></Note>")))
                .isEqualTo(depot("", "<Name>n</Name><Note xmlns:p='urn:p'>" + note + "<b>p:b</b></Note>"));
    }

    @BothTwins
    void inEveryKindOfString(Twin twin) {
        String content = "<Select> p:a </Select><Keys>a p:b</Keys><Sort>p:up</Sort><Limit>count(p:a)</Limit>"
                + "<Where>p:a</Where>";
        assertThat(contentOf(copy(twin, query(content))))
                .isEqualTo(content.replace(" p:a ", "p:a").replaceAll("<(\\w+)>", "<$1 xmlns:p='urn:p'>"));
    }

    @BothTwins
    void besideAnXsiType(Twin twin) {
        String name = "<Name xmlns:s='" + W3C_XML_SCHEMA_NS_URI + "' xsi:type='s:token'>/p:a</Name>";
        assertThat(copy(twin, depot(OUTER, name))).contains("<Name xmlns:p='urn:p' xmlns:xsd=", ">/p:a</Name>");
    }

    @BothTwins
    void equalTextsMayBindAPrefixDifferently(Twin twin) {
        String entries = "<Select xmlns:v='urn:1'>v:a</Select><Select>a</Select><Select xmlns:v='urn:2'>v:a</Select>";
        assertThat(contentOf(copy(twin, query(entries)))).isEqualTo(entries);
    }

    @BothTwins
    void theWriterGivesWay(Twin twin) {
        assertThat(copy(twin, query("<Where xmlns:depot='urn:other' kind='Query'>depot:a</Where>")))
                .contains("<q1:Where xmlns:depot='urn:other' xmlns:q1='urn:depot' kind='q1:Query'>depot:a</q1:Where>");
        String nil = "<Name>n</Name><Opened xmlns:i='" + W3C_XML_SCHEMA_INSTANCE_NS_URI + "' i:nil='true'/>";
        assertThat(copy(twin, "<Depot xmlns='urn:depot' xmlns:xsi='urn:other' motto='xsi:a'>" + nil + "</Depot>"))
                .startsWith("<Depot xmlns='urn:depot' xmlns:xsi='urn:other' motto='xsi:a'>")
                .contains(" q1:nil='true'");
    }

    @BothTwins
    void declarationsFollowAValueThatMovesOrGrows(Twin twin) {
        String first = "<Select xmlns:v='urn:1'>v:a</Select>";
        String second = "<Select xmlns:v='urn:2'>v:b</Select>";
        String document = query(first + second);
        assertThat(contentOf(twin.ask("edit", document, "v:b,c,v:a")).replace('"', '\''))
                .isEqualTo(second + "<Select>c</Select>" + first);
        assertThat(contentOf(twin.ask("edit", document, "a,v:b/v:c")).replace('"', '\''))
                .isEqualTo("<Select>a</Select><Select xmlns:v='urn:2'>v:b/v:c</Select>");
    }
}
