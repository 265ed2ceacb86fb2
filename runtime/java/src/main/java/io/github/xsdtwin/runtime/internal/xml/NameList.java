package io.github.xsdtwin.runtime.internal.xml;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that a type expects, in order and as UTF-8, so that a reader can recognise them where they stand. */
public final class NameList {
    /** A name is not in the list, or only its namespace and local name as strings can tell. */
    public static final int UNKNOWN = -1;

    /** From this entry on, all share the last bit of a set. */
    private static final int LAST_BIT = Long.SIZE - 1;

    /** Null for a gap. */
    private final @Nullable Entry[] entries;

    /** By the low bits of a name's first byte: the set of the entries that may have that name, and of the gaps. */
    private final long[] candidates = new long[16];

    /** One name. */
    public static final class Entry {
        public final int index;
        public final String namespace;

        /** Of the local name, in bytes. */
        public final int length;

        private final byte[] local;
        private final long head;
        private final long mask;

        private Entry(int index, XmlName name) {
            this.index = index;
            namespace = name.namespace;
            byte[] bytes = name.local.getBytes(StandardCharsets.UTF_8);
            length = bytes.length;
            local = Arrays.copyOf(bytes, length + Long.BYTES);
            head = Words.at(local, 0);
            mask = Words.mask(Math.min(Long.BYTES, length));
        }

        private boolean isAt(byte[] bytes, int position, long word) {
            if ((word & mask) != head || (length > 8 && !Words.same(bytes, position + 8, local, 8, length - 8))) {
                return false;
            }
            byte next = bytes[position + length];
            return next == '>' || (next > 0 && next != ':' && !XmlChars.isAsciiNamePart(next));
        }
    }

    /** Null is a gap: it stands for names that are not known beforehand, and a search does not pass it. */
    public NameList(List<? extends @Nullable XmlName> names) {
        entries = new Entry[names.size()];
        for (int i = 0; i < entries.length; i++) {
            XmlName name = names.get(i);
            Entry entry = name == null ? null : new Entry(i, name);
            entries[i] = entry;
            for (int group = 0; group < candidates.length; group++) {
                if (entry == null || (entry.head & 15) == group) {
                    candidates[group] |= 1L << Math.min(i, LAST_BIT);
                }
            }
        }
    }

    /**
     * The first entry whose local name stands at the position, searched from one entry on and then from the start, or
     * null. The content of the array ends with a zero.
     */
    public @Nullable Entry find(byte[] bytes, int position, int from) {
        long word = Words.at(bytes, position);
        Entry next = from < entries.length ? entries[from] : null;
        return next != null && next.isAt(bytes, position, word) ? next : search(bytes, position, from, word);
    }

    private @Nullable Entry search(byte[] bytes, int position, int from, long word) {
        long left = candidates[(int) word & 15] & (-1L << Math.min(from, LAST_BIT));
        for (int i = Long.numberOfTrailingZeros(left); i < LAST_BIT; i = Long.numberOfTrailingZeros(left)) {
            Entry entry = entries[i];
            if (entry == null || entry.isAt(bytes, position, word)) {
                return entry;
            }
            left &= left - 1;
        }
        return findFurther(bytes, position, from);
    }

    private @Nullable Entry findFurther(byte[] bytes, int position, int from) {
        long word = Words.at(bytes, position);
        for (int i = Math.max(from, LAST_BIT); i < entries.length; i++) {
            Entry entry = entries[i];
            if (entry == null || entry.isAt(bytes, position, word)) {
                return entry;
            }
        }
        return from == 0 ? null : find(bytes, position, 0);
    }
}
