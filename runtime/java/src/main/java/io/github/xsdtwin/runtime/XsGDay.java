package io.github.xsdtwin.runtime;

import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:gDay}, such as {@code ---17}. */
public final class XsGDay extends XsTemporal {
    static final int PARTS = TemporalFields.DAY;

    XsGDay(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code ---17}.
     *
     * @throws DateTimeParseException if it is no {@code xs:gDay}
     */
    public static XsGDay parse(CharSequence text) {
        return new XsGDay(TemporalParser.parse(text.toString(), PARTS, "gDay"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsGDay parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsGDay of(int day) {
        return new XsGDay(TemporalFields.of(1, 1, MonthDay.of(1, day).getDayOfMonth(), LocalTime.MIDNIGHT));
    }

    /** The day of the month, from 1 to 31. */
    public int day() {
        return fields.day();
    }

    /** The same fields with another offset, or with none for null. */
    public XsGDay withOffset(@Nullable ZoneOffset offset) {
        return new XsGDay(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
