package io.github.xsdtwin.runtime.internal.encoding;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** Text as UTF-8. Bad input is a lone surrogate, or what the text's own decoder refuses. */
final class TextStream extends Utf8Stream {
    private static final int BLOCK = 1024;

    private final Reader source;
    private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
    private final ByteBuffer output = ByteBuffer.wrap(bytes);

    /** Between blocks it holds a high surrogate whose other half has not been read, or nothing. */
    private final char[] text = new char[BLOCK];

    private int kept;

    TextStream(Reader source) {
        super(BLOCK);
        this.source = source;
    }

    @Override
    int nextBlock() throws IOException {
        int count;
        try {
            count = source.read(text, kept, BLOCK - kept);
        } catch (CharacterCodingException e) {
            return lastBlock(0, false);
        }
        if (count < 0) {
            return lastBlock(0, kept == 0);
        }
        int length = kept + count;
        kept = 0;
        // The JDK copies ASCII with vectors, but is slow from the first other character on.
        ascii.encode(CharBuffer.wrap(text, 0, length), output.clear(), false);
        return encodeRest(output.position(), length);
    }

    private int encodeRest(int start, int length) {
        int end = start;
        int at = start;
        while (at < length) {
            char next = text[at++];
            if (!Character.isSurrogate(next)) {
                end = Utf8.put(next, bytes, end);
                int run = copyAscii(at, end, length - at);
                at += run;
                end += run;
            } else if (at < length && Character.isSurrogatePair(next, text[at])) {
                end = Utf8.put(Character.toCodePoint(next, text[at++]), bytes, end);
            } else if (at == length && Character.isHighSurrogate(next)) {
                text[kept++] = next;
            } else {
                return lastBlock(end, false);
            }
        }
        return end;
    }

    private int copyAscii(int from, int to, int limit) {
        int count = 0;
        for (; count < limit && text[from + count] < 0x80; count++) {
            bytes[to + count] = (byte) text[from + count];
        }
        return count;
    }
}
