package io.github.xsdtwin.runtime;

import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:gYear}, such as {@code 2024}. */
public final class XsGYear extends XsTemporal {
    static final int PARTS = TemporalFields.YEAR;

    XsGYear(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code 2024}.
     *
     * @throws DateTimeParseException if it is no {@code xs:gYear}
     */
    public static XsGYear parse(CharSequence text) {
        return new XsGYear(TemporalParser.parse(text.toString(), PARTS, "gYear"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsGYear parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsGYear of(Year value) {
        return new XsGYear(TemporalFields.of(value.getValue(), 1, 1, LocalTime.MIDNIGHT));
    }

    /** A value with no offset. */
    public static XsGYear of(int year) {
        return of(Year.of(year));
    }

    /** The year, whatever the offset. */
    public Year toYear() {
        return Year.of(fields.isoYear());
    }

    /** The same fields with another offset, or with none for null. */
    public XsGYear withOffset(@Nullable ZoneOffset offset) {
        return new XsGYear(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
