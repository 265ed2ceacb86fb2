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
        int start = (int) (offset - base);
        if (start >= end) {
            return;
        }
        countLines(bytes, start, end);
        int characters = 0;
        int at = end;
        while (at > start && bytes[at - 1] != '\n' && bytes[at - 1] != '\r') {
            characters += (bytes[--at] & 0xC0) == 0x80 ? 0 : 1;
        }
        column = (at > start ? 1 : column) + characters;
        offset = base + end;
    }

    private void countLines(byte[] bytes, int start, int end) {
        int at = start;
        int count = 0;
        long before = afterReturn ? 0x80 : 0;
        for (; at <= end - Long.BYTES; at += Long.BYTES) {
            long word = Words.at(bytes, at);
            long returns = Words.equalTo(word, '\r');
            count += Long.bitCount(returns | (Words.equalTo(word, '\n') & ~((returns << 8) | before)));
            before = returns >>> 56;
        }
        afterReturn = before != 0;
        for (; at < end; at++) {
            count += bytes[at] == '\r' || (bytes[at] == '\n' && !afterReturn) ? 1 : 0;
            afterReturn = bytes[at] == '\r';
        }
        line += count;
    }

    int line() {
        return (int) Math.min(line, Integer.MAX_VALUE);
    }

    /** In characters, from 1. */
    int column() {
        return (int) Math.min(column, Integer.MAX_VALUE);
    }
}
