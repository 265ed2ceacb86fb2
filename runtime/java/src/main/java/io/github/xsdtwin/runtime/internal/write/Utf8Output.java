package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8. It must be closed, to hand its buffer on to the thread's next document. */
public final class Utf8Output extends XmlOutput implements AutoCloseable {
    private static final byte[] DECLARATION =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>".getBytes(StandardCharsets.US_ASCII);

    /** How many chars are encoded between two checks for room. */
    private static final int RUN = 512;

    private static final int MAX_BYTES_PER_CHAR = "&quot;".length();

    /** A value up to this long is written with its tags after one check for room. */
    private static final int SHORT_VALUE = 2 * SimpleType.MAX_ASCII_LENGTH;

    private static final byte[] IN_TEXT = plainExcept("<>&");
    private static final byte[] IN_ATTRIBUTE = plainExcept("<>&\"\t\n");
    private static final Tag XMLNS = new Tag("", "xmlns", "");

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
        for (int start = 0; start < bytes.length; ) {
            makeRoom(1);
            int count = Math.min(bytes.length - start, buffer.length - position);
            System.arraycopy(bytes, start, buffer, position, count);
            position += count;
            start += count;
        }
    }

    private void endStartTag() {
        if (inStartTag) {
            put('>');
            inStartTag = false;
        }
    }

    @Override
    void declaration() {
        put(DECLARATION);
    }

    @Override
    void startElement(Tag tag) {
        makeRoom(tag.length + Tag.SLACK + 2);
        position = startTag(tag, buffer);
        inStartTag = true;
    }

    /** Writes up to the end of the name, where there is room for it. */
    private int startTag(Tag tag, byte[] bytes) {
        int at = position;
        if (inStartTag) {
            bytes[at++] = '>';
        }
        bytes[at] = '<';
        return tag.copyTo(bytes, at + 1);
    }

    private static int endTag(Tag tag, byte[] bytes, int start) {
        bytes[start] = '<';
        bytes[start + 1] = '/';
        int end = tag.copyTo(bytes, start + 2);
        bytes[end] = '>';
        return end + 1;
    }

    @Override
    void leaf(Tag tag, SimpleType<Object> type, Object value, ValueSpeller speller) {
        makeRoom(2 * tag.length + Tag.SLACK + SHORT_VALUE + 6);
        byte[] bytes = buffer;
        int start = startTag(tag, bytes);
        int end = shortValue(type, value, bytes, start + 1, IN_TEXT);
        if (end < 0) {
            position = start;
            inStartTag = true;
            value(type, value, speller);
            endElement(tag);
        } else {
            bytes[start] = '>';
            position = endTag(tag, bytes, end);
            inStartTag = false;
        }
    }

    /** Writes a value that is short, is not empty and has nothing to escape, or else returns -1. */
    private static int shortValue(SimpleType<Object> type, Object value, byte[] bytes, int start, byte[] plain) {
        if (!(type.isText() && value instanceof String text)) {
            return type.formatAscii(value, bytes, start);
        }
        int length = text.length();
        return length > 0 && length <= SHORT_VALUE && copyPlain(text, 0, length, bytes, start, plain) == length
                ? start + length
                : -1;
    }

    @Override
    void namespace(String prefix, String uri) {
        makeRoom(XMLNS.length + Tag.SLACK + 2);
        put(' ');
        position = XMLNS.copyTo(buffer, position);
        if (!prefix.isEmpty()) {
            put(':');
            escape(prefix, IN_ATTRIBUTE);
        }
        quoted(uri);
    }

    @Override
    void attribute(Tag tag, String text) {
        makeRoom(tag.length + Tag.SLACK + 1);
        put(' ');
        position = tag.copyTo(buffer, position);
        quoted(text);
    }

    private void quoted(String text) {
        makeRoom(2);
        put('=');
        put('"');
        escape(text, IN_ATTRIBUTE);
        makeRoom(1);
        put('"');
    }

    @Override
    void attribute(Tag tag, SimpleType<Object> type, Object value, ValueSpeller speller) {
        makeRoom(tag.length + SHORT_VALUE + 4);
        byte[] bytes = buffer;
        bytes[position] = ' ';
        int start = tag.copyTo(bytes, position + 1);
        int end = shortValue(type, value, bytes, start + 2, IN_ATTRIBUTE);
        if (end < 0) {
            attribute(tag, speller.format(type, value));
        } else {
            bytes[start] = '=';
            bytes[start + 1] = '"';
            bytes[end] = '"';
            position = end + 1;
        }
    }

    @Override
    void text(String text) {
        if (!text.isEmpty()) {
            makeRoom(1);
            endStartTag();
            escape(text, IN_TEXT);
        }
    }

    @Override
    void value(SimpleType<Object> type, Object value, ValueSpeller speller) {
        makeRoom(1 + SHORT_VALUE);
        int end = shortValue(type, value, buffer, position + 1, IN_TEXT);
        if (end >= 0) {
            endStartTag();
            position = end;
        } else if (value instanceof byte[] binary && binary.length > 0 && "base64Binary".equals(type.builtInName())) {
            endStartTag();
            put(Base64.getEncoder().encode(binary));
        } else {
            text(speller.format(type, value));
        }
    }

    @Override
    void endElement(Tag tag) {
        makeRoom(tag.length + Tag.SLACK + 3);
        if (inStartTag) {
            put('/');
            put('>');
            inStartTag = false;
        } else {
            position = endTag(tag, buffer, position);
        }
    }

    @Override
    void comment(String text) {
        markup("<!--" + text + "-->");
    }

    @Override
    void instruction(String target, String data) {
        markup("<?" + target + (data.isEmpty() ? "" : " ") + data + "?>");
    }

    private void markup(String text) {
        makeRoom(1);
        endStartTag();
        put(text.getBytes(StandardCharsets.UTF_8));
    }

    private void escape(String text, byte[] plain) {
        int length = text.length();
        int index = 0;
        while (index < length) {
            int end = Math.min(length, index + RUN);
            makeRoom((end - index) * MAX_BYTES_PER_CHAR);
            while (index < end) {
                int stop = copyPlain(text, index, end, buffer, position - index, plain);
                position += stop - index;
                index = stop < end ? stop + encode(text, stop) : stop;
            }
        }
    }

    /** Copies each char to its index plus the shift, and returns the index of the first that is not plain. */
    private static int copyPlain(String text, int start, int end, byte[] bytes, int shift, byte[] plain) {
        for (int index = start; index < end; index++) {
            char c = text.charAt(index);
            byte copy = c < plain.length ? plain[c] : 0;
            if (copy == 0) {
                return index;
            }
            bytes[index + shift] = copy;
        }
        return end;
    }

    /** For each of the first 256 characters, itself if it is written as one byte with no escape, and otherwise 0. */
    private static byte[] plainExcept(String escaped) {
        byte[] plain = new byte[256];
        for (int c = 0; c < 0x80; c++) {
            plain[c] = (c >= ' ' || c == '\t' || c == '\n') && escaped.indexOf(c) < 0 ? (byte) c : 0;
        }
        return plain;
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
