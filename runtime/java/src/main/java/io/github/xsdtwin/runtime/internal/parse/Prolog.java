package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.encoding.TextEncoding;
import io.github.xsdtwin.runtime.internal.encoding.TextEncoding.Family;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import io.github.xsdtwin.runtime.internal.xml.Words;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the byte order mark and the XML declaration, and has the rest of the input arrive as UTF-8. */
final class Prolog {
    private static final byte[] USUAL_UPPER =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] USUAL_LOWER =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>".getBytes(StandardCharsets.US_ASCII);
    private static final int USUAL_LENGTH = USUAL_LOWER.length;

    private static final int MARK_LENGTH = 3;

    /** The greater-than sign that ends a declaration in EBCDIC. */
    private static final int EBCDIC_END = 0x6E;

    private final InputBuffer in;
    private final Lexer lexer;
    private final Origin origin;
    private int valueStart;
    private @Nullable String label;
    private boolean standalone;

    Prolog(InputBuffer in, Lexer lexer, Origin origin) {
        this.in = in;
        this.lexer = lexer;
        this.origin = origin;
    }

    /** Returns whether the document says that it stands alone. */
    boolean read() {
        if (!skipsUsual()) {
            readAny();
        }
        in.checkSize();
        return standalone;
    }

    /** A short cut over the declaration that most documents have. */
    private boolean skipsUsual() {
        boolean usual = in.at(0) == '<'
                && (Words.same(in.bytes, 0, USUAL_UPPER, 0, USUAL_LENGTH)
                        || Words.same(in.bytes, 0, USUAL_LOWER, 0, USUAL_LENGTH));
        in.position = usual ? USUAL_LENGTH : 0;
        return usual;
    }

    private void readAny() {
        boolean exact = origin == Origin.EXACT_BYTES;
        TextEncoding found = origin == Origin.TEXT ? TextEncoding.UTF_8 : detect();
        if (found.family() == Family.EBCDIC) {
            decodeEbcdicDeclaration();
        } else if (found.family() != Family.ASCII) {
            decodeRest(found);
        }
        boolean marked = false;
        while (isAtMark() && !(marked && exact)) {
            in.skipMark(MARK_LENGTH);
            marked = true;
        }
        if (!exact) {
            lexer.skipSpaces();
        }
        int start = in.position;
        if (lexer.isAt(start, "<?xml") && XmlChars.isSpace(in.at(start + 5))) {
            readDeclaration();
        }
        if (origin != Origin.TEXT) {
            applyLabel(found, marked, start);
        }
        if (lexer.isXml11) {
            in.continueWith(new Xml11LineEnds(in.takeRest()));
        }
    }

    /** By a byte order mark, or by the bytes of a first ASCII character (XML 1.0, appendix F). */
    private TextEncoding detect() {
        if (in.at(3) < 0) {
            return TextEncoding.UTF_8;
        }
        int high = in.at(0) << 8 | in.at(1);
        int low = in.at(2) << 8 | in.at(3);
        if (high == 0) {
            return low == 0 ? TextEncoding.UTF_8 : TextEncoding.UTF_32BE;
        } else if (high == 0xFFFE || (high & 0xFF) == 0) {
            return low == 0 ? TextEncoding.UTF_32LE : TextEncoding.UTF_16LE;
        } else if (high == 0xFEFF || high < 0x100) {
            return TextEncoding.UTF_16BE;
        }
        return high == 0x4C6F && low == 0xA794 ? TextEncoding.EBCDIC : TextEncoding.UTF_8;
    }

    private boolean isAtMark() {
        return in.at(in.position) == 0xEF && in.at(in.position + 1) == 0xBB && in.at(in.position + 2) == 0xBF;
    }

    /** A declaration is ASCII, so it takes as many bytes in UTF-8, and is decoded where it stands. */
    private void decodeEbcdicDeclaration() {
        int end = 0;
        for (int last = 0; last != EBCDIC_END && in.at(end) >= 0; end++) {
            last = in.at(end);
        }
        try {
            byte[] text = TextEncoding.EBCDIC
                    .toUtf8(new ByteArrayInputStream(in.bytes, 0, end))
                    .readAllBytes();
            in.replaceStart(text, Math.min(end, text.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void decodeRest(TextEncoding encoding) {
        in.encoding = encoding.name();
        in.continueWith(encoding.toUtf8(in.takeRest()));
    }

    /** Production 23. */
    private void readDeclaration() {
        int at = value(lexer.expect(lexer.spaces(in.position + 5), "version"));
        String version = in.string(valueStart, at - 1);
        if (!isVersion(version)) {
            throw bad("a version of XML 1", version);
        }
        int next = lexer.spaces(at);
        if (next > at && lexer.isAt(next, "encoding")) {
            at = value(next + "encoding".length());
            label = in.string(valueStart, at - 1);
            if (label.isEmpty() || !Character.isLetter(label.charAt(0))) {
                throw bad("the name of an encoding", label);
            }
            next = lexer.spaces(at);
        }
        if (next > at && lexer.isAt(next, "standalone")) {
            at = value(next + "standalone".length());
            String answer = in.string(valueStart, at - 1);
            standalone = answer.equals("yes");
            if (!standalone && !answer.equals("no")) {
                throw bad("\"yes\" or \"no\"", answer);
            }
            next = lexer.spaces(at);
        }
        in.position = lexer.expect(next, "?>");
        lexer.isXml11 = version.equals("1.1");
    }

    private static boolean isVersion(String text) {
        boolean good = text.length() > 2 && text.startsWith("1.");
        for (int i = 2; good && i < text.length(); i++) {
            good = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return good;
    }

    /** Reads an equals sign and a word in quotation marks. */
    private int value(int start) {
        int open = lexer.equalsSign(start);
        int quote = lexer.quote(open);
        valueStart = open + 1;
        int at = valueStart;
        while (XmlChars.isAsciiNamePart((byte) in.at(at))) {
            at++;
        }
        if (in.at(at) != quote) {
            throw lexer.expected("the quotation mark that ends the value", at);
        }
        return at + 1;
    }

    private RuntimeException bad(String wanted, String found) {
        return in.malformed("expected " + wanted + ", found " + Quotes.of(found), valueStart);
    }

    private void applyLabel(TextEncoding found, boolean marked, int declaration) {
        boolean wide = found.family() == Family.UTF_16 || found.family() == Family.UTF_32;
        boolean exact = origin == Origin.EXACT_BYTES;
        if (!exact && (marked || wide)) {
            return;
        } else if (label == null) {
            if (found.family() != Family.ASCII && !(marked && found.family() == Family.UTF_16)) {
                throw in.malformed("expected a declaration that names the encoding, found none", declaration);
            }
            return;
        }
        TextEncoding named = exact ? TextEncoding.named(label) : TextEncoding.namedOrOfPlatform(label);
        if (named == null) {
            throw in.syntax(Problems.unknownEncoding(label), declaration);
        } else if (!exact && found.family() == Family.ASCII && named.isUnicode()) {
            // Text that says UTF-16 in single bytes was a .NET string that has been saved as UTF-8.
            return;
        } else if (named.family() != found.family() || ((marked || wide) && !fits(named, label, found))) {
            throw in.syntax(Problems.notInEncoding(label), declaration);
        } else if (!named.isUnicode()) {
            decodeRest(named);
        }
    }

    /** Whether a label names the kind of Unicode that was found, and its byte order or none. */
    private static boolean fits(TextEncoding named, String label, TextEncoding found) {
        String end = label.substring(Math.max(0, label.length() - 2));
        boolean hasOrder = end.equalsIgnoreCase("BE") || end.equalsIgnoreCase("LE");
        return named.isUnicode() && (!hasOrder || named.name().equals(found.name()));
    }
}
