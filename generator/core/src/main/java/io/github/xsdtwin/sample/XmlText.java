package io.github.xsdtwin.sample;

/** Escapes text so that a parser gives it back unchanged. */
final class XmlText {
    private XmlText() {}

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    /** An attribute's value, with its quotation marks. */
    static String quoted(String text) {
        return '"'
                + escaped(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
                + '"';
    }

    /** A namespace declaration, with the space before it. */
    static String declaration(String prefix, String uri) {
        return (prefix.isEmpty() ? " xmlns=" : " xmlns:" + prefix + "=") + quoted(uri);
    }
}
