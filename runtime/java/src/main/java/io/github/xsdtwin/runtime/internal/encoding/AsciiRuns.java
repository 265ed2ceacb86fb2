package io.github.xsdtwin.runtime.internal.encoding;

import io.github.xsdtwin.runtime.internal.xml.Words;

/** How an encoding spells ASCII, which most of any document is, so that runs of it need no decoder. */
enum AsciiRuns {
    NONE(0),
    BYTES(1),
    LOW_FIRST(2),
    HIGH_FIRST(2);

    private static final long ASCII_PAIRS = 0x007F007F007F007FL;

    /** The bytes of one character. */
    final int width;

    AsciiRuns(int width) {
        this.width = width;
    }

    static AsciiRuns of(EncodingScheme scheme, ByteDecoder decoder) {
        return switch (scheme) {
            case UTF_16LE -> LOW_FIRST;
            case UTF_16BE -> HIGH_FIRST;
            case ISO_2022_JP, ISO_2022_KR, ISO_2022_CN -> NONE;
            default -> keepsAscii(decoder) ? BYTES : NONE;
        };
    }

    private static boolean keepsAscii(ByteDecoder decoder) {
        int c = 0;
        while (c < 0x80 && decoder.decode(c, 1) == c) {
            c++;
        }
        return c == 0x80;
    }

    /** Copies ASCII from the start of a range, and returns how many characters. It may write a word past them. */
    int copy(byte[] from, int start, int end, byte[] to, int position) {
        return width == 0
                ? 0
                : width == 1 ? copyBytes(from, start, end, to, position) : copyPairs(from, start, end, to, position);
    }

    private static int copyBytes(byte[] from, int start, int end, byte[] to, int position) {
        int count = 0;
        long others = 0;
        while (others == 0 && start + count <= end - Long.BYTES) {
            long word = Words.at(from, start + count);
            Words.set(to, position + count, word);
            others = word & Words.HIGH_BITS;
            count += others == 0 ? Long.BYTES : Words.firstSet(others);
        }
        return count;
    }

    private int copyPairs(byte[] from, int start, int end, byte[] to, int position) {
        int shift = this == LOW_FIRST ? 0 : 8;
        long notAscii = ~(ASCII_PAIRS << shift);
        int count = 0;
        for (int at = start; at <= end - 16; at += 16, count += 8) {
            long first = Words.at(from, at);
            long second = Words.at(from, at + 8);
            Words.set(to, position + count, packed(first >>> shift) | (packed(second >>> shift) << 32));
            if (((first | second) & notAscii) != 0) {
                int good = Words.firstSet(first & notAscii);
                return count + ((good < 8 ? good : 8 + Words.firstSet(second & notAscii)) >> 1);
            }
        }
        return count;
    }

    /** The low bytes of four pairs. */
    private static long packed(long pairs) {
        long low = pairs & ASCII_PAIRS;
        long halves = (low | (low >>> 8)) & 0x0000FFFF0000FFFFL;
        return (halves | (halves >>> 16)) & 0xFFFFFFFFL;
    }
}
