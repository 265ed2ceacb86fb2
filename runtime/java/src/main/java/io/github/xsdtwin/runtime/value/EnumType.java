package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;

/** An enumeration whose values are the constants of an enum. */
final class EnumType<E extends Enum<E>> extends SimpleType<E> {
    private final Class<E> type;
    private final SimpleType<String> base;
    private final E[] values;
    private final String[] texts;

    private final byte[][] utf8;

    /** For each constant, whether its text is short ASCII that needs no escape. */
    private final boolean[] plain;

    /** An open hash table of ordinals plus one, so that a lookup needs no string. */
    private final int[] buckets;

    EnumType(Class<E> type, SimpleType<String> base, E[] values, Function<E, String> text) {
        this.type = type;
        this.base = base;
        this.values = values.clone();
        texts = new String[values.length];
        utf8 = new byte[values.length][];
        plain = new boolean[values.length];
        buckets = new int[Integer.highestOneBit(values.length | 1) * 4];
        for (int i = 0; i < values.length; i++) {
            texts[i] = base.constant(text.apply(values[i]));
            utf8[i] = texts[i].getBytes(StandardCharsets.UTF_8);
            plain[i] = isPlain(texts[i]);
            int bucket = bucketOf(utf8[i], 0, utf8[i].length);
            while (buckets[bucket] != 0) {
                bucket = (bucket + 1) & (buckets.length - 1);
            }
            buckets[bucket] = i + 1;
        }
    }

    private static boolean isPlain(String text) {
        boolean plain = !text.isEmpty() && text.length() <= MAX_ASCII_LENGTH;
        for (int i = 0; plain && i < text.length(); i++) {
            char c = text.charAt(i);
            plain = c >= ' ' && c <= '~' && c != '<' && c != '>' && c != '&' && c != '"';
        }
        return plain;
    }

    @Override
    public Class<E> valueClass() {
        return type;
    }

    @Override
    public E parse(String text, ParseContext context) {
        String normal = base.parse(text, context);
        byte[] bytes = normal.getBytes(StandardCharsets.UTF_8);
        int found = find(bytes, 0, bytes.length);
        // A lone surrogate is encoded as a question mark, which a constant may have.
        if (found < 0 || !texts[found].equals(normal)) {
            throw ValueProblems.notOneOf(texts, normal);
        }
        return values[found];
    }

    @Override
    public E parseUtf8(byte[] text, int start, int end, ParseContext context) {
        int found = find(text, start, end);
        return found >= 0 ? values[found] : parse(Utf8.decode(text, start, end), context);
    }

    /** The ordinal of the constant that has exactly this text, or -1. */
    private int find(byte[] text, int start, int end) {
        int bucket = bucketOf(text, start, end);
        while (buckets[bucket] != 0) {
            byte[] known = utf8[buckets[bucket] - 1];
            if (Arrays.equals(known, 0, known.length, text, start, end)) {
                break;
            }
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        return buckets[bucket] - 1;
    }

    private int bucketOf(byte[] text, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = hash * 31 + text[i];
        }
        return hash & (buckets.length - 1);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The tables are built from the same constants, in order.
    public String format(E value, FormatContext context) {
        return texts[value.ordinal()];
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public int formatAscii(E value, byte[] buffer, int position) {
        if (!plain[value.ordinal()]) {
            return -1;
        }
        byte[] bytes = utf8[value.ordinal()];
        System.arraycopy(bytes, 0, buffer, position, bytes.length);
        return position + bytes.length;
    }

    @Override
    public boolean collapses() {
        return base.collapses();
    }
}
