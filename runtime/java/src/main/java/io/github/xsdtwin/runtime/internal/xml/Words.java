package io.github.xsdtwin.runtime.internal.xml;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes at a time. A word has its first byte lowest. An array that is read in words has {@link #SLACK}
 * bytes after its content.
 */
public final class Words {
    public static final int SLACK = 16;

    /** Times a byte, this gives a word of eight of them. */
    public static final long EACH = 0x0101010101010101L;

    public static final long HIGH_BITS = 0x80 * EACH;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long at(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    public static void set(byte[] bytes, int index, long word) {
        LONGS.set(bytes, index, word);
    }

    /** The bits of a word's first bytes, for a count from 1 to 8. */
    public static long mask(int count) {
        return -1L >>> (Long.SIZE - 8 * count);
    }

    /** The high bit of each byte that is the given one. */
    public static long equalTo(long word, int wanted) {
        long differences = word ^ (wanted * EACH);
        return ~(((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences) & HIGH_BITS;
    }

    /** The index of the first byte that is not zero, or 8. */
    public static int firstSet(long word) {
        return Long.numberOfTrailingZeros(word) >>> 3;
    }

    /** Whether two ranges of at least one byte are the same. It reads no further than the first difference. */
    public static boolean same(byte[] one, int start, byte[] other, int otherStart, int length) {
        int done = 0;
        for (; length - done > 8; done += 8) {
            if (at(one, start + done) != at(other, otherStart + done)) {
                return false;
            }
        }
        return ((at(one, start + done) ^ at(other, otherStart + done)) & mask(length - done)) == 0;
    }

    /** Whether a range holds the byte. */
    public static boolean contains(byte[] bytes, int start, int end, int wanted) {
        for (int at = start; at < end; at += 8) {
            long found = equalTo(at(bytes, at), wanted);
            if (found != 0) {
                return at + firstSet(found) < end;
            }
        }
        return false;
    }
}
