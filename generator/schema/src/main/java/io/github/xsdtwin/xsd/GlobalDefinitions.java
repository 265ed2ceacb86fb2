package io.github.xsdtwin.xsd;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The global components of all documents, after includes, chameleon includes and redefinitions are applied. No trace of
 * the division into files is left, so XSOM and validators cannot compose the files differently than we do.
 *
 * @param replacedBy maps each definition that {@code xs:redefine} replaced, which is kept under a synthetic name, to
 *     the definition that replaced it
 */
record GlobalDefinitions(SortedMap<Symbol, SchemaNode> components, Map<Symbol, Symbol> replacedBy) {
    /** Groups the components by target namespace, and keeps their order. */
    SortedMap<String, Map<Symbol, SchemaNode>> byNamespace() {
        SortedMap<String, Map<Symbol, SchemaNode>> groups = new TreeMap<>();
        components.forEach(
                (symbol, node) -> groups.computeIfAbsent(symbol.name().getNamespaceURI(), key -> new LinkedHashMap<>())
                        .put(symbol, node));
        return groups;
    }
}
