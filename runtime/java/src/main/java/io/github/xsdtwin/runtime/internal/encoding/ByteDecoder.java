package io.github.xsdtwin.runtime.internal.encoding;

/** Turns the bytes of one character into its code point. It is asked again after each byte. */
interface ByteDecoder {
    /** The bytes are not valid. */
    int INVALID = -1;

    /** More bytes must follow. */
    int INCOMPLETE = -2;

    /** The bytes are valid, but only change how later ones are read. */
    int NO_CHARACTER = -3;

    /**
     * Returns a code point that is no surrogate, or one of the constants.
     *
     * @param code the bytes so far, with the last in the lowest bits
     * @param length how many they are, from 1 to 4
     */
    int decode(int code, int length);
}
