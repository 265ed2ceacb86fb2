package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.XsTemporal;

/** The eight date and time types. */
final class TemporalType<T extends XsTemporal> extends ScalarType<T> {
    enum Kind {
        DATE_TIME("dateTime"),
        DATE("date"),
        TIME("time"),
        G_YEAR("gYear"),
        G_YEAR_MONTH("gYearMonth"),
        G_MONTH("gMonth"),
        G_MONTH_DAY("gMonthDay"),
        G_DAY("gDay");

        private final String typeName;

        Kind(String typeName) {
            this.typeName = typeName;
        }
    }

    private final Kind kind;

    TemporalType(Kind kind, Class<T> valueClass) {
        super(kind.typeName, valueClass);
        this.kind = kind;
    }

    @Override
    T parseWord(byte[] text, int start, int end) {
        T value = XsTemporal.parseAscii(valueClass(), text, start, end);
        if (value == null) {
            throw bad(text, start, end);
        }
        return value;
    }

    @Override
    public String format(T value, FormatContext context) {
        return value.toString();
    }

    @Override
    public int formatAscii(T value, byte[] buffer, int position) {
        return value.formatTo(buffer, position);
    }

    @Override
    Spellings spell(T value, Spellings before, FormatContext context) {
        String text = value.toString();
        String offset = value.offset().map(Object::toString).orElse("");
        String fields = text.substring(0, text.length() - offset.length());
        Spellings after;
        if (kind == Kind.DATE_TIME || kind == Kind.TIME) {
            after = fields.contains(".")
                    ? before.then(fields).zeros()
                    : before.then(fields).zeroFraction();
        } else {
            after = kind == Kind.G_MONTH ? before.then(fields, fields + "--") : before.then(fields);
        }
        return offset.equals("Z") ? after.then("Z", "+00:00", "-00:00") : after.then(offset);
    }
}
