package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8. It must be closed, to hand its buffer on to the thread's next document. */
public final class Utf8Output extends XmlOutput implements AutoCloseable {
    private static final byte[] DECLARATION =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>".getBytes(StandardCharsets.US_ASCII);

    /** How many chars are encoded after one check for room. */
    private static final int RUN = 256;

    private static final int ROOM_FOR_RUN = RUN * Utf8Text.MAX_BYTES_PER_CHAR + 1;

    /** What a tag needs beyond its name. */
    private static final int ROOM_FOR_TAG = Tag.SLACK + 8;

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
        makeRoom(tag.length + ROOM_FOR_TAG);
        position = tag.copyStartTo(buffer, contentStart(buffer)) - 1;
        inStartTag = true;
    }

    /** Where the next content goes, after the end of any open start tag. */
    private int contentStart(byte[] bytes) {
        int at = position;
        if (inStartTag) {
            bytes[at++] = '>';
        }
        return at;
    }

    @Override
    void leaf(Tag tag, String text) {
        if (text.length() > RUN) {
            super.leaf(tag, text);
            return;
        }
        makeRoom(2 * tag.length + ROOM_FOR_TAG + ROOM_FOR_RUN);
        byte[] bytes = buffer;
        position =
                tag.copyEndTo(bytes, Utf8Text.write(text, false, bytes, tag.copyStartTo(bytes, contentStart(bytes))));
        inStartTag = false;
    }

    @Override
    void namespace(String prefix, String uri) {
        makeRoom(XMLNS.length + ROOM_FOR_TAG);
        position = startAttribute(XMLNS, buffer);
        if (!prefix.isEmpty()) {
            position -= 2;
            put(':');
            escape(prefix, true);
            makeRoom(2);
            put('=');
            put('"');
        }
        endAttribute(uri);
    }

    /** Writes up to the opening quote, and returns the position after it. */
    private int startAttribute(Tag tag, byte[] bytes) {
        int end = tag.copyStartTo(bytes, position);
        bytes[position] = ' ';
        bytes[end - 1] = '=';
        bytes[end] = '"';
        return end + 1;
    }

    private void endAttribute(String text) {
        escape(text, true);
        put('"');
    }

    @Override
    void attribute(Tag tag, String text) {
        makeRoom(tag.length + ROOM_FOR_TAG);
        position = startAttribute(tag, buffer);
        endAttribute(text);
    }

    @Override
    void attribute(Tag tag, SimpleType<Object> type, Object value, ValueSpeller speller) {
        if (type.isText()) {
            attribute(tag, (String) value);
            return;
        }
        makeRoom(tag.length + ROOM_FOR_TAG + SimpleType.MAX_ASCII_LENGTH);
        int end = type.formatAscii(value, buffer, startAttribute(tag, buffer));
        if (end < 0) {
            attribute(tag, speller.format(type, value));
        } else {
            position = end;
            put('"');
        }
    }

    @Override
    void attribute(Tag tag, PrimitiveType type, long bits) {
        makeRoom(tag.length + ROOM_FOR_TAG + SimpleType.MAX_ASCII_LENGTH);
        position = type.formatBits(bits, buffer, startAttribute(tag, buffer));
        put('"');
    }

    @Override
    void newLine(int levels) {
        makeRoom(2 * levels + 2);
        endStartTag();
        put('\n');
        Arrays.fill(buffer, position, position + 2 * levels, (byte) ' ');
        position += 2 * levels;
    }

    @Override
    void text(String text) {
        if (!text.isEmpty()) {
            makeRoom(1);
            endStartTag();
            escape(text, false);
        }
    }

    @Override
    void value(SimpleType<Object> type, Object value, ValueSpeller speller) {
        if (type.isText()) {
            text((String) value);
            return;
        }
        makeRoom(1 + SimpleType.MAX_ASCII_LENGTH);
        int end = type.formatAscii(value, buffer, position + 1);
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
    void value(PrimitiveType type, long bits) {
        makeRoom(1 + SimpleType.MAX_ASCII_LENGTH);
        endStartTag();
        position = type.formatBits(bits, buffer, position);
    }

    @Override
    void endElement(Tag tag) {
        makeRoom(tag.length + ROOM_FOR_TAG);
        if (inStartTag) {
            put('/');
            put('>');
            inStartTag = false;
        } else {
            position = tag.copyEndTo(buffer, position);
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

    /** Leaves room for one more byte. */
    private void escape(String text, boolean inAttribute) {
        makeRoom(ROOM_FOR_RUN);
        if (text.length() <= RUN) {
            position = Utf8Text.write(text, inAttribute, buffer, position);
            return;
        }
        for (int start = 0; start < text.length(); start += RUN) {
            makeRoom(ROOM_FOR_RUN);
            position = Utf8Text.write(text, start, Math.min(text.length(), start + RUN), inAttribute, buffer, position);
        }
    }
}
