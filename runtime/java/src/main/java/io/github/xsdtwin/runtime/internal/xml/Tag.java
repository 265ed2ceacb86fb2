package io.github.xsdtwin.runtime.internal.xml;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A name as it is written, with its bytes encoded beforehand. */
public final class Tag {
    /** Names are copied eight bytes at a time, which for short ones is much faster than an array copy. */
    public static final int SLACK = 24;

    public final String prefix;
    public final String local;
    public final String namespace;

    /** The length of the qualified name in UTF-8. */
    public final int length;

    /** The start tag and the end tag in UTF-8, padded to whole words. */
    private final long[] start;

    private final long[] end;

    // The first two words of each, which for most names are all.
    private final long start0;
    private final long start1;
    private final long end0;
    private final long end1;

    /** The shared scope for which this tag is cached, or null. */
    private final @Nullable NamespaceScope scope;

    /** The next in the cache of the same name. */
    final @Nullable Tag earlier;

    public Tag(String prefix, String local, String namespace) {
        this(prefix, local, namespace, null, null);
    }

    Tag(String prefix, String local, String namespace, @Nullable NamespaceScope scope, @Nullable Tag earlier) {
        this.prefix = prefix;
        this.local = local;
        this.namespace = namespace;
        this.scope = scope;
        this.earlier = earlier;
        byte[] bytes = (prefix.isEmpty() ? local : prefix + ':' + local).getBytes(StandardCharsets.UTF_8);
        length = bytes.length;
        byte[] tag = new byte[Math.max(4, (length + 3 + 7) / 8) * 8];
        tag[0] = '<';
        System.arraycopy(bytes, 0, tag, 1, length);
        tag[length + 1] = '>';
        start = wordsOf(tag);
        System.arraycopy(tag, 1, tag, 2, length + 1);
        tag[1] = '/';
        end = wordsOf(tag);
        start0 = start[0];
        start1 = start[1];
        end0 = end[0];
        end1 = end[1];
    }

    private static long[] wordsOf(byte[] bytes) {
        long[] words = new long[bytes.length / 8];
        for (int i = 0; i < words.length; i++) {
            words[i] = Words.at(bytes, 8 * i);
        }
        return words;
    }

    /** Whether this is known to be the tag of its name in a scope. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isFor(NamespaceScope other) {
        return scope == other;
    }

    /** Copies the start tag and returns the position after it. Up to {@link #SLACK} more bytes are overwritten. */
    public int copyStartTo(byte[] buffer, int position) {
        Words.set(buffer, position, start0);
        Words.set(buffer, position + 8, start1);
        if (length + 2 > 16) {
            copyRest(start, buffer, position);
        }
        return position + length + 2;
    }

    /** The same for the end tag. */
    public int copyEndTo(byte[] buffer, int position) {
        Words.set(buffer, position, end0);
        Words.set(buffer, position + 8, end1);
        if (length + 3 > 16) {
            copyRest(end, buffer, position);
        }
        return position + length + 3;
    }

    private static void copyRest(long[] words, byte[] buffer, int position) {
        Words.set(buffer, position + 24, words[3]);
        Words.set(buffer, position + 16, words[2]);
        for (int i = 4; i < words.length; i++) {
            Words.set(buffer, position + 8 * i, words[i]);
        }
    }
}
