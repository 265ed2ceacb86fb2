package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.XsDuration;
import io.github.xsdtwin.runtime.internal.xml.Utf8;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;

/** {@code xs:duration}. */
final class DurationType extends ScalarType<XsDuration> {
    DurationType() {
        super("duration", XsDuration.class);
    }

    @Override
    XsDuration parseWord(byte[] text, int start, int end) {
        try {
            return XsDuration.parse(Utf8.decode(text, start, end));
        } catch (DateTimeException e) {
            throw bad(text, start, end);
        }
    }

    @Override
    public String format(XsDuration value, FormatContext context) {
        return value.toString();
    }

    /** Tries the value's own text, then every choice of the units that can hold it. */
    @Override
    Spellings spell(XsDuration value, Spellings before, FormatContext context) {
        BigInteger months = value.totalMonths().abs();
        BigDecimal seconds = value.totalSeconds().abs();
        BigDecimal whole = seconds.setScale(0, RoundingMode.DOWN);
        String fraction = seconds.subtract(whole).toPlainString().substring(1);
        Spellings start = before.then(value.toString().startsWith("-") ? "-P" : "P");
        Spellings all = before.then(value.toString());
        for (int count = 1; count <= 6; count++) {
            for (int units = 1; units < 64; units++) {
                if (Integer.bitCount(units) == count) {
                    all = all.or(inUnits(units, months, whole.toBigInteger(), fraction, start));
                }
            }
        }
        return all;
    }

    /** Bit 0 of {@code units} stands for years, and bit 5 for seconds. */
    private static Spellings inUnits(
            int units, BigInteger months, BigInteger seconds, String fraction, Spellings start) {
        int[] sizes = {12, 1, 86_400, 3600, 60, 1};
        BigInteger[] left = {months, seconds};
        Spellings text = start;
        for (int unit = 0; unit < 6; unit++) {
            if (unit == 3 && units >= 8) {
                text = text.then("T");
            }
            if ((units >> unit & 1) != 0) {
                int pool = unit < 2 ? 0 : 1;
                BigInteger[] amount = left[pool].divideAndRemainder(BigInteger.valueOf(sizes[unit]));
                left[pool] = amount[1];
                text = text.zeros().then(amount[0].toString());
                if (unit == 5) {
                    text = fraction.isEmpty()
                            ? text.zeroFraction()
                            : text.then(fraction).zeros();
                }
                text = text.then("YMDHMS".substring(unit, unit + 1));
            }
        }
        boolean complete = left[0].signum() == 0 && left[1].signum() == 0 && (fraction.isEmpty() || units >= 32);
        return complete ? text : text.none();
    }
}
