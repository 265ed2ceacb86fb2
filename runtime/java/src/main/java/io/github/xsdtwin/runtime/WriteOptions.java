package io.github.xsdtwin.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How an assembler writes. Immutable: each method that changes something returns a copy. */
public final class WriteOptions {
    /** On one line, after an XML declaration. */
    public static final WriteOptions COMPACT = new WriteOptions(false, true, null, ReadOptions.STRICT.maxDepth());

    /** Indented by two spaces, except in mixed content and DOM nodes, where white space is a value. */
    public static final WriteOptions INDENTED = new WriteOptions(true, true, null, COMPACT.maxDepth);

    private final boolean indented;
    private final boolean declaration;
    private final @Nullable String schemaLocation;
    private final int maxDepth;

    private WriteOptions(boolean indented, boolean declaration, @Nullable String schemaLocation, int maxDepth) {
        if (maxDepth < 1) {
            throw new IllegalArgumentException("a limit must be at least 1");
        }
        this.indented = indented;
        this.declaration = declaration;
        this.schemaLocation = schemaLocation;
        this.maxDepth = maxDepth;
    }

    /** Leaves out the XML declaration. */
    public WriteOptions withoutDeclaration() {
        return new WriteOptions(indented, false, schemaLocation, maxDepth);
    }

    /** Puts the address of the root's schema on the root, as {@code xsi:schemaLocation} or its form for no namespace. */
    public WriteOptions withSchemaLocation(String address) {
        return new WriteOptions(indented, declaration, Objects.requireNonNull(address, "address"), maxDepth);
    }

    /** Changes how deep elements may nest. */
    public WriteOptions withMaxDepth(int levels) {
        return new WriteOptions(indented, declaration, schemaLocation, levels);
    }

    /** Whether child elements start new lines. */
    public boolean isIndented() {
        return indented;
    }

    /** Whether a document starts with an XML declaration. */
    public boolean hasDeclaration() {
        return declaration;
    }

    /** See {@link #withSchemaLocation}. */
    public @Nullable String schemaLocation() {
        return schemaLocation;
    }

    /** See {@link #withMaxDepth}. */
    public int maxDepth() {
        return maxDepth;
    }
}
