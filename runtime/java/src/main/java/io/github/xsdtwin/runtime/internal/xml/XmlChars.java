package io.github.xsdtwin.runtime.internal.xml;

/** The classes of characters of XML 1.0, fifth edition, 2.2 and 2.3. A colon is no part of a name here. */
public final class XmlChars {
    private static final boolean[] STARTS = new boolean[256];
    private static final boolean[] PARTS = new boolean[256];

    static {
        for (int c = 0; c < 0x80; c++) {
            STARTS[c] = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
            PARTS[c] = STARTS[c] || (c >= '0' && c <= '9') || c == '-' || c == '.';
        }
    }

    private XmlChars() {}

    public static boolean isSpace(int c) {
        return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r');
    }

    public static boolean isBlank(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isAllowed(int c) {
        return c < ' ' ? isSpace(c) : c < 0xD800 || (c >= 0xE000 && c < 0xFFFE) || (c >= 0x10000 && c <= 0x10FFFF);
    }

    public static boolean isAsciiNameStart(byte b) {
        return STARTS[b & 0xFF];
    }

    public static boolean isAsciiNamePart(byte b) {
        return PARTS[b & 0xFF];
    }

    public static boolean isNameStart(int c) {
        if (c < 0x80) {
            return c >= 0 && STARTS[c];
        } else if (c < 0x2000) {
            return c >= 0xC0 && c != 0xD7 && c != 0xF7 && (c < 0x300 || c >= 0x370) && c != 0x37E;
        }
        return c == 0x200C
                || c == 0x200D
                || (c >= 0x2070 && c <= 0x218F)
                || (c >= 0x2C00 && c <= 0x2FEF)
                || (c >= 0x3001 && c <= 0xD7FF)
                || (c >= 0xF900 && c <= 0xFDCF)
                || (c >= 0xFDF0 && c <= 0xFFFD)
                || (c >= 0x10000 && c <= 0xEFFFF);
    }

    public static boolean isNamePart(int c) {
        if (c < 0x80) {
            return c >= 0 && PARTS[c];
        }
        return isNameStart(c) || c == 0xB7 || (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
    }
}
