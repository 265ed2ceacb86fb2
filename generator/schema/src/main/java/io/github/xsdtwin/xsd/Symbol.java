package io.github.xsdtwin.xsd;

import io.github.xsdtwin.schema.SchemaSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The name of a global component within its symbol space (Part 1, 2.5). */
record Symbol(SymbolSpace space, QName name) implements Comparable<Symbol> {

    enum SymbolSpace {
        NOTATION("notation"),
        ELEMENT("element"),
        TYPE("type"),
        GROUP("group"),
        ATTRIBUTE("attribute"),
        ATTRIBUTE_GROUP("attribute group");

        private final String words;

        SymbolSpace(String words) {
            this.words = words;
        }

        /** Returns the symbol space in which a top-level element of this kind defines a name, or null. */
        static @Nullable SymbolSpace definedBy(String kind) {
            return switch (kind) {
                case "notation" -> NOTATION;
                case "element" -> ELEMENT;
                case "simpleType", "complexType" -> TYPE;
                case "group" -> GROUP;
                case "attribute" -> ATTRIBUTE;
                case "attributeGroup" -> ATTRIBUTE_GROUP;
                default -> null;
            };
        }

        /** Returns the symbol space that this attribute of an element of this kind refers to, or null. */
        static @Nullable SymbolSpace referredToBy(String kind, String attribute) {
            return switch (attribute) {
                case "type", "base", "itemType", "memberTypes" -> TYPE;
                case "substitutionGroup" -> ELEMENT;
                case "ref" -> definedBy(kind);
                default -> null;
            };
        }
    }

    // Written out, since the methods that a record gets are slow until they are compiled, and this one is a common key.
    @Override
    public boolean equals(Object other) {
        return other instanceof Symbol that && space == that.space && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public int compareTo(Symbol other) {
        return space == other.space ? SchemaSet.NAME_ORDER.compare(name, other.name) : space.compareTo(other.space);
    }

    @Override
    public String toString() {
        return space.words + " " + LoaderMessages.name(name);
    }
}
