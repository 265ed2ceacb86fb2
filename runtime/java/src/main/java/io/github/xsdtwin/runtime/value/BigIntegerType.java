package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.math.BigInteger;

/** {@code xs:integer} and {@code xs:unsignedLong}. */
final class BigIntegerType extends ScalarType<BigInteger> {
    private final boolean unsignedLong;

    BigIntegerType(String name, boolean unsignedLong) {
        super(name, BigInteger.class);
        this.unsignedLong = unsignedLong;
    }

    @Override
    BigInteger parseWord(byte[] text, int start, int end) {
        int first = text[start] == '-' || text[start] == '+' ? start + 1 : start;
        if (first == end) {
            throw bad(text, start, end);
        }
        long sum = 0;
        for (int i = first; i < end; i++) {
            if (!Chars.isDigit(text[i])) {
                throw bad(text, start, end);
            }
            sum = sum * 10 + (text[i] - '0');
        }
        BigInteger value = end - first <= Digits.SAFE_IN_LONG
                ? BigInteger.valueOf(text[start] == '-' ? -sum : sum)
                : new BigInteger(Utf8.decode(text, start, end));
        if (!inRange(value)) {
            throw outOfRange(Utf8.decode(text, start, end));
        }
        return value;
    }

    @Override
    public String format(BigInteger value, FormatContext context) {
        if (!inRange(value)) {
            throw outOfRange(value.toString());
        }
        return value.toString();
    }

    @Override
    public int formatAscii(BigInteger value, byte[] buffer, int position) {
        return value.bitLength() < 64 && inRange(value) ? Digits.write(value.longValue(), 0, buffer, position) : -1;
    }

    @Override
    Spellings spell(BigInteger value, Spellings before, FormatContext context) {
        return NumberSpellings.integer(format(value, context), before);
    }

    private boolean inRange(BigInteger value) {
        return !unsignedLong || (value.signum() >= 0 && value.bitLength() <= 64);
    }

    private InvalidValueException outOfRange(String found) {
        return ValueProblems.outOfRange(name, "0", "18446744073709551615", found);
    }
}
