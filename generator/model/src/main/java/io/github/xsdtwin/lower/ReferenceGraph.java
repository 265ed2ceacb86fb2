package io.github.xsdtwin.lower;

import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.DataType;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.GlobalElement;
import io.github.xsdtwin.model.Inheritance;
import io.github.xsdtwin.model.ItemType;
import io.github.xsdtwin.model.Member;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.model.UnionType;
import io.github.xsdtwin.model.ValueType;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** A graph of the parts of a model, with an edge to each part that one needs to read and write its documents. */
final class ReferenceGraph {
    /** A part of the model. */
    sealed interface Vertex {}

    /** A generated type. */
    record Type(ClassRef ref) implements Vertex {}

    /** Every subclass of a data type that {@code xsi:type} can name. */
    record Subtypes(ClassRef ref) implements Vertex {}

    /** A global element as a root. */
    record Global(QName name) implements Vertex {}

    /** A global element, and its substitution group. */
    record Head(QName name) implements Vertex {}

    /** An element of the namespace can appear, or an {@code xsi:type} that names a type of it. */
    record Namespace(String uri) implements Vertex {}

    /** An attribute of the namespace can appear, which takes a prefix. */
    record Prefixed(String uri) implements Vertex {}

    private static final Vertex XSI = new Prefixed(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

    private final Map<Vertex, Set<Vertex>> edges = new HashMap<>();

    ReferenceGraph(Model model) {
        model.dataTypes().forEach(this::addDataType);
        for (ItemType type : model.itemTypes()) {
            for (ItemType.Alternative alternative : type.alternatives()) {
                if (alternative instanceof ItemType.OfElement of) {
                    addElement(new Type(type.ref()), of.element());
                }
            }
        }
        for (UnionType type : model.unionTypes()) {
            type.views().forEach(view -> addValue(new Type(type.ref()), view.type()));
        }
        for (GlobalElement global : model.elements()) {
            QName name = global.element().name();
            addElement(new Global(name), global.element());
            link(new Head(name), new Global(name));
            global.substitutes().forEach(substitute -> link(new Head(name), new Head(substitute)));
        }
    }

    /** The given parts and all that they need. */
    Set<Vertex> closure(Collection<? extends Vertex> starts) {
        return closure(starts, edges);
    }

    /** For each namespace vertex, the parts that need it. */
    Map<Vertex, Set<Vertex>> namespaceUsers() {
        Map<Vertex, Set<Vertex>> reversed = new HashMap<>();
        edges.forEach((from, all) -> all.forEach(
                to -> reversed.computeIfAbsent(to, key -> new HashSet<>()).add(from)));
        return reversed.keySet().stream()
                .filter(vertex -> vertex instanceof Namespace || vertex instanceof Prefixed)
                .collect(Collectors.toMap(vertex -> vertex, vertex -> closure(List.of(vertex), reversed)));
    }

    private static Set<Vertex> closure(Collection<? extends Vertex> starts, Map<Vertex, Set<Vertex>> edges) {
        Set<Vertex> found = new HashSet<>(starts);
        Deque<Vertex> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            for (Vertex next : edges.getOrDefault(pending.pop(), Set.of())) {
                if (found.add(next)) {
                    pending.push(next);
                }
            }
        }
        return found;
    }

    private void addDataType(DataType type) {
        Vertex vertex = new Type(type.ref());
        type.members().forEach(member -> addMember(vertex, member));
        Inheritance inheritance = type.inheritance();
        if (inheritance == null) {
            return;
        }
        link(vertex, new Type(inheritance.base()));
        inheritance.narrowed().forEach(member -> addMember(vertex, member));
        if (inheritance.addedItems() != null) {
            link(vertex, new Type(inheritance.addedItems()));
        }
        Vertex siblings = new Subtypes(inheritance.base());
        link(siblings, new Subtypes(type.ref()));
        if (type.xmlName() != null) {
            link(siblings, vertex);
            link(siblings, new Namespace(type.xmlName().getNamespaceURI()));
            link(siblings, XSI);
        }
    }

    private void addMember(Vertex from, Member member) {
        if (member instanceof Member.Attribute attribute) {
            link(from, new Prefixed(attribute.xmlName().getNamespaceURI()));
            addValue(from, attribute.type());
        } else if (member instanceof Member.Text text) {
            addValue(from, text.type());
        } else if (member instanceof Member.Child child) {
            addElement(from, child.element());
        } else if (member instanceof Member.Items items) {
            link(from, new Type(items.type()));
        }
    }

    private void addElement(Vertex from, Element element) {
        link(from, new Namespace(element.name().getNamespaceURI()));
        if (element.nillable()) {
            link(from, XSI);
        }
        if (element.content() instanceof Content.Complex complex) {
            link(from, new Type(complex.type()));
            link(from, new Subtypes(complex.type()));
        } else if (element.content() instanceof Content.Substitutable) {
            link(from, new Head(element.name()));
        } else if (element.content() instanceof Content.Wrapper wrapper) {
            addElement(from, wrapper.item());
        } else if (element.content() instanceof ValueType value) {
            addValue(from, value);
        }
    }

    private void addValue(Vertex from, ValueType value) {
        ValueType bare = value.bare();
        if (bare instanceof ValueType.ListOf list) {
            addValue(from, list.item());
        } else if (bare instanceof ValueType.Enumerated enumerated) {
            link(from, new Type(enumerated.type()));
        } else if (bare instanceof ValueType.Union union) {
            link(from, new Type(union.type()));
        } else if (bare == ValueType.Builtin.QNAME) {
            // A name in no namespace can only be written where there is no default one.
            link(from, new Namespace(""));
        }
    }

    private void link(Vertex from, Vertex to) {
        edges.computeIfAbsent(from, key -> new HashSet<>()).add(to);
    }
}
