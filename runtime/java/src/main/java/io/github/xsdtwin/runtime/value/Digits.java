package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Words;

/** Writes numbers as ASCII. */
final class Digits {
    /** A long holds every number of this many digits. */
    static final int SAFE_IN_LONG = 18;

    private static final long[] POWERS_OF_TEN = new long[SAFE_IN_LONG + 1];
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030_3030_3030_3030L;

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private Digits() {}

    /** How many digits a number that is not negative has. */
    static int count(long size) {
        // 1233 / 4096 is just below the logarithm of 2.
        int fewest = ((Long.SIZE - Long.numberOfLeadingZeros(size | 1)) * 1233) >> 12;
        return (size | 1) >= POWERS_OF_TEN[fewest] ? fewest + 1 : fewest;
    }

    /**
     * Writes {@code unscaled / 10^scale} with exactly {@code scale} digits after the point, and returns the position
     * after them. Up to eight more bytes are overwritten.
     */
    static int write(long unscaled, int scale, byte[] buffer, int position) {
        if (unscaled == Long.MIN_VALUE) {
            return withPoint(Chars.copy("-9223372036854775808", buffer, position), scale, buffer);
        }
        buffer[position] = '-';
        int first = unscaled < 0 ? position + 1 : position;
        long size = Math.abs(unscaled);
        int count = Math.max(count(size), scale + 1);
        if (count > Long.BYTES) {
            return withPoint(writePadded(size, count, buffer, first), scale, buffer);
        }
        long digits = eightDigits((int) size);
        Words.set(buffer, first, digits >>> ((Long.BYTES - count) * Byte.SIZE));
        if (scale == 0) {
            return first + count;
        }
        long fraction = digits >>> ((Long.BYTES - scale) * Byte.SIZE);
        Words.set(buffer, first + count - scale, (fraction << Byte.SIZE) | '.');
        return first + count + 1;
    }

    private static int withPoint(int end, int scale, byte[] buffer) {
        if (scale == 0) {
            return end;
        }
        System.arraycopy(buffer, end - scale, buffer, end - scale + 1, scale);
        buffer[end - scale] = '.';
        return end + 1;
    }

    /** Writes exactly {@code count} digits. */
    private static int writePadded(long size, int count, byte[] buffer, int position) {
        if (count <= Long.BYTES) {
            Words.set(buffer, position, eightDigits((int) size) >>> ((Long.BYTES - count) * Byte.SIZE));
        } else {
            int last = writePadded(size / EIGHT_DIGITS, count - Long.BYTES, buffer, position);
            Words.set(buffer, last, eightDigits((int) (size % EIGHT_DIGITS)));
        }
        return position + count;
    }

    /**
     * A number below 10^8 as ASCII, with its first digit in the lowest byte. It is split into halves, pairs and digits,
     * and each step divides all its parts with one multiplication.
     */
    private static long eightDigits(int size) {
        long halves = (size / 10_000) | ((long) (size % 10_000) << 32);
        long hundreds = ((halves * 10_486) >>> 20) & 0x7F_0000_007FL;
        long pairs = hundreds | (halves - 100 * hundreds) << 16;
        long tens = ((pairs * 103) >>> 10) & 0xF_000F_000F_000FL;
        return (tens | (pairs - 10 * tens) << 8) + ZEROS;
    }
}
