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

    public static final long HIGH_BITS = 0x8080808080808080L;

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

    /**
     * Whether two ranges of at least one byte are the same. It reads no further than a word past the first difference.
     * Names are short, and a loop would take longer to set up than to run.
     */
    public static boolean same(byte[] one, int start, byte[] other, int otherStart, int length) {
        long first = at(one, start) ^ at(other, otherStart);
        if (length <= 8) {
            return (first & mask(length)) == 0;
        }
        return first == 0
                && (length <= 16 || sameMiddle(one, start, other, otherStart, length))
                && at(one, start + length - 8) == at(other, otherStart + length - 8);
    }

    private static boolean sameMiddle(byte[] one, int start, byte[] other, int otherStart, int length) {
        if (at(one, start + 8) != at(other, otherStart + 8)) {
            return false;
        }
        for (int done = 16; done < length - 8; done += 8) {
            if (at(one, start + done) != at(other, otherStart + done)) {
                return false;
            }
        }
        return true;
    }

    /** Where a byte first stands in a range; at or past the end if it does not. */
    public static int indexOf(byte[] bytes, int start, int end, int wanted) {
        int at = start;
        long found = equalTo(at(bytes, at), wanted);
        while (found == 0 && at + 8 < end) {
            at += 8;
            found = equalTo(at(bytes, at), wanted);
        }
        return at + firstSet(found);
    }
}
