package io.github.xsdtwin.twins;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the JDK's parser is no oracle. A rule is asked only about a document on which the two have differed. */
enum JdkDifference {
    /** On purpose, we refuse a reference to what may be an external entity. The JDK leaves it out. */
    EXTERNAL_ENTITY,
    /** On purpose, we refuse a label that the first bytes belie. The JDK lets the label or the bytes win. */
    LABEL_AGAINST_BYTES,
    /** Only UTF-8, and UTF-16 with a mark, may go unnamed (4.3.3). The JDK guesses at others. */
    UNNAMED_ENCODING,

    /** The two know encodings by different names. */
    NAME_OF_ENCODING,
    /** Outside UTF-8 the JDK replaces bad bytes, or drops a part of a character at the end. */
    BAD_BYTES_REPLACED,
    /** Our tables for Shift_JIS, GB18030 and windows-1250 are those of docs/runtime.md, and not the JDK's. */
    CODE_PAGE_TABLE,
    /** The JDK does not know the byte order mark of UTF-32, and cuts its characters to 16 bits. */
    UTF_32,
    /** The fifth edition has any version 1.x read as 1.0 (2.8). */
    LATER_VERSION,
    /** The JDK has the name characters of the fourth edition. */
    FIFTH_EDITION_NAME,
    /** The JDK limits a name or namespace to 1,000 characters. */
    LONG_NAME,
    /** The JDK allows colons where Namespaces in XML (7) does not: first in a name, in targets, and in the DOCTYPE. */
    COLON,
    /** The JDK asks for no space before the next attribute of an ATTLIST (production 53). */
    MISSING_SPACE,
    /** The JDK applies declarations that follow a parameter entity which it has not read (5.1). */
    AFTER_UNREAD_PARAMETER_ENTITY,
    /** Whether an entity must be declared depends on parameter entities and on standalone (4.1). The JDK errs both ways. */
    ENTITY_DECLARED,
    /** In XML 1.1 the JDK finds no entity that an attribute refers to. */
    XML_11_ENTITY_IN_ATTRIBUTE,
    /** In XML 1.1 the JDK misses the end of a CDATA section whose last character is a bracket. */
    XML_11_CDATA_END,
    /** In XML 1.1 the JDK can miss the end of an instruction or CDATA section that ends the document or an entity. */
    XML_11_LAST_MARKUP,
    /** In XML 1.1 the JDK can repeat the space between two brackets of a text. */
    XML_11_BRACKETS,

    /** In XML 1.1 the JDK can leave a tab in an attribute (3.3.3). */
    XML_11_TAB,
    /** The JDK drops characters beyond U+FFFF that stand in an entity's value. */
    WIDE_CHARACTER_IN_ENTITY,
    /** The JDK treats a line end that a character reference put in an entity as one of the document (2.11). */
    LINE_END_IN_ENTITY,
    /** The JDK can leave a space at the end of a default whose type is not CDATA (3.3.3). */
    SPACE_AFTER_DEFAULT;

    private static final String IN_ENTITY = "<!ENTITY\\s[^\"']*+(\"[^\"]*|'[^']*)";
    private static final String STANDALONE = "standalone\\s*=\\s*.yes";
    private static final String BEYOND_BMP = "[\\x{10000}-\\x{10FFFF}]";
    private static final String OWN_TABLES = "Shift_JIS|GB18030|windows-1250";
    private static final String COLLAPSING_TYPE = "<!ATTLIST[^<]*(NMTOKEN|ID|ENTIT|\\()";
    private static final String QUOTED = "\"[^\"<]*+\"|'[^'<]*+'";
    private static final Pattern NAMES =
            Pattern.compile("<(?!!--|!\\[)(?:[^<>\"']++|" + QUOTED + ")*+|[&%][^\\s;<]++;");
    private static final Pattern PARAMETER_REFERENCE = Pattern.compile("%([^\\s;%]++);");

