package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.Utf8;

/** An integer type whose range fits in a long. */
final class FixedIntegerType<T extends Number> extends ScalarType<T> implements PrimitiveType {
    private final long min;
    private final long max;

    FixedIntegerType(String name, Class<T> valueClass, long min, long max) {
        super(name, valueClass);
        this.min = min;
        this.max = max;
    }

    @Override
    T parseWord(byte[] text, int start, int end) {
        long value = parseLong(text, start, end);
        Class<T> type = valueClass();
        if (type == Integer.class) {
            return type.cast((int) value);
        } else if (type == Long.class) {
            return type.cast(value);
        }
        return type == Short.class ? type.cast((short) value) : type.cast((byte) value);
    }

    @Override
    public Kind kind() {
        return Kind.INTEGER;
    }

    @Override
    public long parseBits(byte[] text, int start, int end, int maxLength) {
        int first = Chars.trimStart(text, start, end);
        return parseLong(text, first, wordEnd(text, first, end, maxLength));
    }

    private long parseLong(byte[] text, int start, int end) {
        boolean negative = text[start] == '-';
        int first = negative || text[start] == '+' ? start + 1 : start;
        if (first == end) {
            throw bad(text, start, end);
        }
        long sum = 0;
        for (int i = first; i < end; i++) {
            int digit = text[i] - '0';
            if (digit < 0 || digit > 9) {
                throw bad(text, start, end);
            }
            sum = sum * 10 + digit;
        }
        long value = negative ? -sum : sum;
        if (value < min || value > max || (end - first > Digits.SAFE_IN_LONG && overflows(text, start, end))) {
            throw outOfRange(Utf8.decode(text, start, end));
        }
        return value;
    }

    private static boolean overflows(byte[] number, int start, int end) {
        try {
            Long.parseLong(Utf8.ascii(number, start, end));
            return false;
        } catch (NumberFormatException e) {
            return true;
        }
    }

    @Override
    public String format(T value, FormatContext context) {
        return Long.toString(checked(value.longValue()));
    }

    @Override
    public int formatAscii(T value, byte[] buffer, int position) {
        return formatBits(value.longValue(), buffer, position);
    }

    @Override
    public int formatBits(long bits, byte[] buffer, int position) {
        return Digits.write(checked(bits), 0, buffer, position);
    }

    @Override
    Spellings spell(T value, Spellings before, FormatContext context) {
        return NumberSpellings.integer(format(value, context), before);
    }

    private long checked(long value) {
        if (value < min || value > max) {
            throw outOfRange(Long.toString(value));
        }
        return value;
    }

    private InvalidValueException outOfRange(String found) {
        return ValueProblems.outOfRange(name, Long.toString(min), Long.toString(max), found);
    }
}
