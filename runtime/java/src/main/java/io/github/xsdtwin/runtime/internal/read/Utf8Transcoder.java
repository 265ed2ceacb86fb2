package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Text as UTF-8. It refuses what its source cannot decode, and never replaces a character. */
final class Utf8Transcoder extends BulkStream {
    private static final int BLOCK = 1024;

    private final Reader source;
    private final String encoding;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer text = CharBuffer.allocate(BLOCK);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * BLOCK).limit(0);
    private boolean ended;

    Utf8Transcoder(Reader source, String encoding) {
        this.source = source;
        this.encoding = encoding;
    }

    static Utf8Transcoder of(InputStream source, Charset charset) {
        return new Utf8Transcoder(new InputStreamReader(source, charset.newDecoder()), charset.name());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (!bytes.hasRemaining() && !ended) {
            refill();
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(buffer, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    private void refill() throws IOException {
        try {
            ended = source.read(text) < 0;
            CoderResult result = encoder.encode(text.flip(), bytes.clear(), ended);
            if (result.isError()) {
                result.throwException();
            }
            text.compact();
            bytes.flip();
        } catch (CharacterCodingException e) {
            throw new TokenizerFaults.Refusal(Problems.notInEncoding(encoding), false);
        }
    }
}
