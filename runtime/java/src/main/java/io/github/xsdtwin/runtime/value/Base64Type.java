package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** {@code xs:base64Binary}. */
final class Base64Type extends SimpleType<byte[]> {
    @Override
    public Class<byte[]> valueClass() {
        return byte[].class;
    }

    @Override
    public String builtInName() {
        return "base64Binary";
    }

    @Override
    public byte[] parse(String text, ParseContext context) {
        // What is outside Latin-1 becomes a question mark, which the decoder refuses as well.
        byte[] packed = text.getBytes(StandardCharsets.ISO_8859_1);
        byte[] value = decode(packed, 0, packed.length);
        if (value == null) {
            throw bad(text);
        }
        return value;
    }

    @Override
    public byte[] parseUtf8(byte[] text, int start, int end, ParseContext context) {
        byte[] value = decode(text, start, end);
        if (value == null) {
            throw bad(Utf8.decode(text, start, end));
        }
        return value;
    }

    private static byte @Nullable [] decode(byte[] text, int start, int end) {
        int first = Chars.trimStart(text, start, end);
        int last = Chars.trimEnd(text, first, end);
        if (Utf8.isAsciiFrom('!', text, first, last)) {
            return decodePacked(text, first, last);
        }
        byte[] packed = new byte[last - first];
        return decodePacked(packed, 0, pack(text, first, last, packed));
    }

    /** Copies all but the white space, and returns how much that is. */
    private static int pack(byte[] text, int start, int end, byte[] packed) {
        int length = 0;
        int at = start;
        while (at < end) {
            int run = at;
            while (end - at >= Long.BYTES && Utf8.isAsciiFrom('!', text, at, at + Long.BYTES)) {
                at += Long.BYTES;
            }
            while (at < end && !XmlChars.isSpace(text[at])) {
                at++;
            }
            System.arraycopy(text, run, packed, length, at - run);
            length += at - run;
            at = Chars.trimStart(text, at, end);
        }
        return length;
    }

    @SuppressWarnings("ByteBufferBackingArray") // The decoder wraps a new array, and fills it from the start.
    private static byte @Nullable [] decodePacked(byte[] packed, int start, int end) {
        if ((end - start) % 4 != 0 || (end > start && !endsCleanly(packed, end))) {
            return null;
        }
        try {
            ByteBuffer decoded = Base64.getDecoder().decode(ByteBuffer.wrap(packed, start, end - start));
            return decoded.limit() == decoded.capacity()
                    ? decoded.array()
                    : Arrays.copyOf(decoded.array(), decoded.limit());
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Part 2, 3.2.16: the bits before the padding that belong to no byte are zero. */
    private static boolean endsCleanly(byte[] packed, int end) {
        if (packed[end - 1] != '=') {
            return true;
        }
        return packed[end - 2] == '='
                ? "AQgw".indexOf(packed[end - 3]) >= 0
                : "AEIMQUYcgkosw048".indexOf(packed[end - 2]) >= 0;
    }

    private static InvalidValueException bad(String text) {
        return ValueProblems.expected("an xs:base64Binary", Chars.collapse(text));
    }

    @Override
    public String format(byte[] value, FormatContext context) {
        return Base64.getEncoder().encodeToString(value);
    }

    @Override
    Spellings spell(byte[] value, Spellings before, FormatContext context) {
        String text = format(value, context);
        Spellings after = before;
        for (int i = 0; i < text.length(); i++) {
            String letter = text.substring(i, i + 1);
            after = i == 0 ? after.then(letter) : after.then(letter, " " + letter);
        }
        return after;
    }
}
