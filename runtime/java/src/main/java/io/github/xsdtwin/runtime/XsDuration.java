package io.github.xsdtwin.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable {@code xs:duration} of any size, such as {@code P1Y2M3DT4H5M6.7S}. It keeps its spelling.
 * Two are equal when they have the same months and the same seconds: {@code P1Y} equals {@code P12M}, and {@code P1D}
 * equals {@code PT24H}.
 */
public final class XsDuration {
    /** A duration of no time. */
    public static final XsDuration ZERO = new XsDuration("PT0S");

    private static final String UNITS = "YMDTHMS";
    private static final int TIME_MARK = 3;
    private static final int SECONDS = 6;

    private final String text;

    private XsDuration(String text) {
        this.text = text;
    }

    /**
     * Reads text such as {@code PT1H30M}.
     *
     * @throws DateTimeParseException if it is no {@code xs:duration}
     */
    public static XsDuration parse(CharSequence text) {
        String string = text.toString();
        if (!scan(string, null)) {
            throw new DateTimeParseException("expected an xs:duration, found \"" + string + '"', string, 0);
        }
        return new XsDuration(string);
    }

    /** The same length of time, in days, hours, minutes and seconds. */
    public static XsDuration of(Duration duration) {
        BigDecimal seconds = BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
        BigDecimal[] days = seconds.abs().divideAndRemainder(BigDecimal.valueOf(86_400));
        int whole = days[1].intValue();
        BigDecimal rest = days[1].remainder(BigDecimal.valueOf(60)).stripTrailingZeros();
        String time = part(whole / 3600, 'H')
                + part(whole / 60 % 60, 'M')
                + (rest.signum() == 0 ? "" : rest.toPlainString() + 'S');
        return of(seconds.signum() < 0, part(days[0].longValue(), 'D') + (time.isEmpty() ? "" : 'T' + time));
    }

    /**
     * The same years, months and days.
     *
     * @throws DateTimeException if some of them are positive and some negative
     */
    public static XsDuration of(Period period) {
        Period size = period.isNegative() ? period.negated() : period;
        if (size.isNegative()) {
            throw new DateTimeException("an xs:duration has one sign for all its parts, found " + period);
        }
        return of(
                period.isNegative(),
                part(size.getYears(), 'Y') + part(size.getMonths(), 'M') + part(size.getDays(), 'D'));
    }

    private static XsDuration of(boolean negative, String parts) {
        return parts.isEmpty() ? ZERO : new XsDuration((negative ? "-P" : "P") + parts);
    }

    private static String part(long amount, char unit) {
        return amount == 0 ? "" : Long.toString(amount) + unit;
    }

    /** The years and months, in months, with the duration's sign. */
    public BigInteger totalMonths() {
        return total(new int[] {12, 1, 0, 0, 0, 0, 0}).toBigInteger();
    }

    /** The days, hours, minutes and seconds, in seconds, with the duration's sign. */
    public BigDecimal totalSeconds() {
        BigDecimal seconds = total(new int[] {0, 0, 86_400, 0, 3600, 60, 1}).stripTrailingZeros();
        return seconds.scale() < 0 ? seconds.setScale(0) : seconds;
    }

    /**
     * The length of time, with 24 hours to a day and without digits finer than a nanosecond.
     *
     * @throws DateTimeException if it has years or months, whose length varies, or is too long
     */
    public Duration toDuration() {
        BigDecimal seconds = totalSeconds();
        if (totalMonths().signum() != 0 || seconds.toBigInteger().abs().bitLength() > 63) {
            throw new DateTimeException(text + " has months or is too long for a Duration");
        }
        return Duration.ofSeconds(
                seconds.longValue(),
                seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
    }

    /**
     * The years, months and days.
     *
     * @throws DateTimeException if it has part of a day, or is too long
     */
    public Period toPeriod() {
        BigDecimal[] days = totalSeconds().divideAndRemainder(BigDecimal.valueOf(86_400));
        BigInteger months = totalMonths();
        if (days[1].signum() != 0
                || months.bitLength() > 31
                || days[0].toBigInteger().bitLength() > 31) {
            throw new DateTimeException(text + " has part of a day or is too long for a Period");
        }
        return Period.of(0, months.intValue(), days[0].intValue()).normalized();
    }

    private BigDecimal total(int[] weights) {
        String[] amounts = {"0", "0", "0", "0", "0", "0", "0"};
        scan(text, amounts);
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < weights.length; i++) {
            sum = sum.add(new BigDecimal(amounts[i]).multiply(BigDecimal.valueOf(weights[i])));
        }
        return text.charAt(0) == '-' ? sum.negate() : sum;
    }

    /** Checks the text, and puts each amount at the index of its unit. */
    private static boolean scan(String text, String @Nullable [] amounts) {
        int at = text.startsWith("-") ? 1 : 0;
        if (!text.startsWith("P", at++) || text.endsWith("P") || text.endsWith("T")) {
            return false;
        }
        for (int next = 0; at < text.length(); at++) {
            int start = at;
            at = skipDigits(text, at);
            boolean fraction = text.startsWith(".", at);
            if (fraction) {
                at = skipDigits(text, at + 1);
            }
            int unit = at < text.length() ? UNITS.indexOf(text.charAt(at), next) : -1;
            if (unit < 0
                    || (unit == TIME_MARK) != (at == start)
                    || (unit > TIME_MARK && next <= TIME_MARK)
                    || (fraction && (unit != SECONDS || text.charAt(at - 1) == '.'))) {
                return false;
            }
            if (amounts != null && unit != TIME_MARK) {
                amounts[unit] = text.substring(start, at);
            }
            next = unit + 1;
        }
        return true;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsDuration that
                && (text.equals(that.text)
                        || (totalMonths().equals(that.totalMonths())
                                && totalSeconds().compareTo(that.totalSeconds()) == 0));
    }

    @Override
    public int hashCode() {
        return totalMonths().hashCode() * 31 + totalSeconds().hashCode();
    }

    /** The value as XML spells it. */
    @Override
    public String toString() {
        return text;
    }
}
