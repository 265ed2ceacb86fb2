package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Words;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.nio.charset.StandardCharsets;

/** Scans UTF-8 in an array whose content ends with a zero. These scans raise nothing: they stop at what is in doubt. */
public final class Utf8Scan {
    private Utf8Scan() {}

    static String string(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    /**
     * The end of the characters that stand for themselves. It stops at {@code <}, {@code &}, the given character, a
     * control character other than a permitted tab or line feed, and whatever is not UTF-8 or not allowed in XML.
     */
    public static int plainEnd(byte[] bytes, int start, int stop, boolean lineFeeds) {
        int at = asciiEnd(bytes, start, stop);
        return bytes[at] >= ' ' ? at : plainEndFrom(bytes, at, stop, lineFeeds);
    }

    /** The same from the end of printable ASCII. */
    public static int plainEndFrom(byte[] bytes, int start, int stop, boolean lineFeeds) {
        int at = start;
        while (true) {
            byte next = bytes[at];
            int end = next < 0 ? wideEnd(bytes, at) : lineFeeds && (next == '\n' || next == '\t') ? at + 1 : at;
            if (end == at) {
                return at;
            }
            at = asciiEnd(bytes, end, stop);
        }
    }

    /** The end of printable ASCII other than {@code <}, {@code &} and the given character. */
    public static int asciiEnd(byte[] bytes, int start, int stop) {
        for (int at = start; ; at += Long.BYTES) {
            long word = Words.at(bytes, at);
            // A borrow or carry only spoils the bytes after the first one that is found.
            long found = ((word - ' ' * Words.EACH)
                            | (word + Words.EACH)
                            | ((word ^ ('<' * Words.EACH)) - Words.EACH)
                            | ((word ^ ('&' * Words.EACH)) - Words.EACH)
                            | ((word ^ (stop * Words.EACH)) - Words.EACH))
                    & Words.HIGH_BITS;
            if (found != 0) {
                return at + Words.firstSet(found);
            }
        }
    }

    /** The end of a run of characters from U+00A0 to U+FFFD. */
    private static int wideEnd(byte[] bytes, int start) {
        int at = start;
        while (true) {
            int first = bytes[at] & 0xFF;
            if (first < 0xC2 || first > 0xEF || (bytes[at + 1] & 0xC0) != 0x80) {
                return at;
            }
            int high = (first & 0x1F) << 6 | (bytes[at + 1] & 0x3F);
            if (first < 0xE0) {
                if (high < 0xA0) {
                    return at;
                }
                at += 2;
            } else {
                int c = high << 6 | (bytes[at + 2] & 0x3F);
                if ((bytes[at + 2] & 0xC0) != 0x80 || c < 0x800 || (c >= 0xD800 && c < 0xE000) || c > 0xFFFD) {
                    return at;
                }
                at += 3;
            }
        }
    }

    /** The end of white space. A line end and its indentation are passed in words. */
    public static int spacesEnd(byte[] bytes, int start) {
        int at = start;
        long word = Words.at(bytes, at);
        if ((byte) word == '\n') {
            at += Words.firstSet(word ^ (((' ' * Words.EACH) << 8) | '\n'));
        }
        byte next = bytes[at];
        while (next <= ' ' && (next == ' ' || next == '\t' || next == '\n' || next == '\r')) {
            at += next == '\r' || next == '\n' ? 1 : Words.firstSet(Words.at(bytes, at) ^ (next * Words.EACH));
            next = bytes[at];
        }
        return at;
    }

    /** The end of a name of ASCII characters with no colon; the start if there is none. */
    static int asciiNameEnd(byte[] bytes, int start) {
        int at = start;
        if (XmlChars.isAsciiNameStart(bytes[at])) {
            do {
                at++;
            } while (XmlChars.isAsciiNamePart(bytes[at]));
        }
        return at;
    }
}
