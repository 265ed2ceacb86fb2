package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What the internal subset does to values, and the limits on it. */
class DoctypeTest {
    private static final String TOO_MUCH = "expected entities that expand to at most 1048576 bytes in all, found more";

    /** The DOCTYPE has the first line to itself. */
    private static String with(String subset, String root) {
        return "<!DOCTYPE Depot [" + subset + "]>\n" + root;
    }

    /** The text starts the third line. */
    private static String named(String subset, String text) {
        return with(subset, Depot.with("<Name\n>" + text + "</Name>"));
    }

    /** Entities from e1 to the last, each of which refers so many times to the one before it. */
    private static String chain(int last, int references) {
        StringBuilder subset = new StringBuilder("<!ENTITY e1 'lol'>");
        for (int i = 2; i <= last; i++) {
            subset.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(references) + "'>");
        }
        return subset.toString();
    }

    @BothTwins
    void aDefaultIsAppliedUnlessTheAttributeIsGiven(Twin twin) {
        String subset = "<!ATTLIST Depot motto CDATA 'from-dtd'>";
        String given = Depot.named("x").replace("><Name", " motto=\"given\"><Name");
        for (String way : List.of("bytes", "stream", "string", "dom", "bytes validating")) {
            assertThat(twin.ask("read", way, with(subset, Depot.named("x"))))
                    .isEqualTo(given.replace("given", "from-dtd"));
            assertThat(twin.ask("read", way, with(subset, given))).isEqualTo(given);
        }
    }

    @BothTwins
    void anInternalEntityIsExpanded(Twin twin) {
        String subset = "<!ENTITY co 'Example Ltd'><!ENTITY name '<Name>&co; 2020</Name>'>";
        for (String way : List.of("bytes", "stream", "string", "dom", "bytes validating")) {
            assertThat(twin.ask("read", way, named(subset, "&co; 2020"))).isEqualTo(Depot.named("Example Ltd 2020"));
            assertThat(twin.ask("read", way, with(subset, Depot.with("&name;"))))
                    .isEqualTo(Depot.named("Example Ltd 2020"));
        }
    }

    @BothTwins
    void aBillionLaughsAreRefused(Twin twin) {
        assertThat(twin.ask("read", "bytes", named(chain(4, 10), "&e4;"))).isEqualTo(Depot.named("lol".repeat(1000)));
        assertThat(twin.ask("read", "bytes", named(chain(10, 10), "&e10;")))
                .isEqualTo("!Limit /Depot/Name: " + TOO_MUCH + " (line 3, column 2)");
        assertThat(twin.ask("read", "bytes", named(chain(10, 10).replace("lol", ""), "&e10;")))
                .isEqualTo("!Limit /Depot/Name: " + TOO_MUCH + " (line 3, column 2)");
        assertThat(twin.ask("read", "bytes", with(chain(10, 10), "<Depot motto='&e10;'/>")))
                .isEqualTo("!Limit /: " + TOO_MUCH + " (line 2, column 15)");
    }

    @BothTwins
    void eachUseOfAnEntityCountsAgainstTheBudget(Twin twin) {
        String subset = "<!ENTITY k '" + "a".repeat(1024) + "'><!ENTITY b 'b'>";
        assertThat(twin.ask("read", "bytes", named(subset, "&k;".repeat(1024))))
                .isEqualTo(Depot.named("a".repeat(1 << 20)));
        assertThat(twin.ask("read", "bytes", named(subset, "&k;".repeat(1024) + "&b;")))
                .isEqualTo("!Limit /Depot/Name: " + TOO_MUCH + " (line 3, column 3074)");
    }

    @BothTwins
    void entitiesNestToALimitAndNotInThemselves(Twin twin) {
        assertThat(twin.ask("read", "bytes", named(chain(33, 1), "&e32;"))).isEqualTo(Depot.named("lol"));
        assertThat(twin.ask("read", "bytes", named(chain(33, 1), "&e33;")))
                .isEqualTo("!Limit /Depot/Name: expected at most 32 levels of entities, found more (line 3, column 2)");
        assertThat(twin.ask("read", "bytes", named("<!ENTITY a '&b;'><!ENTITY b '&a;'>", "&a;")))
                .isEqualTo("!Syntax /Depot/Name: not well-formed XML: expected an entity that does not contain itself,"
                        + " found \"a\" (line 3, column 2)");
        assertThat(twin.ask("read", "bytes", with("<!ENTITY % p '&#37;p;'>\n%p;", Depot.named(""))))
                .isEqualTo("!Syntax /: not well-formed XML: expected an entity that does not contain itself,"
                        + " found \"p\" (line 2, column 1)");
    }

    /** After 10,700 bytes of the document, there is room for 115 defaults of 10,000 bytes. */
    @BothTwins
    void defaultsCannotMakeASmallDocumentHuge(Twin twin) {
        String subset = "<!ATTLIST x a CDATA '" + "a".repeat(10_000) + "'>";
        String start = "<Name/><w xmlns='urn:x'>";
        assertThat(twin.ask("read", "bytes", with(subset, Depot.with(start + "\n<x/>".repeat(115) + "</w>"))))
                .startsWith("<Depot")
                .hasSizeGreaterThan(1_150_000);
        assertThat(twin.ask("read", "bytes", with(subset, Depot.with(start + "\n<x/>".repeat(5000) + "</w>"))))
                .isEqualTo(
                        "!Limit /Depot/w[1]: expected default attributes of at most 1048576 bytes, and 10 more for each"
                                + " byte of the document, found more (line 118, column 1)");
    }

    @BothTwins
    void evenEmptyDefaultsCannotMakeASmallDocumentHuge(Twin twin) {
        String subset = "<!ATTLIST x a CDATA '' b CDATA '' c CDATA '' d CDATA '' e CDATA ''>";
        String content = "<Name/><w xmlns='urn:x'>" + "<x/>".repeat(10_000) + "</w>";
        assertThat(twin.ask("read", "bytes", with(subset, Depot.with(content))))
                .startsWith("!Limit /Depot/w[1]: expected default attributes of at most");
    }

    @BothTwins
    void aDefaultThatNeedsAnExternalEntityIsAnErrorOnlyWhereItIsUsed(Twin twin) {
        String doctype = "<!DOCTYPE Depot SYSTEM 'x.dtd' [<!ATTLIST %s motto CDATA '&e;'>]>\n";
        assertThat(twin.ask("read", "bytes", doctype.formatted("Other") + Depot.named("x")))
                .isEqualTo(Depot.named("x"));
        assertThat(twin.ask("read", "bytes", doctype.formatted("Depot") + Depot.named("x")))
                .isEqualTo(
                        "!Syntax /: expected an entity of the internal subset, found \"e\"; nothing external is opened"
                                + " (line 2, column 1)");
    }

    /** After a parameter entity, XML lets such a reference stand for nothing. */
    @BothTwins
    void anAssemblerSkipsNoUndeclaredEntity(Twin twin) {
        assertThat(twin.ask("read", "bytes", named("<!ENTITY % p ''>%p;", "1&x;0")))
                .isEqualTo("!Syntax /Depot/Name: not well-formed XML: expected an entity that is declared, found \"x\""
                        + " (line 3, column 3)");
    }

    @BothTwins
    void aDocumentThatStandsAloneCannotUseWhatAParameterEntityDeclares(Twin twin) {
        String document = named("<!ENTITY % p '<!ENTITY e \"x\">'>%p;", "&e;");
        assertThat(twin.ask("read", "bytes", document)).isEqualTo(Depot.named("x"));
        assertThat(twin.ask("read", "bytes", "<?xml version='1.0' standalone='yes'?>" + document))
                .contains("expected an entity that is declared, found \"e\"");
    }

    @BothTwins
    void defaultsCountAsAttributes(Twin twin) {
        String document = with("<!ATTLIST Depot motto CDATA 'a'>", Depot.named("x"));
        assertThat(twin.ask("read", "attributes=3", document)).startsWith("<Depot");
        assertThat(twin.ask("read", "attributes=2", document))
                .isEqualTo(
                        "!Limit /: expected at most 2 attributes, found more; the limit is MaxAttributes (line 2, column 1)");
    }

    @BothTwins
    void anOptionRefusesAnyDoctype(Twin twin) {
        for (String way : List.of("bytes", "stream", "string", "bytes lenient", "bytes validating")) {
            assertThat(twin.ask("read", "no-doctype " + way, "<!-- <!DOCTYPE a> -->" + Depot.named("x")))
                    .isEqualTo(Depot.named("x"));
            assertThat(twin.ask("read", "no-doctype " + way, "<!-- -->\n <!DOCTYPE Depot>" + Depot.named("x")))
                    .isEqualTo("!Syntax /: expected no DOCTYPE, found one (line 2, column 2)");
        }
    }
}
