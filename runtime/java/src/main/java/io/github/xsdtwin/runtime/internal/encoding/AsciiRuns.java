package io.github.xsdtwin.runtime.internal.encoding;

import io.github.xsdtwin.runtime.internal.xml.Words;

/** How an encoding spells ASCII, which most of any document is, so that runs of it need no decoder. */
enum AsciiRuns {
    NONE(0),
    BYTES(1),
    LOW_FIRST(2),
    HIGH_FIRST(2);

    private static final long NOT_ASCII_PAIRS = 0xFF80FF80FF80FF80L;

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
        int count = 0;
        for (int at = start; width > 0 && at <= end - Long.BYTES; at += Long.BYTES) {
            long word = Words.at(from, at);
            long others = word & Words.HIGH_BITS;
            if (width == 2) {
                others = word & (this == LOW_FIRST ? NOT_ASCII_PAIRS : Long.reverseBytes(NOT_ASCII_PAIRS));
                word = (this == LOW_FIRST ? word : word >>> 8) & 0x007F007F007F007FL;
                word = (word | (word >>> 8)) & 0x0000FFFF0000FFFFL;
                word |= word >>> 16;
            }
            Words.set(to, position + count, word);
            count += Words.firstSet(others) >> (width - 1);
            if (others != 0) {
                break;
            }
        }
        return count;
    }
}
