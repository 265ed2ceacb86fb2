package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.math.BigDecimal;

/** {@code xs:decimal}, spelled without an exponent and with the scale it has. */
final class DecimalType extends ScalarType<BigDecimal> {
    /** Keeps a value such as 1E+999999999 from filling the heap with zeros. */
    private static final int MAX_PADDING = 1_000_000;

    DecimalType() {
        super("decimal", BigDecimal.class);
    }

    @Override
    BigDecimal parseWord(byte[] text, int start, int end) {
        int first = text[start] == '-' || text[start] == '+' ? start + 1 : start;
        int point = -1;
        long sum = 0;
        for (int i = first; i < end; i++) {
            byte c = text[i];
            if (Chars.isDigit(c)) {
                sum = sum * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                throw bad(text, start, end);
            }
        }
        int digits = end - first - (point < 0 ? 0 : 1);
        if (digits == 0) {
            throw bad(text, start, end);
        }
        return digits <= Digits.SAFE_IN_LONG
                ? BigDecimal.valueOf(text[start] == '-' ? -sum : sum, point < 0 ? 0 : end - point - 1)
                : new BigDecimal(Utf8.decode(text, start, end));
    }

    @Override
    public String format(BigDecimal value, FormatContext context) {
        if (value.scale() < -MAX_PADDING || value.scale() - value.precision() > MAX_PADDING) {
            throw ValueProblems.expected("an xs:decimal that can be written without an exponent", value.toString());
        }
        return value.toPlainString();
    }

    @Override
    public int formatAscii(BigDecimal value, byte[] buffer, int position) {
        int scale = value.scale();
        if (scale < 0 || scale > Digits.SAFE_IN_LONG || value.precision() > Digits.SAFE_IN_LONG) {
            return -1;
        }
        // Unlike unscaledValue(), this makes no BigInteger.
        return Digits.write(value.scaleByPowerOfTen(scale).longValue(), scale, buffer, position);
    }

    @Override
    Spellings spell(BigDecimal value, Spellings before, FormatContext context) {
        return NumberSpellings.decimal(format(value, context), before);
    }
}
