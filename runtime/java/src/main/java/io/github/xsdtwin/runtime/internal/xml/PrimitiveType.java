package io.github.xsdtwin.runtime.internal.xml;

/** A simple type whose values can be read and written with no box. Each travels as 64 bits. */
public interface PrimitiveType {
    /** What the bits are. */
    enum Kind {
        /** The number itself. */
        INTEGER,
        /** Those of a double, also for a float. */
        FLOATING,
        /** 1 or 0. */
        BOOLEAN
    }

    Kind kind();

    /** As {@code SimpleType.parseUtf8}, with the most characters that the value may have. */
    long parseBits(byte[] text, int start, int end, int maxLength);

    /** As {@code SimpleType.formatAscii}, but it always writes the value. */
    int formatBits(long bits, byte[] buffer, int position);
}
