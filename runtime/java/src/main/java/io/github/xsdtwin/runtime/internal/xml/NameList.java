package io.github.xsdtwin.runtime.internal.xml;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that a type expects, in order and as UTF-8, so that a reader can recognise them where they stand. */
public final class NameList {
    /** A name is not in the table, or only its namespace and local name as strings can tell. */
    public static final int UNKNOWN = -1;

    private static final byte[] NONE = {};

    /** For each name its first word, then the mask of that word. A gap has an empty mask, and so has the end. */
    private final long[] heads;

    private final byte[][] locals;
    private final int[] lengths;
    private final String[] namespaces;

    /** Null is a gap: it stands for names that are not known beforehand, and a search does not pass it. */
    public NameList(List<? extends @Nullable XmlName> names) {
        int count = names.size();
        heads = new long[2 * count + 2];
        locals = new byte[count][];
        lengths = new int[count + 1];
        namespaces = new String[count];
        for (int i = 0; i < count; i++) {
            XmlName name = names.get(i);
            locals[i] = NONE;
            namespaces[i] = "";
            if (name != null) {
                byte[] local = name.local.getBytes(StandardCharsets.UTF_8);
                locals[i] = Arrays.copyOf(local, local.length + Long.BYTES);
                lengths[i] = local.length;
                namespaces[i] = name.namespace;
                heads[2 * i] = Words.at(locals[i], 0);
                heads[2 * i + 1] = Words.mask(Math.min(Long.BYTES, local.length));
            }
        }
    }

    /**
     * The first entry whose local name stands at the position, searched from one entry on and then from the start; or
     * {@link #UNKNOWN}. The content of the array ends with a zero.
     */
    public int find(byte[] bytes, int position, int from) {
        long word = Words.at(bytes, position);
        long[] known = heads;
        boolean mayRestart = from > 0;
        int i = from;
        while (true) {
            if ((word & known[2 * i + 1]) == known[2 * i]) {
                int length = lengths[i];
                if (length == 0) {
                    if (!mayRestart || i < locals.length) {
                        return UNKNOWN;
                    }
                    mayRestart = false;
                    i = -1;
                } else if ((length <= 8 || Words.same(bytes, position + 8, locals[i], 8, length - 8))
                        && endsName(bytes[position + length])) {
                    return i;
                }
            }
            i++;
        }
    }

    private static boolean endsName(byte next) {
        return next == '>' || (next > 0 && next != ':' && !XmlChars.isAsciiNamePart(next));
    }

    /** The length of an entry's local name in bytes. */
    public int length(int entry) {
        return lengths[entry];
    }

    public String namespace(int entry) {
        return namespaces[entry];
    }
}
