package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Words;

/** Finds the line and column of a place by counting up to it. It only moves forward, so all its work is linear. */
final class LineCounter {
    private long offset;
    private long line = 1;
    private long column = 1;
    private boolean afterReturn;

    /** Passes over a byte order mark, which takes no column. */
    void skip(int bytes) {
        offset += bytes;
    }

    /** Counts up to an index of an array whose index 0 is at the given offset of the document. */
    void countTo(byte[] bytes, long base, int end) {
        int at = (int) (offset - base);
        for (; end - at >= Long.BYTES; at += Long.BYTES) {
            long word = Words.at(bytes, at);
            if (afterReturn || Words.equalTo(word, '\r') != 0) {
                countEach(bytes, at, at + Long.BYTES);
            } else {
                count(word);
            }
        }
        countEach(bytes, at, end);
        offset = Math.max(offset, base + end);
    }

    private void count(long word) {
        long feeds = Words.equalTo(word, '\n');
        long characters = ~(word & ~(word << 1)) & Words.HIGH_BITS;
        if (feeds == 0) {
            column += Long.bitCount(characters);
        } else {
            line += Long.bitCount(feeds);
            column = Long.bitCount(characters & -Long.highestOneBit(feeds));
        }
    }

    private void countEach(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            byte b = bytes[at];
            if (b == '\r' || b == '\n') {
                line += b == '\n' && afterReturn ? 0 : 1;
                column = 1;
            } else if ((b & 0xC0) != 0x80) {
                column++;
            }
            afterReturn = b == '\r';
        }
    }

    int line() {
        return (int) Math.min(line, Integer.MAX_VALUE);
    }

    /** In characters, from 1. */
    int column() {
        return (int) Math.min(column, Integer.MAX_VALUE);
    }
}
