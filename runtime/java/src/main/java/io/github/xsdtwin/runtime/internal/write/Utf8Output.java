package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.FormatContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8. It must be closed, to hand its buffer on to the thread's next document. */
public final class Utf8Output extends XmlOutput implements AutoCloseable {
    private static final byte[] DECLARATION =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>".getBytes(StandardCharsets.US_ASCII);

    /** How many chars are encoded between two checks for room. */
    private static final int RUN = 512;

    private static final int MAX_BYTES_PER_CHAR = "&quot;".length();

    /** One bit for each character below 64 that is not copied as it is. None above that needs an escape. */
    private static final long SPECIAL_IN_TEXT =
            (0xFFFF_FFFFL & ~(1L << '\t' | 1L << '\n')) | 1L << '<' | 1L << '>' | 1L << '&';

    private static final long SPECIAL_IN_ATTRIBUTE = SPECIAL_IN_TEXT | 1L << '\t' | 1L << '\n' | 1L << '"';

    private final ByteChunks chunks;
    private byte[] buffer = ByteChunks.borrow();
    private int position;
    private boolean inStartTag;

    private Utf8Output(@Nullable OutputStream target) {
        chunks = new ByteChunks(target);
    }

    /** Keeps all until {@link #toBytes} or {@link #drainTo}. */
    public static Utf8Output buffered() {
        return new Utf8Output(null);
    }

    /** Passes on each full buffer; {@link #drainTo} passes on the rest. */
    public static Utf8Output streamingTo(OutputStream target) {
        return new Utf8Output(target);
    }

    public byte[] toBytes() {
        return chunks.join(buffer, position);
    }

    public void drainTo(OutputStream target) {
        chunks.drain(buffer, position, target);
    }

    @Override
    public void close() {
        ByteChunks.giveBack(buffer);
    }

    private void makeRoom(int room) {
        if (room > buffer.length - position) {
            buffer = chunks.next(buffer, position, room);
            position = 0;
        }
    }

    private void put(char ascii) {
        buffer[position++] = (byte) ascii;
    }

    private void put(byte[] bytes) {
        System.arraycopy(bytes, 0, buffer, position, bytes.length);
        position += bytes.length;
    }

    private void endStartTag() {
        if (inStartTag) {
            put('>');
            inStartTag = false;
        }
    }

    @Override
    void declaration() {
        makeRoom(DECLARATION.length);
        put(DECLARATION);
    }

    @Override
    void startElement(Tag tag) {
        makeRoom(tag.bytes.length + 2);
        endStartTag();
        put('<');
        put(tag.bytes);
        inStartTag = true;
    }

    @Override
    void namespace(String prefix, String uri) {
        attribute(prefix.isEmpty() ? new Tag("", "xmlns", "") : new Tag("xmlns", prefix, ""), uri);
    }

    @Override
    void attribute(Tag tag, String text) {
        startAttribute(tag);
        escape(text, SPECIAL_IN_ATTRIBUTE);
        makeRoom(1);
        put('"');
    }

    @Override
    void attribute(Tag tag, SimpleType<Object> type, Object value, FormatContext context) {
        int start = startAttribute(tag);
        int end = type.formatAscii(value, buffer, position);
        if (end < 0) {
            position = start;
            attribute(tag, type.format(value, context));
        } else {
            position = end;
            put('"');
        }
    }

    private int startAttribute(Tag tag) {
        makeRoom(tag.bytes.length + 4 + SimpleType.MAX_ASCII_LENGTH);
        int start = position;
        put(' ');
        put(tag.bytes);
        put('=');
        put('"');
        return start;
    }

    @Override
    void text(String text) {
        if (!text.isEmpty()) {
            makeRoom(1);
            endStartTag();
            escape(text, SPECIAL_IN_TEXT);
        }
    }

    @Override
    void value(SimpleType<Object> type, Object value, FormatContext context) {
        makeRoom(1 + SimpleType.MAX_ASCII_LENGTH);
        int end = type.formatAscii(value, buffer, position + 1);
        if (end < 0) {
            text(type.format(value, context));
        } else {
            endStartTag();
            position = end;
        }
    }

    @Override
    void endElement(Tag tag) {
        makeRoom(tag.bytes.length + 3);
        if (inStartTag) {
            put('/');
            inStartTag = false;
        } else {
            put('<');
            put('/');
            put(tag.bytes);
        }
        put('>');
    }

    private void escape(String text, long special) {
        int length = text.length();
        int index = 0;
        while (index < length) {
            int end = Math.min(length, index + RUN);
            makeRoom((end - index) * MAX_BYTES_PER_CHAR);
            while (index < end) {
                index = copyPlain(text, index, end, special);
                if (index < end) {
                    index += encode(text, index);
                }
            }
        }
    }

    private int copyPlain(String text, int start, int end, long special) {
        byte[] bytes = buffer;
        int shift = position - start;
        int index = start;
        for (; index < end; index++) {
            char c = text.charAt(index);
            if (c >= 0x80 || (c < 64 && (special >>> c & 1) != 0)) {
                break;
            }
            bytes[index + shift] = (byte) c;
        }
        position = index + shift;
        return index;
    }

    /** Writes a character that is not plain, and returns how many chars it has. */
    private int encode(String text, int index) {
        int length = checkedLength(text, index);
        int c = text.codePointAt(index);
        if (c < 0x80) {
            String escape = switch (c) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> "&quot;";
                case '\t' -> "&#x9;";
                case '\n' -> "&#xA;";
                default -> "&#xD;";
            };
            for (int i = 0; i < escape.length(); i++) {
                put(escape.charAt(i));
            }
        } else {
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            buffer[position++] = (byte) (0xFF80 >> following | c >> (6 * following));
            for (int i = following - 1; i >= 0; i--) {
                buffer[position++] = (byte) (0x80 | (c >> (6 * i) & 0x3F));
            }
        }
        return length;
    }
}
