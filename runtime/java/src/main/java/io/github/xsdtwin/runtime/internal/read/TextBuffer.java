package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.Arrays;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The pieces of a text, joined, until they are taken. */
final class TextBuffer {
    /** Our tokenizer holds a longer text in segments, which it would first join in an array of its own. */
    private static final int LONG_TEXT = 4_000;

    private static final char[] NONE = {};

    private char[] text = NONE;
    private int length;

    int length() {
        return length;
    }

    /** Drops what was added since the buffer had that length. */
    void cutTo(int earlier) {
        length = earlier;
    }

    void add(char[] piece, int start, int count) {
        makeRoom(count);
        System.arraycopy(piece, start, text, length, count);
        length += count;
    }

    /** Adds the text that a reader is at, and shows it to the validator if there is one. */
    void add(XMLStreamReader reader, boolean ours, @Nullable SchemaCheck check) throws XMLStreamException {
        int count = reader.getTextLength();
        if (count > LONG_TEXT && ours) {
            makeRoom(count);
            length += reader.getTextCharacters(0, text, length, count);
        } else {
            add(reader.getTextCharacters(), reader.getTextStart(), count);
        }
        if (check != null) {
            check.characters(text, length - count, count);
        }
    }

    boolean isBlankFrom(int start) {
        int at = start;
        while (at < length && text[at] <= ' ') {
            at++;
        }
        return at == length;
    }

    String take() {
        int count = length;
        length = 0;
        return new String(text, 0, count);
    }

    Object take(SimpleType<Object> type, ParseContext context) {
        int count = length;
        length = 0;
        return type.parse(text, 0, count, context);
    }

    private void makeRoom(int count) {
        if (count > text.length - length) {
            text = Arrays.copyOf(text, Math.max(Math.addExact(length, count), Math.max(64, text.length * 2)));
        }
    }
}
