package io.github.xsdtwin.runtime.value;

/** Writes numbers as ASCII. */
final class Digits {
    /** A long holds every number of this many digits. */
    static final int SAFE_IN_LONG = 18;

    private Digits() {}

    /** Writes {@code unscaled / 10^scale} with exactly {@code scale} digits after the point. */
    static int write(long unscaled, int scale, byte[] buffer, int position) {
        // The arithmetic is done on negative numbers, so that Long.MIN_VALUE does not overflow.
        long rest = unscaled < 0 ? unscaled : -unscaled;
        int count = 1;
        for (long limit = -10; count < 19 && rest <= limit; limit *= 10) {
            count++;
        }
        int first = position;
        if (unscaled < 0) {
            buffer[first++] = '-';
        }
        int end = first + (scale == 0 ? count : Math.max(count, scale + 1) + 1);
        int point = scale == 0 ? -1 : end - scale - 1;
        for (int at = end - 1; at >= first; at--) {
            if (at == point) {
                buffer[at] = '.';
            } else {
                long next = rest / 10;
                buffer[at] = (byte) ('0' + (next * 10 - rest));
                rest = next;
            }
        }
        return end;
    }
}
