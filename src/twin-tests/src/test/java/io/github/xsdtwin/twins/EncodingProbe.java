package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.internal.encoding.TextEncoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * Answers {@code name LABEL} with the encoding and its family, and {@code decode LABEL BYTES} with UTF-8, both in
 * hexadecimal. {@code trickle} decodes a source that gives one byte at a time. The label "text" stands for a text reader,
 * with two bytes to each char.
 */
final class EncodingProbe {
    static final HexFormat HEX = HexFormat.of().withUpperCase();

    private EncodingProbe() {}

    static String answer(String line) {
        String[] request = line.split("\t", -1);
        if (request[0].equals("name")) {
            TextEncoding named = TextEncoding.named(request[1]);
            return named == null
                    ? "unknown"
                    : named.name() + " " + named.family().name().replace("_", "");
        }
        int step = request[0].equals("trickle") ? 1 : Integer.MAX_VALUE;
        byte[] bytes = HEX.parseHex(request[2]);
        try (InputStream utf8 = request[1].equals("text")
                ? TextEncoding.toUtf8(slowText(bytes, step))
                : TextEncoding.named(request[1]).toUtf8(slowBytes(bytes, step))) {
            StringBuilder answer = new StringBuilder();
            byte[] buffer = new byte[7];
            for (int count = utf8.read(buffer, 1, 6); count > 0; count = utf8.read(buffer, 1, 6)) {
                HEX.formatHex(answer, buffer, 1, 1 + count);
            }
            return answer.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream slowBytes(byte[] bytes, int step) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, step));
            }
        };
    }

    private static Reader slowText(byte[] pairs, int step) {
        return new StringReader(ByteBuffer.wrap(pairs).asCharBuffer().toString()) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, step));
            }
        };
    }
}
