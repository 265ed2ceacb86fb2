package io.github.xsdtwin.source;

import java.util.List;
import java.util.stream.Collectors;

/** Escapes text for XML, and extracts the text of documentation elements. */
public final class XmlText {
    private XmlText() {}

    /** Escapes a value for double quotes, or for content, so that a parser gives back every character. */
    public static String attribute(String value) {
        int plain = 0;
        while (plain < value.length()
                && (value.charAt(plain) > '>' || (value.charAt(plain) >= '-' && value.charAt(plain) <= ':'))) {
            plain++;
        }
        if (plain == value.length()) {
            return value;
        }
        StringBuilder out = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append((int) c).append(';');
                default -> out.append(c);
            }
        }
        return out.toString();
    }

    /** Returns the text of documentation elements as paragraphs, without the file's indentation. */
    public static String prose(List<XmlElement> documentation) {
        return documentation.stream()
                .map(element ->
                        element.text().strip().lines().map(String::strip).collect(Collectors.joining("\n")))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n\n"));
    }
}
