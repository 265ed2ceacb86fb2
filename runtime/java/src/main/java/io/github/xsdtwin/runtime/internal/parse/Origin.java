package io.github.xsdtwin.runtime.internal.parse;

/** Where the bytes of a document come from, which decides what is made of its start and end. */
public enum Origin {
    /** Bytes that are held to the letter of XML. */
    EXACT_BYTES,

    /**
     * Bytes as people save them: with blank lines before the declaration, a byte order mark or a kind of Unicode that
     * the declaration does not name, or NULs after the document.
     */
    SAVED_BYTES,

    /** Text that has been turned into UTF-8, whatever it declares. The rest is as for saved bytes. */
    TEXT
}
