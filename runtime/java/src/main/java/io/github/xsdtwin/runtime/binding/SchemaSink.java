package io.github.xsdtwin.runtime.binding;

/** Takes the documents of a schema, in pieces that fit a string constant. */
public interface SchemaSink {
    /** Starts a document. A validator is given the entries, which reach the others by their names. */
    void document(String name, boolean entry);

    /** Adds to the document that was started last. */
    void text(String text);
}
