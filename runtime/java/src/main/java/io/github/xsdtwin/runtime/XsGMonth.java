package io.github.xsdtwin.runtime;

import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:gMonth}, such as {@code --05}. */
public final class XsGMonth extends XsTemporal {
    static final int PARTS = TemporalFields.MONTH;

    XsGMonth(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code --05}.
     *
     * @throws DateTimeParseException if it is no {@code xs:gMonth}
     */
    public static XsGMonth parse(CharSequence text) {
        return new XsGMonth(TemporalParser.parse(text.toString(), PARTS, "gMonth"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsGMonth parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsGMonth of(Month value) {
        return new XsGMonth(TemporalFields.of(1, value.getValue(), 1, LocalTime.MIDNIGHT));
    }

    /** A value with no offset. */
    public static XsGMonth of(int month) {
        return of(Month.of(month));
    }

    /** The month, whatever the offset. */
    public Month toMonth() {
        return Month.of(fields.month());
    }

    /** The same fields with another offset, or with none for null. */
    public XsGMonth withOffset(@Nullable ZoneOffset offset) {
        return new XsGMonth(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
