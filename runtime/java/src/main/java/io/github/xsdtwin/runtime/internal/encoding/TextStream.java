package io.github.xsdtwin.runtime.internal.encoding;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** Text as UTF-8. A lone surrogate is its only bad input. */
final class TextStream extends Utf8Stream {
    private final Reader source;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final ByteBuffer output = ByteBuffer.wrap(bytes);

    /** Between blocks it holds a high surrogate whose other half has not been read, or nothing. */
    private final char[] text = new char[BLOCK];

    private int kept;

    TextStream(Reader source) {
        this.source = source;
    }

    @Override
    int nextBlock() throws IOException {
        int count = source.read(text, kept, BLOCK - kept);
        if (count < 0) {
            return lastBlock(0, kept == 0);
        }
        CharBuffer input = CharBuffer.wrap(text, 0, kept + count);
        if (encoder.encode(input, output.clear(), false).isError()) {
            return lastBlock(output.position(), false);
        }
        kept = input.remaining();
        input.compact();
        return output.position();
    }
}
