package io.github.xsdtwin.runtime;

import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:gYearMonth}, such as {@code 2024-05}. */
public final class XsGYearMonth extends XsTemporal {
    static final int PARTS = TemporalFields.YEAR | TemporalFields.MONTH;

    XsGYearMonth(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code 2024-05}.
     *
     * @throws DateTimeParseException if it is no {@code xs:gYearMonth}
     */
    public static XsGYearMonth parse(CharSequence text) {
        return new XsGYearMonth(TemporalParser.parse(text.toString(), PARTS, "gYearMonth"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsGYearMonth parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsGYearMonth of(YearMonth value) {
        return new XsGYearMonth(TemporalFields.of(value.getYear(), value.getMonthValue(), 1, LocalTime.MIDNIGHT));
    }

    /** A value with no offset. */
    public static XsGYearMonth of(int year, int month) {
        return of(YearMonth.of(year, month));
    }

    /** The year and month, whatever the offset. */
    public YearMonth toYearMonth() {
        return YearMonth.of(fields.isoYear(), fields.month());
    }

    /** The same fields with another offset, or with none for null. */
    public XsGYearMonth withOffset(@Nullable ZoneOffset offset) {
        return new XsGYearMonth(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
