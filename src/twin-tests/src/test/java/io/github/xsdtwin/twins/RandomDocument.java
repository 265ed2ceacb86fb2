package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** A document of the depot contract, spelled in any way that XML allows, and as often as not damaged. */
final class RandomDocument {
    /** Stands where a filler may go, and is followed by a letter for the kind of place. */
    private static final String GAP = "\ue123";

    /** Sizes at which the reader fills, moves or enlarges a buffer. */
    private static final int[] BORDERS = {7 << 10, 8 << 10, 14 << 10, 16 << 10, 28 << 10, 32 << 10};

    private static final List<String> BAD_UTF8 = List.of(
            "\u00c0\u00af",
            "\u00e0\u0080\u00af",
            "\u00f0\u0080\u0080\u00af",
            "\u00ed\u00a0\u0080",
            "\u00f4\u0090\u0080\u0080",
            "\u00ef\u00bf\u00be",
            "\u00e2\u0082",
            "\u00f0\u009f\u0098",
            "\u0080",
            "\u00ff",
            "\u00c3");

    private final Random random;
    private final Charset charset;
    private final boolean isXml11;
    private final RandomMarkup markup;

    /** Of the contract's elements, with its colon. */
    private final String prefix;

    private RandomDocument(long seed) {
        // The first numbers of a Random are alike for seeds that are close.
        random = new Random(new SplittableRandom(seed).nextLong());
        String[] others = {
            "UTF-16LE",
            "UTF-16BE",
            "UTF-16LE",
            "UTF-16BE",
            "UTF-32LE",
            "UTF-32BE",
            "ISO-8859-1",
            "US-ASCII",
            "windows-1252",
            "windows-1250",
            "KOI8-R",
            "Shift_JIS",
            "GB18030",
            "IBM037"
        };
        charset = Charset.forName(random.nextInt(6) == 0 ? others[random.nextInt(others.length)] : "UTF-8");
        isXml11 = random.nextInt(12) == 0;
        markup = new RandomMarkup(random, charset, isXml11);
        prefix = markup.pick("", "", "", "d:", "depot:", "seven77:", "aLongPrefix:");
    }

    static byte[] of(long seed) {
        RandomDocument document = new RandomDocument(seed);
        return document.damagedBytes(
                document.damagedText(document.filled(document.text())).getBytes(document.charset));
    }

