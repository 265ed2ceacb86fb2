package io.github.xsdtwin.runtime.internal.parse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Turns the line ends that only XML 1.1 has (2.11) into line feeds, in UTF-8. */
final class Xml11LineEnds extends InputStream {
    private final InputStream source;
    private boolean afterReturn;
    private boolean splitLineEnd;

    Xml11LineEnds(InputStream source) {
        this.source = new BufferedInputStream(source);
    }

    @Override
    public int read() throws IOException {
        if (splitLineEnd) {
            splitLineEnd = false;
            return '\n';
        }
        int next = source.read();
        if (next == 0xC2 && skips(0x85)) {
            next = '\n';
        } else if (next == 0xE2 && skips(0x80, 0xA8)) {
            // Unlike U+0085, U+2028 does not make one line end with a carriage return before it.
            splitLineEnd = afterReturn;
            next = '\n';
        }
        afterReturn = next == '\r';
        return next;
    }

    private boolean skips(int... wanted) throws IOException {
        source.mark(wanted.length);
        for (int each : wanted) {
            if (source.read() != each) {
                source.reset();
                return false;
            }
        }
        return true;
    }

    /** Stops at the end of a tag, so that it does not wait for input that the reader has no use for yet. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = 0;
        int next = 0;
        while (count < length && next != '>') {
            next = read();
            if (next < 0) {
                return count == 0 ? -1 : count;
            }
            buffer[offset + count++] = (byte) next;
        }
        return count;
    }
}
