package io.github.xsdtwin.runtime.internal.read;

import java.io.IOException;
import java.io.InputStream;

/** The bytes that were read to find the encoding, and then the rest of the stream. */
final class JoinedStream extends BulkStream {
    private final byte[] head;
    private final int end;
    private final InputStream tail;
    private int position;

    JoinedStream(byte[] head, int start, int end, InputStream tail) {
        this.head = head;
        this.position = start;
        this.end = end;
        this.tail = tail;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (position == end) {
            return tail.read(buffer, offset, length);
        }
        int count = Math.min(length, end - position);
        System.arraycopy(head, position, buffer, offset, count);
        position += count;
        return count;
    }
}
