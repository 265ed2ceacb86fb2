package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import io.github.xsdtwin.runtime.internal.xml.Words;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.util.Arrays;

/** Text in UTF-8 that is put together from pieces. */
final class ByteText {
    private static final byte[] NONE = new byte[Words.SLACK];

    byte[] bytes = NONE;
    int length;

    private final InputBuffer in;

    ByteText(InputBuffer in) {
        this.in = in;
    }

    /** Adds a range of the input. */
    void addInput(int start, int end) {
        makeRoom(end - start);
        System.arraycopy(in.bytes, start, bytes, length, end - start);
        length += end - start;
    }

    void add(int character) {
        makeRoom(4);
        length = Utf8.put(character, bytes, length);
    }

    boolean isBlank() {
        for (int i = 0; i < length; i++) {
            if (!XmlChars.isSpace(bytes[i])) {
                return false;
            }
        }
        return true;
    }

    /** The text, then the slack in zeros. */
    byte[] copy() {
        byte[] copy = Arrays.copyOf(bytes, length + Words.SLACK);
        Arrays.fill(copy, length, copy.length, (byte) 0);
        return copy;
    }

    private void makeRoom(int count) {
        if (count > bytes.length - Words.SLACK - length) {
            bytes = in.grown(bytes, (long) length + count);
        }
    }
}
