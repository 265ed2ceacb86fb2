package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.XmlLimitException;
import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of the input that is in memory, or the text of the entity that is being expanded. A zero follows the content,
 * so a scan needs no check for the end. Filling only appends: an index stays good until {@link #release}.
 */
final class InputBuffer {
    /** The most that one array holds, and so the longest tag or text. */
    static final int MAX_LENGTH = Integer.MAX_VALUE - 128;

    private static final int WINDOW = 16 * 1024;

    /** A plain array, so it holds no class loader. */
    private static final ThreadLocal<byte @Nullable []> SPARE = new ThreadLocal<>();

    byte[] bytes;
    int position;
    int limit;

    /** Where the last tag starts. */
    int mark;

    /** From this position on, {@link #release} has work to do. In an entity it is negative. */
    int releaseAt = WINDOW - WINDOW / 8;

    /** What messages call the encoding. */
    String encoding = "UTF-8";

    final OpenElements open = new OpenElements();

    private final ElementPath path;
    private final LineCounter lines = new LineCounter();
    private final long maxSize;
    private InputStream source;
    private boolean ended;

    /** The document, if all of it is at hand as it is read. Lines are then counted only when they are asked for. */
    private byte @Nullable [] whole;

    /** The offset in the document that index 0 stands for. */
    private long base;

    private long forgotten;
    private @Nullable Expansion expansion;

    /** An entity that is being read, with the state of the buffer at its reference. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Expansion(
            Entity entity,
            int elementDepth,
            byte[] bytes,
            int reference,
            int position,
            int limit,
            @Nullable Expansion outer) {}

    InputBuffer(byte[] document, long maxSize, ElementPath path) {
        this(new ByteArrayInputStream(document), maxSize, path);
        whole = document;
    }

    InputBuffer(InputStream source, long maxSize, ElementPath path) {
        this.source = source;
        this.maxSize = maxSize;
        this.path = path;
        byte[] spare = SPARE.get();
        SPARE.set(null);
        bytes = spare == null ? new byte[WINDOW + Words.SLACK] : spare;
        bytes[0] = 0;
    }

    /** Leaves the buffer for the thread's next document. Nothing more can be read, nor a place be asked for. */
    void close() {
        if (bytes.length == WINDOW + Words.SLACK) {
            SPARE.set(bytes);
        }
    }

    /** The byte at an index, from 0 to 255, or -1 past the end of the input or entity. */
    int at(int index) {
        while (index >= limit) {
            if (!fill()) {
                return -1;
            }
        }
        return bytes[index] & 0xFF;
    }

    String string(int start, int end) {
        return Utf8Scan.string(bytes, start, end);
    }

    private boolean fill() {
        if (ended || expansion != null) {
            return false;
        } else if (limit == bytes.length - Words.SLACK) {
            bytes = grown(bytes, limit + 1L);
        }
        long room = maxSize - (base + limit - forgotten);
        int count;
        try {
            count = source.read(bytes, limit, (int) Math.min(bytes.length - Words.SLACK - limit, Math.max(room, 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (count > room) {
            throw limit(Problems.tooLarge(maxSize), limit);
        }
        ended = count < 0;
        limit += Math.max(count, 0);
        bytes[limit] = 0;
        return !ended;
    }

    /** A copy with room for at least so many bytes, and the slack. */
    byte[] grown(byte[] old, long needed) {
        if (needed > MAX_LENGTH) {
            throw limit(Problems.tooLongToHold(MAX_LENGTH), position);
        }
        return Arrays.copyOf(old, (int) Math.min(MAX_LENGTH, Math.max(needed, 2L * old.length)) + Words.SLACK);
    }

    /** Drops what is before the position, if that is worth while. It keeps the names of the open elements. */
    void release() {
        if (position < releaseAt || expansion != null) {
            return;
        } else if (whole == null) {
            lines.countTo(bytes, base, position);
        }
        int kept = open.moveNamesToFront(bytes);
        System.arraycopy(bytes, position, bytes, kept, limit - position + 1);
        base += position - kept;
        limit -= position - kept;
        position = kept;
        mark = kept;
        releaseAt = bytes.length - (bytes.length - kept) / 8;
    }

    /** Passes over a byte order mark at the position. */
    void skipMark(int length) {
        position += length;
        lines.skip(length);
    }

    /** Puts other bytes in place of the first ones. */
    void replaceStart(byte[] replacement, int length) {
        System.arraycopy(replacement, 0, bytes, 0, length);
        whole = null;
    }

    /** Takes back all that follows the position, for {@link #continueWith} to read through a filter. */
    InputStream takeRest() {
        placeOf(position);
        byte[] unread = Arrays.copyOfRange(bytes, position, limit);
        limit = position;
        bytes[limit] = 0;
        whole = null;
        return new JoinedStream(unread, ended ? InputStream.nullInputStream() : source);
    }

    void continueWith(InputStream rest) {
        source = rest;
        ended = false;
    }

    /** Refuses a document that is known to be too large without reading it. */
    void checkSize() {
        if (whole != null && whole.length > maxSize) {
            throw limit(Problems.tooLarge(maxSize), position);
        }
    }

    /** How many bytes of the document have been read. */
    long offset() {
        return base + (expansion == null ? position : outermost(expansion).position());
    }

    /** How many of them count against the limit. */
    long size() {
        return offset() - forgotten;
    }

    /** Takes what was read since an earlier {@link #size} off the count. */
    void forgetSince(long earlier) {
        forgotten = offset() - earlier;
    }

    /** Goes on in the text of an entity, whose reference reaches from an index to the position. */
    void enter(Entity entity, int reference) {
        if (expansion == null) {
            releaseAt = -releaseAt;
        }
        expansion = new Expansion(entity, open.depth, bytes, reference, position, limit, expansion);
        bytes = entity.text;
        position = 0;
        limit = entity.length;
        entity.isOpen = true;
    }

    /** Goes back from the end of an entity to what follows its reference. */
    void leave() {
        Expansion done = Objects.requireNonNull(expansion);
        done.entity().isOpen = false;
        bytes = done.bytes();
        position = done.position();
        limit = done.limit();
        expansion = done.outer();
        if (expansion == null) {
            releaseAt = -releaseAt;
        }
    }

    /** The entity that is being read, if any. */
    @Nullable
    Entity entity() {
        return expansion == null ? null : expansion.entity();
    }

    /** How many elements were open where the entity was referred to; 0 outside entities. */
    int depthAtReference() {
        return expansion == null ? 0 : expansion.elementDepth();
    }

    private static Expansion outermost(Expansion inner) {
        Expansion found = inner;
        for (Expansion outer = inner.outer(); outer != null; outer = outer.outer()) {
            found = outer;
        }
        return found;
    }

    /** The place of an index. All of an entity is at the place of its reference in the document. */
    LineCounter placeOf(int index) {
        Expansion outermost = expansion == null ? null : outermost(expansion);
        int end = outermost == null ? index : outermost.reference();
        if (whole != null) {
            lines.countTo(whole, 0, (int) (base + end));
        } else {
            lines.countTo(outermost == null ? bytes : outermost.bytes(), base, end);
        }
        return lines;
    }

    XmlSyntaxException syntax(String problem, int index) {
        LineCounter place = placeOf(index);
        return new XmlSyntaxException(path.toString(), problem, place.line(), place.column());
    }

    XmlSyntaxException malformed(String problem, int index) {
        return syntax(Problems.malformed(problem), index);
    }

    XmlLimitException limit(String problem, int index) {
        LineCounter place = placeOf(index);
        return new XmlLimitException(path.toString(), problem, place.line(), place.column());
    }
}
