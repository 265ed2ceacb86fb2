package io.github.xsdtwin.runtime.internal.xml;

import java.nio.charset.StandardCharsets;

/** Encodes characters as UTF-8, and makes strings of it. Most strings are short and ASCII, and those need only a copy. */
public final class Utf8 {
    /** Beyond this length the JDK's vectorized check is the faster one. */
    private static final int SHORT = 64;

    private Utf8() {}

    /** The bytes of a code point. */
    public static int length(int character) {
        return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    }

    /** Writes a code point, and returns the position after it. */
    public static int put(int character, byte[] bytes, int position) {
        int following = length(character) - 1;
        bytes[position] = (byte) (following == 0 ? character : (0xFF80 >> following) | (character >> (6 * following)));
        for (int i = 1; i <= following; i++) {
            bytes[position + i] = (byte) (0x80 | ((character >> (6 * (following - i))) & 0x3F));
        }
        return position + following + 1;
    }

    public static String decode(byte[] text, int start, int end) {
        return end - start <= SHORT && isAsciiFrom('\0', text, start, end)
                ? ascii(text, start, end)
                : new String(text, start, end - start, StandardCharsets.UTF_8);
    }

    @SuppressWarnings("deprecation") // Right for ASCII, and unlike those with a charset, small enough to be inlined.
    public static String ascii(byte[] text, int start, int end) {
        return new String(text, 0, start, end - start);
    }

    /** Whether every byte is ASCII and none is below {@code lowest}. */
    public static boolean isAsciiFrom(char lowest, byte[] text, int start, int end) {
        int length = end - start;
        if (end < Long.BYTES || length == 0) {
            int seen = 0;
            for (int i = start; i < end; i++) {
                seen |= text[i] - lowest;
            }
            return seen >= 0;
        }
        // The last word overlaps the one before it. In a short text, the bytes before the start are shifted out.
        int foreign = Math.max(Long.BYTES - length, 0) * Byte.SIZE;
        long floor = Words.EACH * lowest;
        long last = Words.at(text, end - Long.BYTES) >>> foreign;
        long seen = (last - (floor >>> foreign)) | last;
        for (int i = start; i < end - Long.BYTES; i += Long.BYTES) {
            long word = Words.at(text, i);
            seen |= (word - floor) | word;
        }
        return (seen & Words.HIGH_BITS) == 0;
    }
}
