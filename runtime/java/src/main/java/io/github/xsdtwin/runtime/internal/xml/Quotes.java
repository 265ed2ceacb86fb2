package io.github.xsdtwin.runtime.internal.xml;

/** Keeps text from a document short and on one line, so that it cannot forge or flood a log. */
public final class Quotes {
    private static final int MAX_QUOTED = 60;
    private static final int MAX_LINE = 600;

    private Quotes() {}

    /** A value in quotation marks. */
    public static String of(String text) {
        return '"' + escaped(text, MAX_QUOTED) + '"';
    }

    /** A longer text, such as a namespace or another library's message. */
    public static String line(String text) {
        return escaped(text, MAX_LINE);
    }

    private static String escaped(String text, int limit) {
        int end = Math.min(text.length(), limit);
        if (end < text.length() && Character.isHighSurrogate(text.charAt(end - 1))) {
            end--;
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' || c == '\t') {
                out.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
            } else if (Character.isISOControl(c)) {
                out.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return end < text.length() ? out + "..." : out.toString();
    }
}
