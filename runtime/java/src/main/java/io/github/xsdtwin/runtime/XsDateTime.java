package io.github.xsdtwin.runtime;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** An {@code xs:dateTime}, such as {@code 2024-05-17T09:30:00+02:00}. */
public final class XsDateTime extends XsTemporal {
    static final int PARTS = TemporalFields.DATE | TemporalFields.TIME;

    XsDateTime(TemporalFields fields) {
        super(fields);
    }

    /**
     * Reads text such as {@code 2024-05-17T09:30:00+02:00}.
     *
     * @throws DateTimeParseException if it is no {@code xs:dateTime}
     */
    public static XsDateTime parse(CharSequence text) {
        return new XsDateTime(TemporalParser.parse(text.toString(), PARTS, "dateTime"));
    }

    /** Reads a part of an array, as {@link #parse(CharSequence)} does. */
    public static XsDateTime parse(char[] text, int start, int length) {
        return parse(new String(text, start, length));
    }

    /** A value with no offset. */
    public static XsDateTime of(LocalDateTime value) {
        return new XsDateTime(
                TemporalFields.of(value.getYear(), value.getMonthValue(), value.getDayOfMonth(), value.toLocalTime()));
    }

    /** A value with the same offset. */
    public static XsDateTime of(OffsetDateTime value) {
        return of(value.toLocalDateTime()).withOffset(value.getOffset());
    }

    /** A value in UTC. */
    public static XsDateTime of(Instant value) {
        return of(value.atOffset(ZoneOffset.UTC));
    }

    /** The date and time as written, whatever the offset. 24:00:00 is the start of the next day. */
    public LocalDateTime toLocalDateTime() {
        return fields.toLocalDate().plusDays(fields.hour() / 24).atTime(fields.toLocalTime());
    }

    /** The date, time and offset. Throws {@link DateTimeException} if there is no offset. */
    public OffsetDateTime toOffsetDateTime() {
        return toLocalDateTime().atOffset(requiredOffset());
    }

    /** The date, time and offset, taking a value with no offset to be in the given zone. */
    public OffsetDateTime toOffsetDateTime(ZoneId assumed) {
        return offset().isPresent()
                ? toOffsetDateTime()
                : toLocalDateTime().atZone(assumed).toOffsetDateTime();
    }

    /** The point in time. Throws {@link DateTimeException} if there is no offset. */
    public Instant toInstant() {
        return toOffsetDateTime().toInstant();
    }

    /** The same fields with another offset, or with none for null. */
    public XsDateTime withOffset(@Nullable ZoneOffset offset) {
        return new XsDateTime(fields.withOffset(offset));
    }

    @Override
    int parts() {
        return PARTS;
    }
}
