package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.nio.charset.StandardCharsets;

/** {@code xs:float} and {@code xs:double}. */
final class FloatingType<T extends Number> extends ScalarType<T> implements PrimitiveType {
    private final boolean single;

    FloatingType(String name, Class<T> valueClass) {
        super(name, valueClass);
        single = valueClass == Float.class;
    }

    @Override
    T parseWord(byte[] text, int start, int end) {
        double value = parseDouble(text, start, end);
        return single ? valueClass().cast((float) value) : valueClass().cast(value);
    }

    @Override
    public Kind kind() {
        return Kind.FLOATING;
    }

    @Override
    public long parseBits(byte[] text, int start, int end, int maxLength) {
        int first = Chars.trimStart(text, start, end);
        return Double.doubleToRawLongBits(parseDouble(text, first, wordEnd(text, first, end, maxLength)));
    }

    private double parseDouble(byte[] text, int start, int end) {
        boolean negative = text[start] == '-';
        int first = negative || text[start] == '+' ? start + 1 : start;
        int at = first;
        int point = -1;
        long sum = 0;
        for (; at < end && (Chars.isDigit(text[at]) || (text[at] == '.' && point < 0)); at++) {
            if (text[at] == '.') {
                point = at;
            } else {
                sum = sum * 10 + (text[at] - '0');
            }
        }
        int digits = at - first - (point < 0 ? 0 : 1);
        if (digits == 0) {
            return special(text, start, end);
        }
        int exponent = (at == end ? 0 : exponent(text, start, at, end)) - (point < 0 ? 0 : at - point - 1);
        // When the digits and the power of ten are both exact, one operation rounds correctly.
        if (digits <= Digits.SAFE_IN_LONG
                && sum <= (single ? 1L << 24 : 1L << 53)
                && Math.abs(exponent) <= (single ? 10 : 22)) {
            double power = ShortestDecimal.powerOfTen(Math.abs(exponent));
            double size = exponent < 0 ? (double) sum / power : (double) sum * power;
            double rounded = single ? (float) size : size;
            return negative ? -rounded : rounded;
        }
        String checked = Utf8.decode(text, start, end);
        return single ? Float.parseFloat(checked) : Double.parseDouble(checked);
    }

    private int exponent(byte[] text, int start, int mark, int end) {
        int first = mark + 1 < end && (text[mark + 1] == '-' || text[mark + 1] == '+') ? mark + 2 : mark + 1;
        if ((text[mark] != 'E' && text[mark] != 'e') || first == end) {
            throw bad(text, start, end);
        }
        int exponent = 0;
        for (int i = first; i < end; i++) {
            if (!Chars.isDigit(text[i])) {
                throw bad(text, start, end);
            }
            exponent = Math.min(exponent * 10 + (text[i] - '0'), 100_000_000);
        }
        return text[mark + 1] == '-' ? -exponent : exponent;
    }

    private double special(byte[] text, int start, int end) {
        if (Chars.matches("INF", text, start, end)) {
            return Double.POSITIVE_INFINITY;
        } else if (Chars.matches("-INF", text, start, end)) {
            return Double.NEGATIVE_INFINITY;
        } else if (Chars.matches("NaN", text, start, end)) {
            return Double.NaN;
        }
        throw bad(text, start, end);
    }

    @Override
    public String format(T value, FormatContext context) {
        byte[] buffer = new byte[MAX_ASCII_LENGTH];
        return new String(buffer, 0, formatAscii(value, buffer, 0), StandardCharsets.ISO_8859_1);
    }

    @Override
    public int formatAscii(T value, byte[] buffer, int position) {
        return formatBits(Double.doubleToRawLongBits(value.doubleValue()), buffer, position);
    }

    @Override
    public int formatBits(long bits, byte[] buffer, int position) {
        double value = Double.longBitsToDouble(bits);
        if (!Double.isFinite(value)) {
            return Chars.copy(Double.isNaN(value) ? "NaN" : value > 0 ? "INF" : "-INF", buffer, position);
        }
        int at = position;
        if (bits < 0) {
            buffer[at++] = '-';
        }
        return ShortestDecimal.of(Math.abs(value), single).write(buffer, at);
    }

    @Override
    Spellings spell(T boxed, Spellings before, FormatContext context) {
        double value = boxed.doubleValue();
        return Double.isFinite(value)
                ? NumberSpellings.floating(value, single, before)
                : before.then(format(boxed, context));
    }
}
