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

    /** Those that a long holds. */
    private static final long[] POWERS_OF_FIVE = new long[28];

    private static final double LOG_2 = 0.30102999566398120;
    private static final double LOG_THREE_QUARTERS = -0.12493873660829995;

    static {
        POWERS_OF_FIVE[0] = 1;
        for (int i = 1; i < POWERS_OF_FIVE.length; i++) {
            POWERS_OF_FIVE[i] = 5 * POWERS_OF_FIVE[i - 1];
        }
    }

    /** The powers of ten that a double holds exactly: 0 to 22. */
    static double powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** For a finite value that is not negative. */
    static ShortestDecimal of(double value, boolean single) {
        // A whole number that is exact with its neighbours has no shorter spelling than its own digits.
        if (value < (single ? 1 << 24 : 1L << 53) && value == Math.rint(value)) {
            return stripped((long) value, 0);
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
        // These three count quarters. An odd mantissa loses ties, so its interval leaves out the ends.
        long low = scale(4 * mantissa - (narrowBelow ? 1 : 2), twos, tens) + (mantissa & 1);
        long middle = scale(4 * mantissa, twos, tens);
        long high = scale(4 * mantissa + 2, twos, tens) - (mantissa & 1);

        long below = middle / 4;
        long round = below / 10 * 10;
        if (below >= 10 && (low <= 4 * round || 4 * (round + 10) <= high)) {
            return stripped(low <= 4 * round ? round : round + 10, tens);
        }
        boolean nearerBelow = middle % 4 < 2 || (middle % 4 == 2 && below % 2 == 0);
        boolean down = low <= 4 * below && (nearerBelow || 4 * (below + 1) > high);
        return stripped(down ? below : below + 1, tens);
    }

    /** Gives {@code value * 2^twos / 10^tens}, rounded to odd, which keeps every comparison with an even number exact. */
    private static long scale(long value, int twos, int tens) {
        int shift = tens - twos;
        if (tens > 0 || -tens >= POWERS_OF_FIVE.length || shift <= 0 || shift >= Long.SIZE) {
            return scaleSlowly(value, twos, tens);
        }
        long high = Math.multiplyHigh(value, POWERS_OF_FIVE[-tens]);
        long low = value * POWERS_OF_FIVE[-tens];
        return high << (Long.SIZE - shift) | low >>> shift | (low << (Long.SIZE - shift) == 0 ? 0 : 1);
    }

    private static long scaleSlowly(long value, int twos, int tens) {
        BigInteger numerator = BigInteger.TEN.pow(Math.max(-tens, 0)).shiftLeft(Math.max(twos, 0));
        BigInteger denominator = BigInteger.TEN.pow(Math.max(tens, 0)).shiftLeft(Math.max(-twos, 0));
        BigInteger[] result = BigInteger.valueOf(value).multiply(numerator).divideAndRemainder(denominator);
        return result[0].longValue() | result[1].signum();
    }

    private static ShortestDecimal stripped(long digits, int exponent) {
        long rest = digits;
        int tens = exponent;
        while (rest != 0 && rest % 10_000 == 0) {
            rest /= 10_000;
            tens += 4;
        }
        while (rest != 0 && rest % 10 == 0) {
            rest /= 10;
            tens++;
        }
        return new ShortestDecimal(rest, tens);
    }

    /** Writes 0.00001 up to 999999999999999 without an exponent, and the rest as 1.5E-7. */
    int write(byte[] buffer, int position) {
        int afterFirst = Digits.count(digits) - 1;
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
