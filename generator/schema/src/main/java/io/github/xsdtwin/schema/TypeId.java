package io.github.xsdtwin.schema;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a type definition by the components that contain it, and not by its line or the order of loading.
 *
 * @param path the steps from a global component down to the type. A named type has the one step {@code TYPE}; an
 *     anonymous one has the steps to its owner, such as {@code TYPE Order, ELEMENT line}.
 * @param ordinal 0 for the first type with this path, and counting up in document order for any others
 */
public record TypeId(String namespace, List<Step> path, int ordinal) implements Comparable<TypeId> {
    public TypeId {
        path = List.copyOf(path);
    }

    /** One step of a path. The name is empty for the kinds that have none. */
    public record Step(Kind kind, String name) {}

    /** The kind of component that a step passes through. */
    public enum Kind {
        TYPE,
        ELEMENT,
        ATTRIBUTE,
        GROUP,
        ATTRIBUTE_GROUP,
        /** The anonymous item type of a list. */
        ITEM,
        /** An anonymous member type of a union. */
        MEMBER,
        /** The anonymous base of a restriction, or the definition that {@code xs:redefine} replaced. */
        BASE,
        /** The simple type that a {@code simpleContent} restriction defines. */
        CONTENT
    }

    public static TypeId named(String namespace, String name) {
        return new TypeId(namespace, List.of(new Step(Kind.TYPE, name)), 0);
    }

    /** Returns the type's name, as {@code xsi:type} would give it, or null for an anonymous type. */
    public @Nullable QName name() {
        boolean named = path.size() == 1 && path.get(0).kind() == Kind.TYPE;
        return named ? new QName(namespace, path.get(0).name()) : null;
    }

    @Override
    public int compareTo(TypeId other) {
        int order = namespace.equals(other.namespace) ? 0 : namespace.compareTo(other.namespace);
        for (int i = 0; order == 0 && i < Math.min(path.size(), other.path.size()); i++) {
            Step mine = path.get(i);
            Step theirs = other.path.get(i);
            order = mine.kind() == theirs.kind()
                    ? mine.name().compareTo(theirs.name())
                    : mine.kind().compareTo(theirs.kind());
        }
        if (order == 0) {
            order = Integer.compare(path.size(), other.path.size());
        }
        return order != 0 ? order : Integer.compare(ordinal, other.ordinal);
    }

    /** Formats the id like {@code Order/line/@unit}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("/");
        for (Step step : path) {
            text.add(
                    switch (step.kind()) {
                        case TYPE, ELEMENT, GROUP, ATTRIBUTE_GROUP -> step.name();
                        case ATTRIBUTE -> "@" + step.name();
                        case ITEM, MEMBER, BASE, CONTENT ->
                            "(" + step.kind().name().toLowerCase(Locale.ROOT) + ")";
                    });
        }
        return ordinal == 0 ? text.toString() : text + "#" + (ordinal + 1);
    }
}
