package io.github.xsdtwin.runtime.internal.encoding;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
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

    public static final TextEncoding UTF_8 = new TextEncoding("UTF-8", EncodingScheme.UTF_8);
    public static final TextEncoding UTF_16BE = new TextEncoding("UTF-16BE", EncodingScheme.UTF_16BE);
    public static final TextEncoding UTF_16LE = new TextEncoding("UTF-16LE", EncodingScheme.UTF_16LE);
    public static final TextEncoding UTF_32BE = new TextEncoding("UTF-32BE", EncodingScheme.UTF_32BE);
    public static final TextEncoding UTF_32LE = new TextEncoding("UTF-32LE", EncodingScheme.UTF_32LE);

    /** Reads the declaration of a document in any EBCDIC code page. */
    public static final TextEncoding EBCDIC = new TextEncoding("IBM037", EncodingScheme.EBCDIC);

    private final String name;
    private final EncodingScheme scheme;

    TextEncoding(String name, EncodingScheme scheme) {
        this.name = name;
        this.scheme = scheme;
    }

    /**
     * Returns null for an unknown label, and for a code page that has been left out of this platform. A label that
     * leaves the byte order open, as UTF-16 does, gives big-endian.
     */
    public static @Nullable TextEncoding named(String label) {
        if (label.equalsIgnoreCase("UTF-8")) {
            return UTF_8;
        }
        TextEncoding found = EncodingLabels.find(label);
        return found != null && Decoders.isAvailable(found.scheme, found.name) ? found : null;
    }

    /**
     * The same, or else an encoding that only this platform has, or only it has in full. Release 1.0.0 read those, so
     * assemblers go on reading them.
     */
    public static @Nullable TextEncoding namedOrOfPlatform(String label) {
        TextEncoding found = named(label);
        if (found != null && found.scheme != EncodingScheme.BIG5_HKSCS) {
            return found;
        }
        try {
            return new TextEncoding(Charset.forName(label).name(), EncodingScheme.PLATFORM);
        } catch (IllegalArgumentException e) {
            return found;
        }
    }

    public boolean isUnicode() {
        return scheme == EncodingScheme.UTF_8 || family() == Family.UTF_16 || family() == Family.UTF_32;
    }

    public String name() {
        return name;
    }

    public Family family() {
        if (scheme == EncodingScheme.UTF_16BE || scheme == EncodingScheme.UTF_16LE) {
            return Family.UTF_16;
        } else if (scheme == EncodingScheme.UTF_32BE || scheme == EncodingScheme.UTF_32LE) {
            return Family.UTF_32;
        }
        return scheme == EncodingScheme.EBCDIC ? Family.EBCDIC : Family.ASCII;
    }

    /** UTF-8 itself is returned as it is, for the reader to check. */
    public InputStream toUtf8(InputStream source) {
        if (scheme == EncodingScheme.PLATFORM) {
            return toUtf8(new InputStreamReader(source, Charset.forName(name).newDecoder()));
        }
        return scheme == EncodingScheme.UTF_8
                ? source
                : new TranscodingStream(source, Decoders.create(scheme, name), scheme);
    }

    public static InputStream toUtf8(Reader text) {
        return new TextStream(text);
    }
}
