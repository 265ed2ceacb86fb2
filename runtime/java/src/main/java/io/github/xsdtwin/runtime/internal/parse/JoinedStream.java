package io.github.xsdtwin.runtime.internal.parse;

import java.io.IOException;
import java.io.InputStream;

/** The bytes that were read to find the encoding, and then the rest of the stream, which it leaves open. */
final class JoinedStream extends InputStream {
    private final byte[] head;
    private final InputStream tail;
    private int position;

    JoinedStream(byte[] head, InputStream tail) {
        this.head = head;
        this.tail = tail;
    }

    @Override
    public int read() throws IOException {
        return position < head.length ? head[position++] & 0xFF : tail.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (position == head.length) {
            return tail.read(buffer, offset, length);
        }
        int count = Math.min(length, head.length - position);
        System.arraycopy(head, position, buffer, offset, count);
        position += count;
        return count;
    }
}
