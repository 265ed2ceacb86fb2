package io.github.xsdtwin.runtime;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:time}, such as {@code 09:30:00}. */
public final class XsTime extends XsTemporal {
    static final int PARTS = TemporalFields.TIME;

    XsTime(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code 09:30:00}.
     *
     * @throws DateTimeParseException if it is no {@code xs:time}
     */
    public static XsTime parse(CharSequence text) {
        return new XsTime(TemporalParser.parse(text.toString(), PARTS, "time"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsTime parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsTime of(LocalTime value) {
        return new XsTime(TemporalFields.of(1, 1, 1, value));
    }

    /** A value with the same offset. */
    public static XsTime of(OffsetTime value) {
        return of(value.toLocalTime()).withOffset(value.getOffset());
    }

    /** The time as written, whatever the offset. 24:00:00 is midnight. */
    public LocalTime toLocalTime() {
        return fields.toLocalTime();
    }

    /** The time and offset. Throws {@link DateTimeException} if there is no offset. */
    public OffsetTime toOffsetTime() {
        return toLocalTime().atOffset(requiredOffset());
    }

    /** The same fields with another offset, or with none for null. */
    public XsTime withOffset(@Nullable ZoneOffset offset) {
        return new XsTime(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
