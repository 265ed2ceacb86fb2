package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Quotes;
import java.util.Arrays;

/** The names of the open elements, as ranges of the input buffer. */
final class OpenElements {
    int depth;

    /** A start and a length for each element. */
    private int[] ranges = new int[32];

    /** The names before this index have been moved to the front of the buffer. */
    private int front;

    void push(int start, int end) {
        int at = 2 * depth++;
        if (at == ranges.length) {
            ranges = Arrays.copyOf(ranges, 2 * at);
        }
        ranges[at] = start;
        ranges[at + 1] = end - start;
    }

    /** Of the innermost name. */
    int start() {
        return ranges[2 * depth - 2];
    }

    int length() {
        return ranges[2 * depth - 1];
    }

    /** How messages name the innermost element's end tag. */
    String endTag(byte[] bytes) {
        return "the end tag of " + Quotes.of(Utf8Scan.string(bytes, start(), start() + length()));
    }

    /** Returns the index after the last name. */
    int moveNamesToFront(byte[] bytes) {
        int first = depth;
        while (first > 0 && ranges[2 * first - 2] >= front) {
            first--;
        }
        front = first == 0 ? 0 : ranges[2 * first - 2] + ranges[2 * first - 1];
        for (int at = 2 * first; at < 2 * depth; at += 2) {
            System.arraycopy(bytes, ranges[at], bytes, front, ranges[at + 1]);
            ranges[at] = front;
            front += ranges[at + 1];
        }
        return front;
    }
}
