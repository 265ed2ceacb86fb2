package io.github.xsdtwin.runtime;

import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads the text of a date or time type (XML Schema 1.0 part 2, 3.2.7 to 3.2.14). */
final class TemporalParser {
    private final byte[] text;
    private final int end;
    private int position;
    private boolean bad;

    private int year = 1;
    private String longYear = "";
    private int hour;
    private int minute;
    private int second;
    private int nano;
    private String finerDigits = "";

    private TemporalParser(byte[] text, int start, int end) {
        this.text = text;
        this.position = start;
        this.end = end;
    }

    static TemporalFields parse(String text, int parts, String typeName) {
        // What is outside Latin-1 becomes a question mark, which is refused as well.
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        TemporalFields fields = parse(bytes, 0, bytes.length, parts);
        if (fields == null) {
            throw new DateTimeParseException("expected an xs:" + typeName + ", found \"" + text + '"', text, 0);
        }
        return fields;
    }

    /** A value of one of the eight classes, or null if the text is none. */
    static @Nullable XsTemporal parse(Class<?> type, byte[] text, int start, int end) {
        int parts = partsOf(type);
        TemporalFields fields = parse(text, start, end, parts);
        if (fields == null) {
            return null;
        }
        return switch (parts) {
            case XsDateTime.PARTS -> new XsDateTime(fields);
            case XsDate.PARTS -> new XsDate(fields);
            case XsTime.PARTS -> new XsTime(fields);
            case XsGYear.PARTS -> new XsGYear(fields);
            case XsGYearMonth.PARTS -> new XsGYearMonth(fields);
            case XsGMonth.PARTS -> new XsGMonth(fields);
            case XsGMonthDay.PARTS -> new XsGMonthDay(fields);
            default -> new XsGDay(fields);
        };
    }

    private static int partsOf(Class<?> type) {
        if (type == XsDateTime.class) {
            return XsDateTime.PARTS;
        } else if (type == XsDate.class) {
            return XsDate.PARTS;
        } else if (type == XsTime.class) {
            return XsTime.PARTS;
        } else if (type == XsGYear.class) {
            return XsGYear.PARTS;
        } else if (type == XsGYearMonth.class) {
            return XsGYearMonth.PARTS;
        } else if (type == XsGMonth.class) {
            return XsGMonth.PARTS;
        } else if (type == XsGMonthDay.class) {
            return XsGMonthDay.PARTS;
        }
        return XsGDay.PARTS;
    }

    private static @Nullable TemporalFields parse(byte[] text, int start, int end, int parts) {
        TemporalParser parser = new TemporalParser(text, start, end);
        TemporalFields fields = parser.fields(parts);
        return parser.bad || parser.position != end ? null : fields;
    }

    private TemporalFields fields(int parts) {
        int month = 1;
        int day = 1;
        if ((parts & TemporalFields.YEAR) != 0) {
            year();
        } else if (parts != TemporalFields.TIME) {
            expect('-');
        }
        if ((parts & (TemporalFields.MONTH | TemporalFields.DAY)) != 0) {
            expect('-');
        }
        if ((parts & TemporalFields.MONTH) != 0) {
            month = twoDigits(1, 12);
        }
        if ((parts & TemporalFields.DAY) != 0) {
            expect('-');
            day = twoDigits(1, TemporalFields.daysIn((parts & TemporalFields.YEAR) != 0 ? year : 2000, month));
        }
        // The first edition spelled a gMonth --05--, and validators still accept that.
        if (parts == TemporalFields.MONTH && position + 1 < end && text[position] == '-' && text[position + 1] == '-') {
            position += 2;
        }
        if ((parts & TemporalFields.TIME) != 0) {
            if (parts != TemporalFields.TIME) {
                expect('T');
            }
            time();
        }
        return new TemporalFields(year, longYear, month, day, hour, minute, second, nano, finerDigits, offset());
    }

    private void year() {
        int start = position;
        boolean negative = accept('-');
        int first = position;
        int value = 0;
        while (atDigit()) {
            value = (position - first < 9 ? value * 10 : value % 1000 * 10) + (text[position++] - '0');
        }
        int digits = position - first;
        bad |= digits < 4 || (digits > 4 && text[first] == '0') || (digits == 4 && value == 0);
        if (digits > 9) {
            longYear = new String(text, start, position - start, StandardCharsets.ISO_8859_1);
        }
        year = negative ? -value : value;
    }

    private void time() {
        hour = twoDigits(0, 24);
        expect(':');
        minute = twoDigits(0, 59);
        expect(':');
        second = twoDigits(0, 59);
        if (accept('.')) {
            bad |= !atDigit();
            for (int i = 0; i < 9; i++) {
                nano = nano * 10 + (atDigit() ? text[position++] - '0' : 0);
            }
            int first = position;
            int significant = position;
            while (atDigit()) {
                if (text[position++] != '0') {
                    significant = position;
                }
            }
            if (significant > first) {
                finerDigits = new String(text, first, significant - first, StandardCharsets.ISO_8859_1);
            }
        }
        bad |= hour == 24 && (minute != 0 || second != 0 || nano != 0 || !finerDigits.isEmpty());
    }

    private int offset() {
        if (position == end) {
            return TemporalFields.NO_OFFSET;
        } else if (accept('Z')) {
            return 0;
        }
        boolean negative = accept('-');
        if (!negative) {
            expect('+');
        }
        int minutes = twoDigits(0, 14) * 60;
        expect(':');
        minutes += twoDigits(0, 59);
        bad |= minutes > TemporalFields.MAX_OFFSET;
        return negative ? -minutes : minutes;
    }

    private int twoDigits(int min, int max) {
        if (position + 1 < end) {
            int tens = text[position] - '0';
            int ones = text[position + 1] - '0';
            int value = tens * 10 + ones;
            if (tens >= 0 && ones >= 0 && ones <= 9 && value >= min && value <= max) {
                position += 2;
                return value;
            }
        }
        bad = true;
        return min;
    }

    private boolean atDigit() {
        return position < end && text[position] >= '0' && text[position] <= '9';
    }

    private boolean accept(char c) {
        if (position < end && text[position] == c) {
            position++;
            return true;
        }
        return false;
    }

    private void expect(char c) {
        bad |= !accept(c);
    }
}
