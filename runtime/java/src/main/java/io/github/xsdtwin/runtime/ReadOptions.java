package io.github.xsdtwin.runtime;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How an assembler reads. Immutable: each method that changes something returns a copy. */
public final class ReadOptions {
    /** Strict and not validating, with the default limits. */
    public static final ReadOptions STRICT = new ReadOptions(null, false, false, 500, 128L << 20, 10_000, 4_096);

    private final @Nullable Consumer<Skip> listener;
    private final boolean validating;
    private final boolean refusesDoctype;
    private final int maxDepth;
    private final long maxDocumentSize;
    private final int maxAttributes;
    private final int maxNumberLength;

    private ReadOptions(
            @Nullable Consumer<Skip> listener,
            boolean validating,
            boolean refusesDoctype,
            int maxDepth,
            long maxDocumentSize,
            int maxAttributes,
            int maxNumberLength) {
        if (maxDepth < 1 || maxDocumentSize < 1 || maxAttributes < 1 || maxNumberLength < 1) {
            throw new IllegalArgumentException("a limit must be at least 1");
        }
        this.listener = listener;
        this.validating = validating;
        this.refusesDoctype = refusesDoctype;
        this.maxDepth = maxDepth;
        this.maxDocumentSize = maxDocumentSize;
        this.maxAttributes = maxAttributes;
        this.maxNumberLength = maxNumberLength;
    }

    /** Skips unknown content and tells the listener of each skip, on the thread that reads. Ends validation. */
    public ReadOptions lenient(Consumer<Skip> listener) {
        return new ReadOptions(
                Objects.requireNonNull(listener, "listener"),
                false,
                refusesDoctype,
                maxDepth,
                maxDocumentSize,
                maxAttributes,
                maxNumberLength);
    }

    /** Also applies the whole schema: facets, order, occurrence bounds and identity constraints. Ends leniency. */
    public ReadOptions validating() {
        return new ReadOptions(null, true, refusesDoctype, maxDepth, maxDocumentSize, maxAttributes, maxNumberLength);
    }

    /** Refuses a document that has a DOCTYPE, before any of that is read. */
    public ReadOptions withoutDoctype() {
        return new ReadOptions(listener, validating, true, maxDepth, maxDocumentSize, maxAttributes, maxNumberLength);
    }

    /** Changes how deep elements may nest. */
    public ReadOptions withMaxDepth(int levels) {
        return new ReadOptions(
                listener, validating, refusesDoctype, levels, maxDocumentSize, maxAttributes, maxNumberLength);
    }

    /** Changes how large a document may be, counted as UTF-8. In streaming it holds for each child, and for the rest. */
    public ReadOptions withMaxDocumentSize(long bytes) {
        return new ReadOptions(listener, validating, refusesDoctype, maxDepth, bytes, maxAttributes, maxNumberLength);
    }

    /** Changes how many attributes and namespace declarations one element may have. */
    public ReadOptions withMaxAttributes(int count) {
        return new ReadOptions(listener, validating, refusesDoctype, maxDepth, maxDocumentSize, count, maxNumberLength);
    }

    /** Changes how long a number, date or duration may be. */
    public ReadOptions withMaxNumberLength(int characters) {
        return new ReadOptions(
                listener, validating, refusesDoctype, maxDepth, maxDocumentSize, maxAttributes, characters);
    }

    /** Who is told of skips; null unless reading is lenient. */
    public @Nullable Consumer<Skip> listener() {
        return listener;
    }

    /** Whether the whole schema is applied. */
    public boolean isValidating() {
        return validating;
    }

    /** See {@link #withoutDoctype}. */
    public boolean refusesDoctype() {
        return refusesDoctype;
    }

    /** See {@link #withMaxDepth}. */
    public int maxDepth() {
        return maxDepth;
    }

    /** See {@link #withMaxDocumentSize}. */
    public long maxDocumentSize() {
        return maxDocumentSize;
    }

    /** See {@link #withMaxAttributes}. */
    public int maxAttributes() {
        return maxAttributes;
    }

    /** See {@link #withMaxNumberLength}. */
    public int maxNumberLength() {
        return maxNumberLength;
    }
}
