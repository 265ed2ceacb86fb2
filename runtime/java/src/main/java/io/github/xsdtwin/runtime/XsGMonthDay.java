package io.github.xsdtwin.runtime;

import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:gMonthDay}, such as {@code --05-17}. */
public final class XsGMonthDay extends XsTemporal {
    static final int PARTS = TemporalFields.MONTH | TemporalFields.DAY;

    XsGMonthDay(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code --05-17}.
     *
     * @throws DateTimeParseException if it is no {@code xs:gMonthDay}
     */
    public static XsGMonthDay parse(CharSequence text) {
        return new XsGMonthDay(TemporalParser.parse(text.toString(), PARTS, "gMonthDay"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsGMonthDay parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsGMonthDay of(MonthDay value) {
        return new XsGMonthDay(TemporalFields.of(1, value.getMonthValue(), value.getDayOfMonth(), LocalTime.MIDNIGHT));
    }

    /** A value with no offset. */
    public static XsGMonthDay of(int month, int day) {
        return of(MonthDay.of(month, day));
    }

    /** The month and day, whatever the offset. */
    public MonthDay toMonthDay() {
        return MonthDay.of(fields.month(), fields.day());
    }

    /** The same fields with another offset, or with none for null. */
    public XsGMonthDay withOffset(@Nullable ZoneOffset offset) {
        return new XsGMonthDay(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
