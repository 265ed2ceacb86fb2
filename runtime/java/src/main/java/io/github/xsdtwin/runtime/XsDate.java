package io.github.xsdtwin.runtime;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:date}, such as {@code 2024-05-17}. */
public final class XsDate extends XsTemporal {
    static final int PARTS = TemporalFields.DATE;

    XsDate(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code 2024-05-17}.
     *
     * @throws DateTimeParseException if it is no {@code xs:date}
     */
    public static XsDate parse(CharSequence text) {
        return new XsDate(TemporalParser.parse(text.toString(), PARTS, "date"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsDate parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsDate of(LocalDate value) {
        return new XsDate(
                TemporalFields.of(value.getYear(), value.getMonthValue(), value.getDayOfMonth(), LocalTime.MIDNIGHT));
    }

    /** A value with no offset. */
    public static XsDate of(int year, int month, int day) {
        return of(LocalDate.of(year, month, day));
    }

    /** The date as written, whatever the offset. */
    public LocalDate toLocalDate() {
        return fields.toLocalDate();
    }

    /** The same fields with another offset, or with none for null. */
    public XsDate withOffset(@Nullable ZoneOffset offset) {
        return new XsDate(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
