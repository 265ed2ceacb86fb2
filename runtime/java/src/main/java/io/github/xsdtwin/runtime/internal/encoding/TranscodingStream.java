package io.github.xsdtwin.runtime.internal.encoding;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.io.IOException;
import java.io.InputStream;

/** The bytes of another encoding as UTF-8. */
final class TranscodingStream extends Utf8Stream {
    private static final int BLOCK = 2048;

    private final InputStream source;
    private final ByteDecoder decoder;
    private final AsciiRuns runs;
    private final byte[] input = new byte[BLOCK];

    /** The bytes of a character that the block before left incomplete. */
    private int keptCode;

    private int keptLength;

    TranscodingStream(InputStream source, ByteDecoder decoder, EncodingScheme scheme) {
        super(BLOCK);
        this.source = source;
        this.decoder = decoder;
        runs = AsciiRuns.of(scheme, decoder);
    }

    @Override
    int nextBlock() throws IOException {
        int count = source.read(input, 0, BLOCK);
        if (count < 0) {
            return lastBlock(0, keptLength == 0);
        }
        int code = keptCode;
        int length = keptLength;
        int end = 0;
        for (int i = 0; i < count; i++) {
            if (length == 0) {
                int run = runs.copy(input, i, count, bytes, end);
                end += run;
                i += run * runs.width;
                if (i == count) {
                    break;
                }
            }
            code = (code << 8) | (input[i] & 0xFF);
            int character = decoder.decode(code, ++length);
            if (character >= 0) {
                end = Utf8.put(character, bytes, end);
            } else if (character == ByteDecoder.INVALID) {
                return lastBlock(end, false);
            }
            if (character != ByteDecoder.INCOMPLETE) {
                code = 0;
                length = 0;
            }
        }
        keptCode = code;
        keptLength = length;
        return end;
    }
}
