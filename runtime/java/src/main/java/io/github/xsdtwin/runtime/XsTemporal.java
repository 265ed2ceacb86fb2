package io.github.xsdtwin.runtime;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable date or time of XML Schema, with or without an offset from UTC. It holds every valid value exactly.
 * Two are equal when their type, their fields and their offset are: {@code 12:00:00Z} is not {@code 13:00:00+01:00}.
 *
 * <p>Conversions to {@code java.time} drop digits finer than a nanosecond, and throw {@link DateTimeException} for a
 * year that it cannot hold. XML Schema 1.0 has no year 0: its year -0001 is the year 0 of {@code java.time}.
 */
public abstract sealed class XsTemporal
        permits XsDateTime, XsDate, XsTime, XsGYear, XsGYearMonth, XsGMonth, XsGMonthDay, XsGDay {
    final TemporalFields fields;

    XsTemporal(TemporalFields fields) {
        this.fields = fields;
    }

    abstract int parts();

    /**
     * For the runtime: reads ASCII from {@code start} up to {@code end} as one of the eight classes.
     *
     * @return the value, or null if the text is none of that class
     */
    public static <T extends XsTemporal> @Nullable T parseAscii(Class<T> type, byte[] text, int start, int end) {
        return type.cast(TemporalParser.parse(type, text, start, end));
    }

    /** The offset from UTC, if the value has one. */
    public final Optional<ZoneOffset> offset() {
        return fields.offset() == TemporalFields.NO_OFFSET
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds(fields.offset() * 60));
    }

    final ZoneOffset requiredOffset() {
        return offset().orElseThrow(() -> new DateTimeException(this + " has no offset; say which one to assume"));
    }

    /**
     * Writes what {@link #toString} gives as ASCII, if it is sure to fit in 41 bytes.
     *
     * @return the position after the text, or -1 if nothing was written
     */
    public final int formatTo(byte[] buffer, int position) {
        boolean fits = buffer.length - position >= TemporalFormatter.USUAL_LENGTH
                && fields.longYear().isEmpty()
                && fields.finerDigits().isEmpty();
        return fits ? TemporalFormatter.write(fields, parts(), buffer, position) : -1;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof XsTemporal that
                && parts() == that.parts()
                && fields.normalized(parts()).equals(that.fields.normalized(parts()));
    }

    @Override
    public final int hashCode() {
        return fields.normalized(parts()).hashCode();
    }

    /** The value as XML spells it. */
    @Override
    public final String toString() {
        return TemporalFormatter.format(fields, parts());
    }
}