    static Optional<JdkDifference> explaining(Disagreement found) {
        for (JdkDifference rule : values()) {
            if (rule.explains(found)) {
                return Optional.of(rule);
            }
        }
        // The rules that only change characters may apply together.
        Disagreement rest = found;
        for (JdkDifference rule : values()) {
            String characters = found.bothAccept() ? rule.charactersInDoubt(found) : "";
            rest = characters.isEmpty() ? rest : rest.without(characters);
            if (rest.ours().equals(rest.jdk())) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    private boolean explains(Disagreement it) {
        String encoding = it.charset().name();
        return switch (this) {
            case EXTERNAL_ENTITY ->
                it.weRefuse("nothing external is opened") && (it.has("SYSTEM|PUBLIC") || afterUnreadEntity(it, ""));
            case LABEL_AGAINST_BYTES ->
                it.weRefuse("is not valid .*line 1, column 1\\)") && (it.has("^\ufeff") || encoding.startsWith("UTF-"));
            case UNNAMED_ENCODING -> it.weRefuse("a declaration that names the encoding") && !encoding.equals("UTF-8");
            case NAME_OF_ENCODING ->
                it.weRefuse("expected a known encoding") || it.jdkRefuses("Invalid encoding name|UnsupportedEncoding");
            case BAD_BYTES_REPLACED -> it.weRefuse("the input is not valid (?!UTF-8)") && it.hasBadBytes();
            case CODE_PAGE_TABLE -> encoding.matches(OWN_TABLES) && it.hasBadBytes();
            case UTF_32 ->
                encoding.startsWith("UTF-32")
                        && (it.jdkRefuses("lineNumber: 1; columnNumber: 1;|UTF-8 sequence")
                                || it.hasBadBytes()
                                || it.has(BEYOND_BMP));
            case LATER_VERSION -> it.jdkRefuses("XML version") && it.has("version\\s*=\\s*.1\\.(?![01][\"'])\\d+[\"']");
            case FIFTH_EDITION_NAME -> it.jdkRefuses("") && !it.isXml11() && hasFifthEditionName(it.text());
            case COLON ->
                it.weRefuse("expected (a|the end of the) name, found \":\"")
                        || (it.weRefuse("^!Syntax /: .*expected a name")
                                && it.has("<!(DOCTYPE|ELEMENT|ATTLIST)[^<]*:[^a-zA-Z_]"));
            case MISSING_SPACE ->
                it.weRefuse("^!Syntax /: .*expected a space")
                        && it.has("<!ATTLIST[^<]*(#REQUIRED|#IMPLIED|[\"'])[^\\s>]");
            case AFTER_UNREAD_PARAMETER_ENTITY ->
                afterUnreadEntity(it, "<!ATTLIST") || afterUnreadEntity(it, "<!ENTITY");
            case ENTITY_DECLARED ->
                it.weRefuse("an entity that is declared, found \"%")
                        || (it.weRefuse("an entity that is declared")
                                && it.has(STANDALONE + ".*" + IN_ENTITY + "<!ENTITY"))
                        || (it.jdkRefuses("referenced, but not declared")
                                && it.has("%[^\\s;]+;|(SYSTEM|PUBLIC).*<!ATTLIST[^<]*&"));
            case XML_11_ENTITY_IN_ATTRIBUTE ->
                it.isXml11() && it.jdkRefuses("referenced, but not declared") && it.has("<!ENTITY");
            case XML_11_CDATA_END -> it.isXml11() && it.has("<!\\[CDATA\\[.*]]]>");
            case XML_11_LAST_MARKUP ->
                it.isXml11() && it.jdkRefuses("must start and end within") && it.has("\\?>\\s?$|(\\?|]])>[\"']");
            case LONG_NAME -> it.jdkRefuses("JAXP00010005");
            default -> false;
        };
    }

    /** A pattern for what the two may differ in, if they agree in all else. It is empty where the rule does not apply. */
    private String charactersInDoubt(Disagreement it) {
        return switch (this) {
            case CODE_PAGE_TABLE -> it.charset().name().matches("Shift_JIS|GB18030") ? "[^\\x00-\\x7F]" : "";
            case XML_11_TAB ->
                it.isXml11() && it.has("=\\s*(\"[^\"]*|'[^']*)\t|<!ATTLIST[^<]*\t|" + IN_ENTITY + "&#9;")
                        ? "[\t ]"
                        : "";
            case XML_11_BRACKETS -> it.isXml11() && it.has("] ]") ? "(?<=] ]) " : "";
            case WIDE_CHARACTER_IN_ENTITY ->
                it.has(IN_ENTITY + BEYOND_BMP) ? BEYOND_BMP + (it.has(COLLAPSING_TYPE) ? "| " : "") : "";
            case LINE_END_IN_ENTITY -> it.has(IN_ENTITY + "&#(13|x85|x2028);") ? "[\r\n \u0085\u2028]" : "";
            case SPACE_AFTER_DEFAULT -> it.has(COLLAPSING_TYPE) ? " (?=])" : "";
            default -> "";
        };
    }

    private static boolean afterUnreadEntity(Disagreement it, String keyword) {
        Matcher reference = PARAMETER_REFERENCE.matcher(it.text());
        while (reference.find()) {
            Pattern internal = Pattern.compile("<!ENTITY\\s+%\\s+" + Pattern.quote(reference.group(1)) + "\\s+[\"']");
            if (!internal.matcher(it.text()).region(0, reference.start()).find()) {
                return it.text().indexOf(keyword, reference.end()) >= 0 || reference.find();
            }
        }
        return false;
    }

    private static boolean hasFifthEditionName(String text) {
        return NAMES.matcher(text)
                .results()
                .flatMapToInt(markup -> markup.group().replaceAll(QUOTED, "").codePoints())
                .anyMatch(c -> c > 0xFF && !JdkParser.startsName(c));
    }
}
