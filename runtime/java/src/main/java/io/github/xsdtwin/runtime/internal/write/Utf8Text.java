package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.Utf8;

/** Encodes text as UTF-8 with the escapes of XML, into a buffer that has room for it. */
final class Utf8Text {
    static final int MAX_BYTES_PER_CHAR = "&quot;".length();

    private static final byte[] IN_TEXT = plainExcept("<>&");
    private static final byte[] IN_ATTRIBUTE = plainExcept("<>&\"\t\n");

    private Utf8Text() {}

    /** For each of the first 256 characters, itself if it is written as one byte with no escape, and otherwise 0. */
    private static byte[] plainExcept(String escaped) {
        byte[] plain = new byte[256];
        for (int c = 0; c < 0x80; c++) {
            plain[c] = (c >= ' ' || c == '\t' || c == '\n') && escaped.indexOf(c) < 0 ? (byte) c : 0;
        }
        return plain;
    }

    /** Writes a whole text, and returns the position after it. */
    static int write(String text, boolean inAttribute, byte[] bytes, int position) {
        byte[] plain = inAttribute ? IN_ATTRIBUTE : IN_TEXT;
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            byte copy = c < 256 ? plain[c] : 0;
            if (copy == 0) {
                return write(text, index, text.length(), inAttribute, bytes, position + index);
            }
            bytes[position + index] = copy;
        }
        return position + text.length();
    }

    /** Writes a part of a text, and returns the position after it. */
    static int write(String text, int start, int end, boolean inAttribute, byte[] bytes, int position) {
        byte[] plain = inAttribute ? IN_ATTRIBUTE : IN_TEXT;
        int at = position;
        for (int index = start; index < end; index++) {
            char c = text.charAt(index);
            byte copy = c < 256 ? plain[c] : 0;
            if (copy != 0) {
                bytes[at++] = copy;
            } else {
                at = encode(text, index, bytes, at);
            }
        }
        return at;
    }

    /** Writes a char that is not plain. A surrogate pair is written at its first char. */
    private static int encode(String text, int index, byte[] bytes, int position) {
        if (index > 0 && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index))) {
            return position;
        }
        XmlOutput.checkedLength(text, index);
        int c = text.codePointAt(index);
        int at = position;
        if (c < 0x80) {
            String escape = switch (c) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> "&quot;";
                case '\t' -> "&#x9;";
                case '\n' -> "&#xA;";
                default -> "&#xD;";
            };
            for (int i = 0; i < escape.length(); i++) {
                bytes[at++] = (byte) escape.charAt(i);
            }
        } else {
            at = Utf8.put(c, bytes, at);
        }
        return at;
    }
}
