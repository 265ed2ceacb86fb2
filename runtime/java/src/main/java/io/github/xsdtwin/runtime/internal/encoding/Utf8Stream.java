package io.github.xsdtwin.runtime.internal.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text as UTF-8. At a lone surrogate it gives the byte FF and ends. */
final class Utf8Stream extends InputStream {
    private static final int BLOCK = 1024;

    private final Reader source;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer text = CharBuffer.allocate(BLOCK);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * BLOCK).limit(0);
    private boolean ended;

    Utf8Stream(Reader source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!bytes.hasRemaining() && !ended) {
            encodeBlock();
        }
        return bytes.hasRemaining();
    }

    private void encodeBlock() throws IOException {
        boolean invalid;
        try {
            ended = source.read(text) < 0;
            invalid = encoder.encode(text.flip(), bytes.clear(), ended).isError();
            text.compact();
        } catch (CharacterCodingException e) {
            bytes.clear();
            invalid = true;
        }
        if (invalid) {
            bytes.put((byte) 0xFF);
            ended = true;
        }
        bytes.flip();
    }
}
