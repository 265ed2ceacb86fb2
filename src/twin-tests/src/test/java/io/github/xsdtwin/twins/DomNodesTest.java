package io.github.xsdtwin.twins;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each node of a DOM element that a program hands over is written or refused. */
class DomNodesTest {
    private static void assertWritten(Twin twin, String kind, String name, String data, String content) {
        for (String way : List.of("", " copy", " writer")) {
            assertThat(twin.ask("dom", kind + way, name, data))
                    .as(kind + way)
                    .isEqualTo("<e xmlns=\"urn:x\">a" + content + "z</e>");
        }
    }

    private static void assertRefused(Twin twin, String kind, String name, String data, String message) {
        for (String way : List.of("", " copy", " writer")) {
            assertThat(twin.ask("dom", kind + way, name, data)).as(kind + way).startsWith(message);
        }
    }

    @BothTwins
    void commentsAndInstructionsAreWritten(Twin twin) {
        assertWritten(twin, "comment", "", " <é> & - ", "<!-- <é> & - -->");
        assertWritten(twin, "comment", "", "", "<!---->");
        assertWritten(twin, "instruction", "xml-style", "a='<?' >", "<?xml-style a='<?' >?>");
        assertWritten(twin, "instruction", "p", "", "<?p?>");
    }

    @BothTwins
    void thoseThatAreNotWellFormedAreRefused(Twin twin) {
        String comment = "!Data /Depot/e[1]: expected a comment with no \"--\" in it and no \"-\" at its end, found ";
        assertRefused(twin, "comment", "", "a--b", comment + "\"a--b\"");
        assertRefused(twin, "comment", "", "a-", comment + "\"a-\"");
        String instruction = "!Data /Depot/e[1]: expected a processing instruction that XML allows, found ";
        assertRefused(twin, "instruction", "p", "a?>", instruction + "\"p a?>\"");
        assertRefused(twin, "instruction", "XmL", "a", instruction + "\"XmL a\"");
        assertRefused(twin, "instruction", "p:q", "a", "!Data /Depot/e[1]: expected an XML name, found \"p:q\"");
        for (String kind : List.of("comment", "instruction", "cdata")) {
            assertRefused(twin, kind, "p", "\u0001", "!Data /Depot/e[1]: expected a character that XML allows");
        }
    }

    @BothTwins
    void sectionsAndReferencesKeepTheirText(Twin twin) {
        assertWritten(twin, "cdata", "", "<]]>", "&lt;]]&gt;");
        assertWritten(twin, "entity", "amp", "", "&amp;");
        assertWritten(twin, "entity", "co", "", "Example <b>Ltd</b>");
        assertRefused(
                twin,
                "entity",
                "nbsp",
                "",
                "!Data /Depot/e[1]: expected an entity reference that holds its text, found &nbsp; with none");
    }

    @BothTwins
    void readingADomLosesNoReference(Twin twin) {
        assertThat(twin.ask("dom", "entity read", "co", "")).contains("aExample <b", ">Ltd</b>z");
        assertThat(twin.ask("dom", "entity read", "nbsp", ""))
                .isEqualTo(
                        "!Syntax /Depot/e[1]: expected text, found the entity \"nbsp\", which the XML reader has not expanded");
    }

    @BothTwins
    void reservedPrefixesAndNamespacesAreRefused(Twin twin) {
        assertRefused(twin, "element", "p:c", XML_NS_URI, "!Data /Depot/e[1]/c: the prefix \"p\" cannot be declared");
        assertRefused(twin, "element", "xml:c", "urn:y", "!Data /Depot/e[1]/c: the prefix \"xml\" cannot be declared");
        assertRefused(twin, "element", "p:c", "", "!Data /Depot/e[1]/c: the prefix \"p\" cannot be declared");
        assertRefused(twin, "attribute", "p:a", XML_NS_URI, "!Data /Depot/e[1]: the prefix \"p\" cannot be declared");
    }

    @BothTwins
    void nestingPastTheLimitIsRefused(Twin twin) {
        assertThat(twin.ask("dom", "nest", "", "498")).startsWith("<e ");
        assertRefused(twin, "nest", "", "499", "!Limit /Depot/e[1]/e/");
    }

    @BothTwins
    void anyValueOfXmlSpaceIsReadCopiedAndWritten(Twin twin) {
        String document = Depot.with("<Name>n</Name><e xmlns=\"urn:x\" xml:space=\"keep\"> </e>");
        for (String how : List.of("bytes", "copy", "dom")) {
            assertThat(twin.ask("read", how, document)).as(how).isEqualTo(document);
        }
    }

    @BothTwins
    void soAreTheNamesOfTheFifthEdition(Twin twin) {
        String document = Depot.with("<Name>n</Name><Ⰰ:𐀀 xmlns:Ⰰ=\"urn:x\" Ⰰ=\"v\"/>");
        assertThat(twin.ask("read", "copy", document)).isEqualTo(document);
    }

    @BothTwins
    void readingKeepsNoCommentsOrInstructions(Twin twin) {
        assertThat(twin.ask("read", "", Depot.with("<Name>n</Name><e xmlns=\"urn:x\">a<!--b--><?c?>d</e>")))
                .isEqualTo(Depot.with("<Name>n</Name><e xmlns=\"urn:x\">ad</e>"));
    }

    @BothTwins
    void tooManyAttributesAreRefused(Twin twin) {
        String attributes =
                IntStream.range(0, 10_000).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining());
        String ledger = "<L xmlns='urn:depot' xmlns:xsi='" + W3C_XML_SCHEMA_INSTANCE_NS_URI + "' xsi:type='Ledger'>"
                + "<e xmlns='urn:x'" + attributes + "/></L>";
        assertThat(twin.ask("write", "", "", "unused", ledger))
                .isEqualTo("!Limit /L/e[1]: expected at most 10000 attributes, found more; the limit is MaxAttributes");
    }

    @Test
    void anXmlWriterTakesOnlyTwoValuesOfXmlSpace() {
        assertThat(CSharpTwin.INSTANCE.ask("dom", "attribute writer", "xml:space", XML_NS_URI))
                .startsWith("!Data /Depot/e[1]")
                .endsWith("an XmlWriter takes only \"default\" or \"preserve\" as xml:space, found \"v\"");
    }

    @Test
    void whatOnlyJavasDomCanHoldIsRefused() {
        Twin twin = JavaTwin.INSTANCE;
        assertRefused(twin, "twice", "p:a", "urn:y", "!Data /Depot/e[1]: expected each attribute once, found a again");
        assertRefused(twin, "element", ":c", "urn:y", "!Data /Depot/e[1]/c: expected an XML name, found \":c\"");
        assertRefused(twin, "attribute", "a b", "", "!Data /Depot/e[1]: expected an XML name, found \"a b\"");
    }
}
