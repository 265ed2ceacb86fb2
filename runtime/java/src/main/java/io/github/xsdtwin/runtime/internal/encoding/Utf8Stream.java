package io.github.xsdtwin.runtime.internal.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** UTF-8 that is made a block at a time. It reads its source only when it has nothing left to give. */
abstract class Utf8Stream extends InputStream {
    final byte[] bytes;

    private int position;
    private int end;
    private boolean ended;

    /** Takes how many bytes or chars of the source make a block. */
    Utf8Stream(int block) {
        // Three bytes for each of the source, one more for a character begun in the block before, and one for FF.
        bytes = new byte[3 * block + 2];
    }

    /** Reads the source once, puts what that gives into {@link #bytes}, and returns its length, which may be 0. */
    abstract int nextBlock() throws IOException;

    /** Makes the block of this length the last, and returns its length with the byte FF that follows bad input. */
    final int lastBlock(int length, boolean valid) {
        ended = true;
        bytes[length] = (byte) 0xFF;
        return valid ? length : length + 1;
    }

    @Override
    public final int read() throws IOException {
        return fill() ? bytes[position++] & 0xFF : -1;
    }

    @Override
    public final int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, end - position);
        System.arraycopy(bytes, position, buffer, offset, count);
        position += count;
        return count;
    }

    private boolean fill() throws IOException {
        while (position == end && !ended) {
            end = nextBlock();
            position = 0;
        }
        return position < end;
    }
}
