package io.github.xsdtwin.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdtwin.diagnostic.BadInputException;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.diagnostic.Location;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file's bytes into text with line feeds, tolerating the padding that editors and .NET programs add to XML.
 */
public final class Decoder {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)[\"']");
    private static final Pattern WIDE = Pattern.compile("(?i)utf-?(16|32).*|unicode|(iso-10646-)?ucs-?[24]");
    private static final Pattern LATE_DECLARATION = Pattern.compile("\\s++<\\?xml\\s[^>]*\\?>");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final char END_OF_FILE = 0x1A;

    private Decoder() {}

    /**
     * Decodes a file, or throws a {@link BadInputException} if its encoding is unknown or its bytes are invalid in it.
     */
    public static String decode(byte[] bytes, String file, Diagnostics diagnostics) {
        Charset marked = marked(bytes);
        Charset charset = marked != null ? marked : declared(bytes, file);
        String text = strictly(bytes, charset, file);
        if (marked == null && !charset.equals(UTF_8) && isMultiByteUtf8(bytes)) {
            diagnostics.warning(
                    new Location(file, 1, 1),
                    "encoding",
                    "the file is read as " + charset + ", as it declares, but its bytes look like UTF-8",
                    "if its accented letters come out wrong, declare encoding=\"UTF-8\"");
        }
        text = trim(text).replace("\r\n", "\n").replace('\r', '\n');
        Matcher late = LATE_DECLARATION.matcher(text);
        return late.lookingAt() ? blank(text, 0, late.end()) : text;
    }

    /** Overwrites a range with spaces, so that everything else keeps its line and column. */
    static String blank(String text, int start, int end) {
        return text.substring(0, start) + text.substring(start, end).replaceAll("[^\n]", " ") + text.substring(end);
    }

    /**
     * Detects the encoding from a byte order mark, or from the zero bytes of the first character (XML 1.0, appendix F).
     */
    private static @Nullable Charset marked(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 8 == 0xEFBBBF) {
            return UTF_8;
        }
        if (head >>> 16 == 0) {
            return head == 0 ? null : Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : null;
    }

    private static Charset declared(byte[] bytes, String file) {
        Matcher declared = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1));
        // A declaration that is readable as single bytes is not in UTF-16, even if .NET's StringWriter wrote that it
        // is.
        if (!declared.lookingAt() || WIDE.matcher(declared.group(1)).matches()) {
            return UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    new Location(file, 1, 1),
                    "encoding",
                    "the declared encoding '" + declared.group(1) + "' is unknown",
                    "save the file as UTF-8 and declare that");
        }
    }

    private static String strictly(byte[] bytes, Charset charset, String file) {
        if (charset.equals(UTF_8)) {
            // This is much faster than a decoder, but marks an invalid byte without saying where it is.
            String lenient = new String(bytes, UTF_8);
            if (lenient.indexOf(REPLACEMENT) < 0) {
                return lenient;
            }
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        boolean failed = decoder.decode(in, out, true).isError();
        String text = out.flip().toString();
        boolean oddPadding = in.remaining() < 4 && failed && isZero(bytes, in.position());
        if (failed && !oddPadding) {
            int line = (int) text.chars().filter(c -> c == '\n').count() + 1;
            throw new BadInputException(
                    new Location(file, line, text.length() - text.lastIndexOf('\n')),
                    "encoding",
                    String.format(Locale.ROOT, "the byte 0x%02X is not valid %s", bytes[in.position()], charset),
                    "save the file as UTF-8, or declare its real encoding, as in"
                            + " <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
        }
        return text;
    }

    private static boolean isZero(byte[] bytes, int from) {
        return from == bytes.length || (bytes[from] == 0 && isZero(bytes, from + 1));
    }

    private static boolean isMultiByteUtf8(byte[] bytes) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        return !UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError() && out.hasRemaining();
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return c == 0 || c == END_OF_FILE || Character.isWhitespace(c);
    }
}
