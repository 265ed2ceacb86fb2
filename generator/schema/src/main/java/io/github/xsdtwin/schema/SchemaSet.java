package io.github.xsdtwin.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Everything that a set of schema documents defines. Lists are sorted by name or id, never by load order. */
public final class SchemaSet {
    /** Orders names by namespace, then by local name. */
    public static final Comparator<QName> NAME_ORDER =
            (a, b) -> a.getNamespaceURI().equals(b.getNamespaceURI())
                    ? a.getLocalPart().compareTo(b.getLocalPart())
                    : a.getNamespaceURI().compareTo(b.getNamespaceURI());

    private final List<TargetNamespace> namespaces;
    private final List<SimpleTypeDef> simpleTypes;
    private final List<AttributeDecl> attributes;
    private final List<SchemaText> texts;
    private final Map<QName, ElementDecl> elements = new LinkedHashMap<>();
    private final Map<TypeId, ComplexTypeDef> complexTypes = new LinkedHashMap<>();
    private final Map<QName, List<ElementDecl>> substitutes = new HashMap<>();
    private final Map<TypeId, List<ComplexTypeDef>> derived = new HashMap<>();

    /**
     * Indexes the components.
     *
     * @param elements the global elements
     * @param complexTypes all complex types, including anonymous ones
     * @param simpleTypes the named simple types that are not built in
     * @param attributes the global attributes
     */
    public SchemaSet(
            List<TargetNamespace> namespaces,
            List<ElementDecl> elements,
            List<ComplexTypeDef> complexTypes,
            List<SimpleTypeDef> simpleTypes,
            List<AttributeDecl> attributes,
            List<SchemaText> texts) {
        this.namespaces = sorted(namespaces, Comparator.comparing(TargetNamespace::uri));
        this.simpleTypes = sorted(simpleTypes, Comparator.comparing(SimpleTypeDef::id));
        this.attributes = sorted(attributes, Comparator.comparing(AttributeDecl::name, NAME_ORDER));
        this.texts = List.copyOf(texts);
        for (ElementDecl element : sorted(elements, Comparator.comparing(ElementDecl::name, NAME_ORDER))) {
            this.elements.put(element.name(), element);
            QName head = element.substitutionHead();
            if (head != null) {
                substitutes.computeIfAbsent(head, name -> new ArrayList<>()).add(element);
            }
        }
        for (ComplexTypeDef type : sorted(complexTypes, Comparator.comparing(ComplexTypeDef::id))) {
            this.complexTypes.put(type.id(), type);
            derived.computeIfAbsent(type.base().id(), id -> new ArrayList<>()).add(type);
        }
    }

    public List<TargetNamespace> namespaces() {
        return namespaces;
    }

    public Collection<ElementDecl> elements() {
        return Collections.unmodifiableCollection(elements.values());
    }

    public @Nullable ElementDecl element(QName name) {
        return elements.get(name);
    }

    public Collection<ComplexTypeDef> complexTypes() {
        return Collections.unmodifiableCollection(complexTypes.values());
    }

    public ComplexTypeDef complexType(TypeId id) {
        return Objects.requireNonNull(complexTypes.get(id), () -> "no complex type " + id);
    }

    public List<SimpleTypeDef> simpleTypes() {
        return simpleTypes;
    }

    public List<AttributeDecl> attributes() {
        return attributes;
    }

    public List<SchemaText> texts() {
        return texts;
    }

    /** Returns the complex types whose direct base is the given type. */
    public List<ComplexTypeDef> derivedFrom(TypeId base) {
        return Collections.unmodifiableList(derived.getOrDefault(base, List.of()));
    }

    /**
     * Returns the direct and indirect members of a head's group, including abstract and blocked ones, but not the head.
     */
    public List<ElementDecl> substitutionGroup(QName head) {
        List<ElementDecl> members = new ArrayList<>(substitutes.getOrDefault(head, List.of()));
        for (int i = 0; i < members.size(); i++) {
            members.addAll(substitutes.getOrDefault(members.get(i).name(), List.of()));
        }
        return members;
    }

    private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
        return items.stream().sorted(order).toList();
    }
}
