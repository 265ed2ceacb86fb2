package io.github.xsdtwin.runtime.value;

/** An integer type whose range fits in a long. */
abstract class FixedIntegerType<T extends Number> extends ScalarType<T> {
    private final long min;
    private final long max;

    FixedIntegerType(String name, Class<T> valueClass, long min, long max) {
        super(name, valueClass);
        this.min = min;
        this.max = max;
    }

    final long parseLong(byte[] text, int start, int end) {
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
    public final String format(T value, FormatContext context) {
        return Long.toString(checked(value));
    }

    @Override
    public final int formatAscii(T value, byte[] buffer, int position) {
        return Digits.write(checked(value), 0, buffer, position);
    }

    @Override
    final Spellings spell(T value, Spellings before, FormatContext context) {
        return NumberSpellings.integer(format(value, context), before);
    }

    private long checked(T boxed) {
        long value = boxed.longValue();
        if (value < min || value > max) {
            throw outOfRange(Long.toString(value));
        }
        return value;
    }

    private InvalidValueException outOfRange(String found) {
        return ValueProblems.outOfRange(name, Long.toString(min), Long.toString(max), found);
    }

    static final class OfByte extends FixedIntegerType<Byte> {
        OfByte() {
            super("byte", Byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE);
        }

        @Override
        Byte parseWord(byte[] text, int start, int end) {
            return (byte) parseLong(text, start, end);
        }
    }

    static final class OfShort extends FixedIntegerType<Short> {
        OfShort(String name, long min, long max) {
            super(name, Short.class, min, max);
        }

        @Override
        Short parseWord(byte[] text, int start, int end) {
            return (short) parseLong(text, start, end);
        }
    }

    static final class OfInt extends FixedIntegerType<Integer> {
        OfInt(String name, long min, long max) {
            super(name, Integer.class, min, max);
        }

        @Override
        Integer parseWord(byte[] text, int start, int end) {
            return (int) parseLong(text, start, end);
        }
    }

    static final class OfLong extends FixedIntegerType<Long> {
        OfLong(String name, long min, long max) {
            super(name, Long.class, min, max);
        }

        @Override
        Long parseWord(byte[] text, int start, int end) {
            return parseLong(text, start, end);
        }
    }
}
