package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What comes before the markup of a document: a byte order mark, blank lines and the XML declaration. The tokenizer is
 * given the rest, so that it never sees an encoding that is no longer true.
 *
 * @param length in bytes
 * @param encoding as declared; null if a byte order mark overrules it, or if there is none
 * @param lines how many line ends it holds
 * @param columns how many characters follow the last of them
 */
record Prolog(int length, @Nullable String encoding, int lines, int columns) {
    /** How far the declaration is looked for. */
    static final int MAX_LENGTH = 1024;

    private static final byte[] USUAL_LOWER = ascii("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
    private static final byte[] USUAL_UPPER = ascii("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    private static final byte[] START = ascii("<?xml");
    private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final Prolog USUAL = new Prolog(USUAL_LOWER.length, null, 0, USUAL_LOWER.length);

    /** XML 1.0, production 23. */
    private static final class Declaration {
        static final Pattern PATTERN = Pattern.compile("<\\?xml\\s+version\\s*=\\s*(['\"])1\\.[0-9]+\\1"
                + "(?:\\s+encoding\\s*=\\s*(['\"])([A-Za-z][A-Za-z0-9._-]*)\\2)?"
                + "(?:\\s+standalone\\s*=\\s*(['\"])(?:yes|no)\\4)?\\s*\\?>");
    }

    /** Reads the start of bytes whose encoding agrees with ASCII. */
    static Prolog of(byte[] bytes, int start, int end) {
        if (startsWith(USUAL_LOWER, bytes, start, end) || startsWith(USUAL_UPPER, bytes, start, end)) {
            return USUAL;
        }
        int text = start;
        while (startsWith(UTF8_MARK, bytes, text, end)) {
            text += UTF8_MARK.length;
        }
        int at = text;
        while (at < end && (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\r' || bytes[at] == '\n')) {
            at++;
        }
        if (startsWith(START, bytes, at, end)) {
            String head = new String(bytes, at, Math.min(end - at, MAX_LENGTH), StandardCharsets.ISO_8859_1);
            Matcher declaration = Declaration.PATTERN.matcher(head);
            if (declaration.lookingAt()) {
                return counted(bytes, start, text, at + declaration.end(), text > start ? null : declaration.group(3));
            }
        }
        return new Prolog(text - start, null, 0, 0);
    }

    private static Prolog counted(byte[] bytes, int start, int text, int end, @Nullable String encoding) {
        int lines = 0;
        int lineStart = text;
        for (int i = text; i < end; i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
                lines++;
                lineStart = i + 1;
            }
        }
        return new Prolog(end - start, encoding, lines, end - lineStart);
    }

    /** UTF-16 or UTF-32, if a byte order mark or the zeros of a first ASCII character say so (XML 1.0, appendix F). */
    static @Nullable Charset wideEncoding(byte[] bytes, int start, int end) {
        if (end - start < 4) {
            return null;
        }
        int high = (bytes[start] & 0xFF) << 8 | (bytes[start + 1] & 0xFF);
        int low = (bytes[start + 2] & 0xFF) << 8 | (bytes[start + 3] & 0xFF);
        if (high == 0) {
            return low == 0 ? null : Charset.forName("UTF-32BE");
        } else if (high == 0xFFFE || (high & 0xFF) == 0) {
            return low == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return high == 0xFEFF || high < 0x100 ? StandardCharsets.UTF_16BE : null;
    }

    /**
     * The declared encoding, unless the bytes are UTF-8. Text that says UTF-16 in single bytes was a .NET string that
     * has been saved as UTF-8.
     */
    @Nullable
    Charset otherEncoding() {
        if (encoding == null || encoding.regionMatches(true, 0, "utf", 0, 3) || encoding.equalsIgnoreCase("unicode")) {
            return null;
        }
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new XmlSyntaxException("/", Problems.unknownEncoding(encoding), 1, 1);
        }
    }

    private static boolean startsWith(byte[] wanted, byte[] bytes, int start, int end) {
        return end - start >= wanted.length
                && Arrays.equals(bytes, start, start + wanted.length, wanted, 0, wanted.length);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
