package io.github.xsdtwin.runtime.internal.encoding;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A character encoding that a document may be in.
 *
 * <p>Its streams never replace a character. At the first bytes that cannot be decoded they give the byte FF, which is
 * not UTF-8, and then end. They pass a byte order mark on as U+FEFF, and leave their source open.
 */
public final class TextEncoding {
    /** How the characters of an XML declaration are written. */
    public enum Family {
        ASCII,
        EBCDIC,
        UTF_16,
        UTF_32
    }

    public static final TextEncoding UTF_8 = new TextEncoding("UTF-8", Family.ASCII);
    public static final TextEncoding UTF_16BE = new TextEncoding("UTF-16BE", Family.UTF_16);
    public static final TextEncoding UTF_16LE = new TextEncoding("UTF-16LE", Family.UTF_16);
    public static final TextEncoding UTF_32BE = new TextEncoding("UTF-32BE", Family.UTF_32);
    public static final TextEncoding UTF_32LE = new TextEncoding("UTF-32LE", Family.UTF_32);

    /** Reads the declaration of a document in any EBCDIC code page. */
    public static final TextEncoding EBCDIC = new TextEncoding("IBM037", Family.EBCDIC);

    private final String name;
    private final Family family;

    private TextEncoding(String name, Family family) {
        this.name = name;
        this.family = family;
    }

    /** Returns null for an unknown label. A label that leaves the byte order open, as UTF-16 does, gives big-endian. */
    public static @Nullable TextEncoding named(String label) {
        return switch (label.toLowerCase(Locale.ROOT)) {
            case "utf-8", "utf8" -> UTF_8;
            case "utf-16", "utf-16be" -> UTF_16BE;
            case "utf-16le", "unicode" -> UTF_16LE;
            case "utf-32", "utf-32be" -> UTF_32BE;
            case "utf-32le" -> UTF_32LE;
            case "ibm037" -> EBCDIC;
            default -> {
                try {
                    yield new TextEncoding(Charset.forName(label).name(), Family.ASCII);
                } catch (IllegalArgumentException e) {
                    yield null;
                }
            }
        };
    }

    public String name() {
        return name;
    }

    public Family family() {
        return family;
    }

    /** UTF-8 itself is returned as it is, for the reader to check. */
    public InputStream toUtf8(InputStream source) {
        return name.equals("UTF-8")
                ? source
                : toUtf8(new InputStreamReader(source, Charset.forName(name).newDecoder()));
    }

    public static InputStream toUtf8(Reader text) {
        return new Utf8Stream(text);
    }
}
