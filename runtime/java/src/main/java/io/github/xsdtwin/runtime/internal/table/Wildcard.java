package io.github.xsdtwin.runtime.internal.table;

import java.util.List;

/** The namespaces that an {@code xs:any} or {@code xs:anyAttribute} admits, or, if negated, refuses. */
public record Wildcard(boolean negated, List<String> namespaces) {
    public boolean admits(String namespace) {
        return negated != namespaces.contains(namespace);
    }
}