    private String text() {
        String start = declaration()
                + between()
                + (markup.oneIn(3) ? markup.doctype(prefix + "Depot", prefix) + between() : "");
        String declarations = attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix.replace(":", ""), "urn:depot")
                + attribute("xmlns:x", "urn:x")
                + attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");
        String attributes = sometimes(attribute("motto", GAP + "v" + markup.value()))
                + sometimes(attribute("grade", "good"))
                + sometimes(attribute("x:code", markup.value()));
        return start
                + element(prefix + "Depot", declarations + attributes, members())
                + between()
                + (markup.fault(30) ? "\0\0" : "");
    }

    private String declaration() {
        String name = charset.name();
        boolean isUnicode = name.startsWith("UTF");
        String mark = isUnicode && markup.oneIn(name.equals("UTF-8") ? 10 : 2) ? "\ufeff" : "";
        if (name.equals("UTF-8") && !isXml11 && markup.oneIn(2)) {
            return mark;
        }
        String label = markup.fault(20)
                ? markup.pick("UTF-16", "UTF-8", "ISO-8859-1", "klingon", "", "8")
                : name.startsWith("UTF-16") && markup.oneIn(2) ? "UTF-16" : name;
        String version = markup.fault(30) ? markup.pick("1.7", "2.0", "1.", "1.00", "") : isXml11 ? "1.1" : "1.0";
        return mark + (markup.fault(30) ? "\n" : "") + "<?xml" + attribute("version", version)
                + (name.equals("UTF-8") && markup.oneIn(3) ? "" : attribute("encoding", label))
                + (markup.oneIn(5) ? attribute("standalone", markup.fault(5) ? "YES" : markup.pick("yes", "no")) : "")
                + markup.optionalSpace() + "?>";
    }

    private String members() {
        return between() + member("Name", "", GAP + "t" + markup.text())
                + sometimes(member("Opened", "", markup.respelled("2024-02-29")))
                + sometimes(member("Grade", "", markup.respelled("poor")))
                + GAP + "l"
                + markup.upTo(
                        2,
                        () -> markup.oneIn(5)
                                ? member("Level", attribute("xsi:nil", "true"), "")
                                : member("Level", "", markup.respelled("" + (random.nextInt() >> random.nextInt(32)))))
                + sometimes(member("Crates", "", between() + markup.upTo(2, this::crate)))
                + sometimes(member(
                        "Vehicle",
                        attribute("xsi:type", prefix + "Truck") + sometimes(attribute("plate", markup.value())),
                        ""))
                + sometimes(member(markup.pick("Door", "Gate"), attribute("width", "0.9"), ""))
                + sometimes(
                        member("Note", "", markup.mixed() + sometimes(member("b", "", markup.text())) + markup.mixed()))
                + markup.upTo(2, () -> free("x:e", 2) + between());
    }

    private String crate() {
        return member(
                "Crate",
                attribute("id", "" + random.nextInt(1000)),
                between()
                        + member("Quantity", "", markup.respelled("12"))
                        + sometimes(member("Weight", "", markup.respelled(markup.pick("", "2.5", "1e-7"))))
                        + sometimes(member("Label", "", markup.text()))
                        + sometimes(member("Seal", "", markup.respelled("AQIDBAUG"))));
    }

    /** Now and then it has a prefix of its own, or a name or namespace that is nearly the right one. */
    private String member(String local, String attributes, String content) {
        String name = prefix + local;
        String declaration = "";
        switch (random.nextInt(120)) {
            case 0, 1, 2, 3 -> {
                String own = markup.pick("d", "y", "x", "depot");
                name = own + ":" + local;
                declaration = attribute("xmlns:" + own, "urn:depot");
            }
            case 4 -> declaration = attribute(markup.pick("xmlns", "xmlns:d"), markup.pick("urn:depot", "urn:depoT"));
            case 5 ->
                name = markup.pick(
                        name + "s", name + "\u00e9", name + ".", "x:" + local, local, prefix + local.charAt(0));
            default -> {}
        }
        return element(name, declaration + attributes, content) + between();
    }

    /** An element for the wildcard. */
    private String free(String name, int depth) {
        StringBuilder attributes = new StringBuilder();
        for (String each : List.of("a", "b", "x:a", "xml:lang", "\u00e9t\u00e9")) {
            attributes.append(markup.oneIn(6) ? attribute(encodable(each), markup.value()) : "");
        }
        if (markup.oneIn(4)) {
            attributes.append(
                    attribute(markup.pick("xmlns", "xmlns:x", "xmlns:y"), markup.pick("urn:x", "urn:y", "a&amp;\tb")));
        } else if (markup.oneIn(10)) {
            attributes.append(isXml11 && markup.oneIn(2) ? " xmlns:xsi=''" : " xmlns=''");
        } else if (markup.oneIn(40)) {
            attributes.append(markup.upTo(30, () -> attribute("n" + random.nextInt(1000), "")));
        }
        if (markup.fault(6)) {
            attributes.append(markup.pick(
                    " a='1' a='1'",
                    " xmlns:z='urn:x' z:a='' x:a=''",
                    " xmlns:z=''",
                    " xmlns:xml='urn:x'",
                    " xmlns:xml='http://www.w3.org/XML/1998/namespace'",
                    " xmlns='http://www.w3.org/XML/1998/namespace'",
                    " xmlns:z='http://www.w3.org/2000/xmlns/'",
                    " xmlns:xmlns='urn:x'",
                    " xmlns:z='1' xmlns:z='2'",
                    " z:a=''",
                    " c",
                    " c=1",
                    "c=''",
                    " x:=''",
                    " :c=''"));
        }
        String content =
                markup.upTo(3, () -> depth > 0 && markup.oneIn(2) ? free(freeName(), depth - 1) : markup.mixed());
        return element(name, attributes.toString(), content);
    }

    private String freeName() {
        return markup.fault(10)
                ? markup.pick(
                        "y:a",
                        "x:",
                        ":a",
                        "x:a:b",
                        "x:1",
                        "-a",
                        "xmlns:a",
                        "xml:a",
                        "\u00b7",
                        "a\u00d7",
                        "\u2070",
                        "\ud800\udc00")
                : encodable(markup.pick(
                        "a",
                        "a",
                        "x:e",
                        "_a.b-c9",
                        "x:\u00e9",
                        "\u65e5\u672c",
                        "a\u00b7",
                        "xmlish",
                        "aNameOfMoreThanSixteenBytes"));
    }

    private String encodable(String name) {
        return new String(name.getBytes(charset), charset).equals(name) ? name : "plain";
    }

    private String element(String name, String attributes, String content) {
        String start = "<" + name + attributes + markup.optionalSpace();
        if (content.isEmpty() && markup.oneIn(2)) {
            return start + "/>";
        }
        String end = markup.fault(80) ? markup.pick(name + "x", name.substring(1), "x:" + name, " " + name) : name;
        return start + ">" + content + "</" + end + markup.optionalSpace() + ">";
    }

    private String attribute(String name, String value) {
        return markup.space() + name + markup.optionalSpace() + "=" + markup.optionalSpace() + markup.quoted(value);
    }

    private String between() {
        return markup.oneIn(2) ? "" : markup.oneIn(4) ? GAP + "m" + markup.misc() : markup.space();
    }

    private String sometimes(String part) {
        return markup.oneIn(3) ? part : "";
    }

    /** Sometimes fills one gap so that a border of the buffer falls somewhere in what follows it. */
    private String filled(String text) {
        int gap = text.indexOf(GAP, random.nextInt(text.length()));
        String whole = text;
        if (gap >= 0 && markup.oneIn(8)) {
            int length = BORDERS[random.nextInt(BORDERS.length)] - gap - random.nextInt(text.length() - gap);
            whole = text.substring(0, gap) + filler(text.charAt(gap + 1), Math.max(length, 0)) + text.substring(gap);
        }
        return whole.replace(GAP + "m", "")
                .replace(GAP + "l", "")
                .replace(GAP + "t", "")
                .replace(GAP + "v", "");
    }

    private String filler(char place, int length) {
        String words = markup.pick("some words and more ", "a line of some length\r\n", "wide " + markup.wide());
        return switch (place) {
            case 'l' -> repeated("<" + prefix + "Level>7</" + prefix + "Level>" + markup.optionalSpace(), length);
            case 'm' ->
                markup.oneIn(2)
                        ? repeated(markup.space(), length)
                        : markup.pick("<!--%s-->", "<?p %s?>").formatted(repeated(words, length));
            case 't' -> markup.pick("%s", "<![CDATA[%s]]>").formatted(repeated(words, length));
            default -> repeated(words, length);
        };
    }

    private String repeated(String piece, int length) {
        return piece.repeat(length / piece.getBytes(charset).length);
    }

    private String damagedText(String text) {
        return markup.oneIn(5) ? Mutations.of(text, "<>/&;:=\"' !-?[]#%x1.\r\n\t\u00e9", random) : text;
    }

    private byte[] damagedBytes(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(30)) {
            case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 1 -> bytes[at] = (byte) random.nextInt(256);
            case 2 -> {
                return Arrays.copyOf(bytes, at);
            }
            case 3 -> {
                StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
                return text.insert(at, BAD_UTF8.get(random.nextInt(BAD_UTF8.size())))
                        .toString()
                        .getBytes(ISO_8859_1);
            }
            default -> {}
        }
        return bytes;
    }
}
