package io.github.xsdtwin.runtime.value;

import java.math.BigInteger;

/**
 * The decimal {@code digits * 10^exponent} with the fewest digits that reads back as a given float or double, and the
 * nearest of those. The platforms' own conversions differ from each other and from one version to the next.
 */
record ShortestDecimal(long digits, int exponent) {
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final double LOG_2 = 0.30102999566398120;
    private static final double LOG_THREE_QUARTERS = -0.12493873660829995;

    /** The powers of ten that a double holds exactly: 0 to 22. */
    static double powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** For a finite value that is not negative. */
    static ShortestDecimal of(double value, boolean single) {
        // No two decimals of up to 15 digits (6 for a float) read as the same value, so any such match is the answer.
        double limit = single ? 1e6 : 1e15;
        for (int scale = 0; scale <= 10 && value * POWERS_OF_TEN[scale] < limit; scale++) {
            double digits = Math.rint(value * POWERS_OF_TEN[scale]);
            double back = digits / POWERS_OF_TEN[scale];
            if (single ? (float) back == (float) value : back == value) {
                return stripped((long) digits, -scale);
            }
        }
        int fractionBits = single ? 23 : 52;
        long bits = single ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value);
        long fraction = bits & ((1L << fractionBits) - 1);
        int biased = (int) (bits >> fractionBits);
        return search(
                biased == 0 ? fraction : fraction | (1L << fractionBits),
                Math.max(biased, 1) - (single ? 150 : 1075),
                fraction == 0 && biased > 1);
    }

    /**
     * Giulietti's Schubfach method in exact arithmetic: at the right power of ten, the interval that rounds to
     * {@code mantissa * 2^twos} holds at least one whole number and at most one multiple of ten.
     */
    private static ShortestDecimal search(long mantissa, int twos, boolean narrowBelow) {
        int tens = (int) Math.floor(twos * LOG_2 + (narrowBelow ? LOG_THREE_QUARTERS : 0));
        BigInteger numerator = BigInteger.TEN.pow(Math.max(-tens, 0)).shiftLeft(Math.max(twos, 0));
        BigInteger denominator = BigInteger.TEN.pow(Math.max(tens, 0)).shiftLeft(Math.max(-twos, 0));
        // These three count quarters. An odd mantissa loses ties, so its interval leaves out the ends.
        long low = scale(4 * mantissa - (narrowBelow ? 1 : 2), numerator, denominator) + (mantissa & 1);
        long middle = scale(4 * mantissa, numerator, denominator);
        long high = scale(4 * mantissa + 2, numerator, denominator) - (mantissa & 1);

        long below = middle / 4;
        long round = below / 10 * 10;
        if (below >= 10 && (low <= 4 * round || 4 * (round + 10) <= high)) {
            return stripped(low <= 4 * round ? round : round + 10, tens);
        }
        boolean nearerBelow = middle % 4 < 2 || (middle % 4 == 2 && below % 2 == 0);
        boolean down = low <= 4 * below && (nearerBelow || 4 * (below + 1) > high);
        return stripped(down ? below : below + 1, tens);
    }

    /** Rounds to odd, which keeps every comparison with an even number exact. */
    private static long scale(long value, BigInteger numerator, BigInteger denominator) {
        BigInteger[] result = BigInteger.valueOf(value).multiply(numerator).divideAndRemainder(denominator);
        return result[0].longValue() | result[1].signum();
    }

    private static ShortestDecimal stripped(long digits, int exponent) {
        long rest = digits;
        int tens = exponent;
        while (rest != 0 && rest % 10 == 0) {
            rest /= 10;
            tens++;
        }
        return new ShortestDecimal(rest, tens);
    }

    /** Writes 0.00001 up to 999999999999999 without an exponent, and the rest as 1.5E-7. */
    int write(byte[] buffer, int position) {
        int afterFirst = 0;
        for (long rest = digits; rest >= 10; rest /= 10) {
            afterFirst++;
        }
        int magnitude = exponent + afterFirst;
        if (magnitude < -5 || magnitude >= 15) {
            int at = Digits.write(digits, afterFirst, buffer, position);
            buffer[at] = 'E';
            return Digits.write(magnitude, 0, buffer, at + 1);
        }
        return exponent > 0
                ? Digits.write(digits * (long) POWERS_OF_TEN[exponent], 0, buffer, position)
                : Digits.write(digits, -exponent, buffer, position);
    }
}
