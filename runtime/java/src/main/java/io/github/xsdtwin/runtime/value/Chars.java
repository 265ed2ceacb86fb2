package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.util.ArrayList;
import java.util.List;

/** White space as XML defines it, and ASCII digits. */
final class Chars {
    private Chars() {}

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Where the text starts without the white space before it. */
    static int trimStart(byte[] text, int start, int end) {
        int first = start;
        while (first < end && XmlChars.isSpace(text[first])) {
            first++;
        }
        return first;
    }

    /** Where the text ends without the white space after it. */
    static int trimEnd(byte[] text, int start, int end) {
        int last = end;
        while (last > start && XmlChars.isSpace(text[last - 1])) {
            last--;
        }
        return last;
    }

    static String replace(String text) {
        return text.replace('\n', ' ').replace('\t', ' ').replace('\r', ' ');
    }

    static String collapse(String text) {
        int last = text.length() - 1;
        for (int i = 0; i <= last; i++) {
            char c = text.charAt(i);
            if (XmlChars.isSpace(c) && (c != ' ' || i == 0 || i == last || text.charAt(i + 1) == ' ')) {
                return String.join(" ", split(text));
            }
        }
        return text;
    }

    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || XmlChars.isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    static boolean matches(String word, byte[] text, int start, int end) {
        if (word.length() != end - start) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (text[i] != word.charAt(i - start)) {
                return false;
            }
        }
        return true;
    }

    static int copy(String ascii, byte[] buffer, int position) {
        for (int i = 0; i < ascii.length(); i++) {
            buffer[position + i] = (byte) ascii.charAt(i);
        }
        return position + ascii.length();
    }
}
