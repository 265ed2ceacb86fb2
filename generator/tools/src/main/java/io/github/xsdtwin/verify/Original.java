package io.github.xsdtwin.verify;

import java.util.Optional;

/** A valid document, parsed into typed values, that copies are compared with. */
public final class Original {
    private final TypedDocuments documents;
    private final TypedElement tree;

    Original(TypedDocuments documents, TypedElement tree) {
        this.documents = documents;
        this.tree = tree;
    }

    /**
     * Returns empty if the copy is valid and has the same elements in the same order, with the same types, nils,
     * attributes, values, time zone offsets, mixed text and prefixes inside strings. The prefixes of names, comments, layout, the spelling of a value and the
     * order inside {@code xs:all} may differ.
     */
    public Optional<Difference> firstDifference(byte[] copy) {
        return compare(copy, new TreeComparison(false, true));
    }

    /** Works like {@link #firstDifference}, but also ignores what JSON drops: the declarations of prefixes in strings. */
    public Optional<Difference> firstDifferenceButPrefixes(byte[] copy) {
        return compare(copy, new TreeComparison(false, false));
    }

    /**
     * Works like {@link #firstDifference}, but also ignores what {@code XmlSerializer} drops: text that is only white
     * space, and the declarations of prefixes inside strings.
     */
    public Optional<Difference> firstDifferenceButBlanks(byte[] copy) {
        return compare(copy, new TreeComparison(true, false));
    }

    private Optional<Difference> compare(byte[] copy, TreeComparison comparison) {
        try {
            return comparison.firstDifference(tree, documents.tree(copy));
        } catch (InvalidDocumentException e) {
            return Optional.of(new Difference(e.path(), "the copy is not valid: " + e.getMessage()));
        }
    }
}
