package io.github.xsdtwin.runtime;

import java.nio.charset.StandardCharsets;

/** Spells a date or time: no trailing zeros in the fraction, and Z for an offset of zero. */
final class MomentFormatter {
    /** Enough for everything but a long year and finer digits. */
    static final int USUAL_LENGTH = 41;

    private MomentFormatter() {}

    static String format(Moment moment, int parts) {
        byte[] buffer = new byte
                [USUAL_LENGTH
                        + moment.longYear().length()
                        + moment.finerDigits().length()];
        return new String(buffer, 0, write(moment, parts, buffer, 0), StandardCharsets.ISO_8859_1);
    }

    static int write(Moment moment, int parts, byte[] buffer, int start) {
        int at = start;
        if ((parts & Moment.YEAR) != 0) {
            at = year(moment, buffer, at);
        } else if (parts != Moment.TIME) {
            buffer[at++] = '-';
        }
        if ((parts & (Moment.MONTH | Moment.DAY)) != 0) {
            buffer[at++] = '-';
        }
        if ((parts & Moment.MONTH) != 0) {
            at = twoDigits(moment.month(), buffer, at);
        }
        if ((parts & Moment.DAY) != 0) {
            buffer[at++] = '-';
            at = twoDigits(moment.day(), buffer, at);
        }
        if ((parts & Moment.TIME) != 0) {
            if (parts != Moment.TIME) {
                buffer[at++] = 'T';
            }
            at = time(moment, buffer, at);
        }
        return offset(moment.offset(), buffer, at);
    }

    private static int year(Moment moment, byte[] buffer, int start) {
        if (!moment.longYear().isEmpty()) {
            return copy(moment.longYear(), buffer, start);
        }
        int at = start;
        if (moment.year() < 0) {
            buffer[at++] = '-';
        }
        int year = Math.abs(moment.year());
        return year > 9999
                ? copy(Integer.toString(year), buffer, at)
                : twoDigits(year % 100, buffer, twoDigits(year / 100, buffer, at));
    }

    private static int time(Moment moment, byte[] buffer, int start) {
        int at = twoDigits(moment.hour(), buffer, start);
        buffer[at++] = ':';
        at = twoDigits(moment.minute(), buffer, at);
        buffer[at++] = ':';
        at = twoDigits(moment.second(), buffer, at);
        if (moment.nano() == 0 && moment.finerDigits().isEmpty()) {
            return at;
        }
        buffer[at++] = '.';
        for (int i = 8, rest = moment.nano(); i >= 0; i--, rest /= 10) {
            buffer[at + i] = (byte) ('0' + rest % 10);
        }
        at = copy(moment.finerDigits(), buffer, at + 9);
        while (buffer[at - 1] == '0') {
            at--;
        }
        return at;
    }

    private static int offset(int minutes, byte[] buffer, int at) {
        if (minutes == Moment.NO_OFFSET) {
            return at;
        } else if (minutes == 0) {
            buffer[at] = 'Z';
            return at + 1;
        }
        buffer[at] = (byte) (minutes < 0 ? '-' : '+');
        buffer[twoDigits(Math.abs(minutes) / 60, buffer, at + 1)] = ':';
        return twoDigits(Math.abs(minutes) % 60, buffer, at + 4);
    }

    private static int twoDigits(int value, byte[] buffer, int at) {
        buffer[at] = (byte) ('0' + value / 10);
        buffer[at + 1] = (byte) ('0' + value % 10);
        return at + 2;
    }

    private static int copy(String ascii, byte[] buffer, int at) {
        for (int i = 0; i < ascii.length(); i++) {
            buffer[at + i] = (byte) ascii.charAt(i);
        }
        return at + ascii.length();
    }
}
