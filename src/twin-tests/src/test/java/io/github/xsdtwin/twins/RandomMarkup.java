package io.github.xsdtwin.twins;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** The small parts of one random document: text, references, comments and a DOCTYPE. Now and then one is faulty. */
final class RandomMarkup {
    private static final List<String> WIDE =
            List.of("\u00e9", "\u20ac", "\u0416", "\u65e5", "\ud83d\ude00", "\u0085", "\u2028", "\u00a0", "\ufffd");

    private final Random random;
    private final Charset charset;
    private final boolean isXml11;
    private final boolean hasFaults;

    /** The declared entities that hold only text, and those that may hold markup. */
    private final List<String> textEntities = new ArrayList<>();

    private final List<String> markupEntities = new ArrayList<>();

    RandomMarkup(Random random, Charset charset, boolean isXml11) {
        this.random = random;
        this.charset = charset;
        this.isXml11 = isXml11;
        hasFaults = oneIn(3);
    }

    boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    boolean fault(int odds) {
        return hasFaults && oneIn(odds);
    }

    String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String upTo(int most, Supplier<String> part) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(most + 1); left > 0; left--) {
            text.append(part.get());
        }
        return text.toString();
    }

    String space() {
        return oneIn(4) ? pick("\n", "\r\n", "\r", "\t", "  ", "\n        ", "\r\r\n") : " ";
    }

    String optionalSpace() {
        return oneIn(10) ? space() : "";
    }

    /** A character beyond ASCII that the encoding has. */
    String wide() {
        String wide = pick(WIDE);
        return new String(wide.getBytes(charset), charset).equals(wide) ? wide : "w";
    }

    String quoted(String value) {
        return oneIn(3) ? "'" + value.replace("'", "&apos;") + "'" : '"' + value.replace("\"", "&quot;") + '"';
    }

    private String characters() {
        if (fault(60)) {
            return pick("\0", "\u0001", "\u001f", "\u007f", "\u009f", "\ufffe", "\uffff", "]]>", "<", "&", "--", "?>");
        }
        return switch (random.nextInt(8)) {
            case 0 -> wide();
            case 1 -> space();
            case 2 -> pick("]", "]]", "] ]>", "'", "\"", "=", "/", "-a", "? ", "x:y", ";", "#");
            default -> "lorem ipsum dolor sit amet 0123456789".substring(random.nextInt(37));
        };
    }

    private String reference() {
        if (fault(15)) {
            return pick(
                    "&#0;",
                    "&#1;",
                    "&#xD800;",
                    "&#xFFFE;",
                    "&#x110000;",
                    "&#4294967361;",
                    "&#X41;",
                    "&#;",
                    "&#x;",
                    "&#6a;",
                    "&none;",
                    "&amp",
                    "&;",
                    "&a:b;",
                    "&AMP;",
                    "&m0;",
                    "&outer;");
        } else if (!textEntities.isEmpty() && oneIn(2)) {
            return "&" + pick(textEntities) + ";";
        } else if (isXml11 && oneIn(20)) {
            return pick("&#1;", "&#x1B;", "&#x7F;");
        }
        return pick(
                "&amp;",
                "&lt;",
                "&gt;",
                "&apos;",
                "&quot;",
                "&#9;",
                "&#10;",
                "&#13;",
                "&#32;",
                "&#x85;",
                "&#xe9;",
                "&#x2028;",
                "&#x1F600;",
                "&#x10FFFF;",
                "&#0000000065;",
                "&#xD7FF;",
                "&#xE000;");
    }

    /** What may stand in an attribute. */
    String value() {
        return upTo(3, () -> oneIn(3) ? reference() : characters());
    }

    /** What may stand in an element of simple content. */
    String text() {
        return upTo(3, () -> switch (random.nextInt(10)) {
            case 0 ->
                "<![CDATA[" + upTo(3, () -> oneIn(3) ? pick("<a>", "&amp;", "]", "<![CDATA[") : characters()) + "]]>";
            case 1 -> misc();
            case 2, 3 -> reference();
            default -> characters();
        });
    }

    /** The same value, or with one of its characters spelled in another way. */
    String respelled(String value) {
        if (value.isEmpty() || !oneIn(5)) {
            return value;
        }
        int at = random.nextInt(value.length());
        char c = value.charAt(at);
        String spelled = pick("&#" + (int) c + ";", "<![CDATA[" + c + "]]>", "<!---->" + c, c + "<?p?>");
        return optionalSpace() + value.substring(0, at) + spelled + value.substring(at + 1) + optionalSpace();
    }

    /** Text, or an entity that may hold elements. */
    String mixed() {
        return !markupEntities.isEmpty() && oneIn(3) ? "&" + pick(markupEntities) + ";" : text();
    }

    /** White space, a comment or a processing instruction. */
    String misc() {
        if (fault(25)) {
            return pick(
                    "<!--->",
                    "<!-- --->",
                    "<?xml version='1.0'?>",
                    "<?XmL?>",
                    "<??>",
                    "<?a:b?>",
                    "<?p'?>",
                    "<!>",
                    "<![CDATA[]]>",
                    "<![cdata[]]>",
                    "<!DOCTYPE a>",
                    "a",
                    "&#32;",
                    "<a/>",
                    "</a>");
        }
        return switch (random.nextInt(5)) {
            case 0 -> "<!--" + upTo(2, this::characters) + pick("", "<a>&") + "-->";
            case 1 -> "<?" + pick("p", "xml-stylesheet", "xm") + upTo(2, () -> space() + characters()) + "?>";
            default -> space();
        };
    }

    /** The files that it names do not exist. */
    String doctype(String root, String prefix) {
        String external = oneIn(10) ? space() + externalId() : "";
        String subset = oneIn(10) ? "" : optionalSpace() + "[" + upTo(7, () -> declaration(prefix)) + "]";
        return "<!DOCTYPE" + space() + root + external + subset + optionalSpace() + ">";
    }

    private String externalId() {
        return pick("SYSTEM 'absent.dtd'", "PUBLIC \"-//A//B 1.0//EN\" 'absent.dtd'");
    }

    private String declaration(String prefix) {
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> entity("t", value(), textEntities);
            case 3, 4 -> entity("m", markup(prefix), markupEntities);
            case 5, 6, 7 -> attributeList(prefix);
            case 8 ->
                "<!ELEMENT " + pick("a", "x:e", prefix + "Name") + space() + contentModel() + optionalSpace() + ">";
            case 9 -> parameterEntity();
            case 10 ->
                pick(
                        "<!NOTATION n PUBLIC 'n'>",
                        "<!NOTATION m SYSTEM 'm'>",
                        "<!ENTITY lt '&#38;#60;'>",
                        "<!ENTITY outer " + externalId() + pick(">", " NDATA n>"));
            default -> misc();
        };
    }

    private String entity(String kind, String replacement, List<String> declared) {
        String name = kind + declared.size();
        declared.add(name);
        String value =
                fault(8) ? pick("&" + name + ";", "&t1;", "<a>", "</a><a>", "&#60;", "&#38;", "%p;") : replacement;
        String again = oneIn(10) ? "<!ENTITY " + name + " 'overruled'>" : "";
        return "<!ENTITY" + space() + name + space() + quoted(value) + optionalSpace() + ">" + again;
    }

    private String markup(String prefix) {
        return mixed() + pick("", "<" + prefix + "b>" + text() + "</" + prefix + "b>", "&#60;x:e a='1'/>", "&#38;#60;");
    }

    private String parameterEntity() {
        if (oneIn(8)) {
            return pick("<!ENTITY % far SYSTEM 'absent.dtd'>%far;", "%none;");
        }
        String name = "p" + random.nextInt(100);
        String inner =
                pick("<!ENTITY t0 'early'>", "<!ATTLIST x:e p CDATA 'q'>", "<!-- c --> ", fault(2) ? "<!ENTITY" : "");
        return "<!ENTITY % " + name + " \"" + inner + "\">" + upTo(2, () -> "%" + name + ";");
    }

    private String attributeList(String prefix) {
        String[] target = pick(
                        prefix + "Depot motto",
                        prefix + "Depot x:code",
                        prefix + "Vehicle plate",
                        "x:e a",
                        "x:e b",
                        "a x:a",
                        "a xmlns",
                        "x:e xmlns:y",
                        "a xml:lang",
                        prefix + "Name a")
                .split(" ", -1);
        String type = pick("CDATA", "CDATA", "NMTOKENS", "ID", "ENTITIES", "(a|b | 1)", "NOTATION (n|m)");
        String value = quoted(target[1].startsWith("xmlns") ? pick("urn:x", "urn:z", " urn:y ") : value());
        return "<!ATTLIST " + target[0] + space() + target[1] + space() + type + space()
                + pick(value, value, "#FIXED " + value, "#IMPLIED", "#REQUIRED") + pick("", "", " c CDATA 'd'") + ">";
    }

    private String contentModel() {
        return fault(3)
                ? pick("(a|b,c)", "(#PCDATA|a)", "()", "(a) *", "((a)", "(a|#PCDATA)*", "empty")
                : pick("EMPTY", "ANY", "(#PCDATA)", "( #PCDATA | a | x:e )*", "(a,(b|c+)*,d?)+", "(a)");
    }
}
