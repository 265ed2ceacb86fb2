package io.github.xsdtwin.lower;

import io.github.xsdtwin.lower.Accepted.Declared;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.Preset;
import io.github.xsdtwin.model.ValueType;
import io.github.xsdtwin.schema.ComplexTypeDef;
import io.github.xsdtwin.schema.ElementDecl;
import io.github.xsdtwin.schema.Facets;
import io.github.xsdtwin.schema.Particle;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.schema.SimpleTypeDef;
import io.github.xsdtwin.schema.TypeId;
import io.github.xsdtwin.schema.TypeRef;
import io.github.xsdtwin.schema.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Lowers element declarations, and merges those that one member has to read. */
final class Declarations {
    private final SchemaSet schemas;
    private final Predicate<String> known;
    private final TypeNames names;
    private final ValueTypes values;
    private final Substitutions substitutions;
    private final ContentTrees trees;
    private final Map<TypeId, Optional<Content.Wrapper>> wrappers = new HashMap<>();
    private final Set<ClassRef> wrapped = new HashSet<>();

    /** Subtypes and substitutes count only where they are of a known namespace. */
    Declarations(SchemaSet schemas, Predicate<String> known, TypeNames names, ValueTypes values) {
        this.known = known;
        this.schemas = schemas;
        this.names = names;
        this.values = values;
        substitutions = new Substitutions(schemas, known);
        trees = new ContentTrees(substitutions);
    }

    Node tree(@Nullable Particle particle) {
        return trees.of(particle);
    }

    /** The classes that a plain list stands for somewhere. */
    Set<ClassRef> wrapped() {
        return wrapped;
    }

    Element lower(ElementDecl declaration) {
        TypeRef type = declaration.type();
        if (type instanceof TypeRef.AnyType) {
            return untyped(declaration.name());
        }
        Content content =
                type instanceof SimpleTypeDef simple ? values.of(simple) : new Content.Complex(names.of(type.id()));
        SimpleTypeDef text = declaration.constraint() == null ? null : textType(type);
        Preset preset = text == null ? null : Presets.of(declaration.constraint(), text);
        return new Element(declaration.name(), content, declaration.nillable(), preset);
    }

    /** The element of a member that does not repeat: a plain list, if its type is nothing but one. */
    Element unwrap(Declared declared) {
        Element element = declared.element();
        if (!(element.content() instanceof Content.Complex complex)) {
            return element;
        }
        Optional<Content.Wrapper> wrapper = wrappers.computeIfAbsent(
                declared.leaf().declaration().type().id(), id -> wrapper(schemas.complexType(id)));
        wrapper.ifPresent(list -> wrapped.add(complex.type()));
        return wrapper.map(list -> new Element(element.name(), list, element.nillable(), null))
                .orElse(element);
    }

    private Optional<Content.Wrapper> wrapper(ComplexTypeDef type) {
        boolean plain = type.base() instanceof TypeRef.AnyType
                && !type.isAbstract()
                && type.attributes().isEmpty()
                && type.attributeWildcard() == null
                && schemas.derivedFrom(type.id()).stream()
                        .noneMatch(subtype -> known.test(subtype.id().namespace()));
        if (plain
                && type.content() instanceof ComplexTypeDef.Elements content
                && !content.mixed()
                && tree(content.particle()) instanceof Node.Named item
                && item.bounds().repeats()
                && !item.head()
                && !(item.declaration().type() instanceof TypeRef.AnyType)) {
            return Optional.of(new Content.Wrapper(type.id().name(), lower(item.declaration()), item.isEmptiable()));
        }
        return Optional.empty();
    }

    /** What a member must take to read the children of all the given places. */
    Accepted accept(List<? extends Node.Leaf> leaves) {
        List<Wildcard> wildcards = new ArrayList<>();
        Set<QName> local = new HashSet<>();
        for (Node.Leaf leaf : leaves) {
            if (leaf instanceof Node.Any any) {
                wildcards.add(any.wildcard());
            } else if (leaf instanceof Node.Named named && !named.declaration().global()) {
                local.add(named.declaration().name());
            }
        }
        Predicate<ElementDecl> contested = element -> local.contains(element.name())
                || wildcards.stream().anyMatch(wildcard -> admitsOtherContent(wildcard, element.name(), true));
        Map<QName, Declared> elements = new LinkedHashMap<>();
        for (Node.Leaf leaf : leaves) {
            if (leaf instanceof Node.Named named) {
                boolean apart = named.head()
                        && (!local.isEmpty() || !wildcards.isEmpty())
                        && substitutions.allowedFor(named.declaration()).stream()
                                .anyMatch(contested);
                for (Node.Named each : apart ? spellOut(named) : List.of(named)) {
                    elements.merge(each.declaration().name(), declare(each), this::merge);
                }
            }
        }
        elements.replaceAll((name, declared) ->
                wildcards.stream().anyMatch(wildcard -> admitsOtherContent(wildcard, name, declared.global()))
                        ? untyped(declared)
                        : declared);
        return new Accepted(
                elements, wildcards.stream().reduce(Wildcards::union).stream().toList());
    }

    /** Whether the member, as it is, reads and writes every valid child of the given places. */
    boolean holds(Accepted member, List<? extends Node.Leaf> leaves) {
        Set<QName> substitutes = member.names().collect(Collectors.toSet());
        for (Node.Leaf leaf : leaves) {
            boolean held = leaf instanceof Node.Any any
                    ? holds(member, any.wildcard())
                    : spellOut((Node.Named) leaf).stream().allMatch(named -> {
                        Declared exact =
                                member.elements().get(named.declaration().name());
                        return exact != null
                                ? holds(exact, named)
                                : named.declaration().global()
                                        && substitutes.contains(
                                                named.declaration().name());
                    });
            if (!held) {
                return false;
            }
        }
        return true;
    }

    private static boolean holds(Accepted member, Wildcard wildcard) {
        return member.covers(wildcard)
                && member.elements().values().stream()
                        .filter(declared -> !(declared.element().content() instanceof Content.Untyped))
                        .allMatch(declared -> declared.names()
                                .noneMatch(name -> admitsOtherContent(wildcard, name, declared.global())));
    }

    private boolean holds(Declared member, Node.Named leaf) {
        Element held = member.element();
        if (held.content() instanceof Content.Untyped) {
            return true;
        }
        Element wanted = lower(leaf.declaration());
        Content content =
                leaf.declaration().type() instanceof SimpleTypeDef type && held.content() instanceof ValueType value
                        ? values.narrow(value, type)
                        : wanted.content();
        if (content == null) {
            return false;
        }
        Element both = merge(held, new Element(wanted.name(), content, wanted.nillable(), wanted.preset()), member);
        return both.equals(held);
    }

    /** The inherited element as a restriction declares it, in the same storage; unchanged where that cannot be. */
    Declared narrow(Declared inherited, List<Node.Leaf> leaves) {
        Declared wanted = accept(leaves).elements().get(inherited.element().name());
        Content content = wanted == null ? null : narrowContent(inherited, wanted);
        if (wanted == null || content == null) {
            return inherited;
        }
        Element element = inherited.element();
        return new Declared(
                new Element(
                        element.name(),
                        content,
                        element.nillable(),
                        wanted.element().preset()),
                wanted.leaf(),
                wanted.global(),
                content instanceof Content.Substitutable ? inherited.substitutes() : List.of());
    }

    private @Nullable Content narrowContent(Declared inherited, Declared wanted) {
        Content storage = inherited.element().content();
        Content content = wanted.element().content();
        TypeRef type = wanted.leaf().declaration().type();
        if (storage instanceof ValueType value) {
            return content instanceof ValueType && type instanceof SimpleTypeDef simple
                    ? values.narrow(value, simple)
                    : null;
        } else if (!(content instanceof Content.Complex) || storage instanceof Content.Untyped) {
            return null;
        }
        TypeId base = inherited.leaf().declaration().type().id();
        if (type.id().equals(base)) {
            return storage;
        }
        while (type instanceof TypeRef.Complex && !type.id().equals(base)) {
            type = schemas.complexType(type.id()).base();
        }
        return type.id().equals(base) ? content : null;
    }

    /** A wildcard that validates finds the global declaration, so it can only bring what that one allows. */
    private static boolean admitsOtherContent(Wildcard wildcard, QName name, boolean global) {
        return wildcard.allows(name.getNamespaceURI())
                && (!global || wildcard.processing() == Wildcard.Processing.SKIP);
    }

    private List<Node.Named> spellOut(Node.Named leaf) {
        if (!leaf.head()) {
            return List.of(leaf);
        }
        return substitutions.allowedFor(leaf.declaration()).stream()
                .map(member -> new Node.Named(member, false, leaf.bounds(), leaf.source()))
                .toList();
    }

    private Declared declare(Node.Named leaf) {
        ElementDecl declaration = leaf.declaration();
        Element element = lower(declaration);
        if (!leaf.head()) {
            return new Declared(element, leaf, declaration.global(), List.of());
        }
        Content content = new Content.Substitutable(names.of(declaration.type().id()));
        return new Declared(
                new Element(element.name(), content, element.nillable(), element.preset()),
                leaf,
                true,
                substitutions.allowedFor(declaration));
    }

    private Declared merge(Declared a, Declared b) {
        if (a.global() && b.global()) {
            return b.leaf().head() && !a.leaf().head() ? b : a;
        }
        return new Declared(merge(a.element(), b.element(), a), a.leaf(), false, List.of());
    }

    private Element merge(Element a, Element b, Declared source) {
        boolean sameContent = a.content().equals(b.content())
                || (a.content() instanceof Content.Substitutable head
                        && b.content().equals(new Content.Complex(head.type())));
        if (!sameContent) {
            return untyped(a.name());
        }
        boolean nillable = a.nillable() || b.nillable();
        SimpleTypeDef text = textType(source.leaf().declaration().type());
        if (Objects.equals(a.preset(), b.preset()) || text == null) {
            return new Element(a.name(), a.content(), nillable, a.preset());
        }
        Set<String> texts = Stream.of(a, b)
                .flatMap(element -> Stream.ofNullable(element.preset()))
                .map(Preset::text)
                .collect(Collectors.toSet());
        boolean bothHaveOne = a.preset() != null && b.preset() != null;
        if (texts.size() == 1 && (bothHaveOne || !mayBeEmpty(text))) {
            return new Element(
                    a.name(), a.content(), nillable, new Preset(texts.iterator().next(), false));
        }
        // With no preset an empty element is written empty again, and so means what it meant, wherever it stands.
        ValueType value = values.of(text);
        return ValueTypes.isText(value) || value instanceof ValueType.ListOf
                ? new Element(a.name(), a.content(), nillable, null)
                : untyped(a.name());
    }

    private static boolean mayBeEmpty(SimpleTypeDef type) {
        List<Facets.Enumerated> listed = SimpleTypes.enumeration(type);
        if (!listed.isEmpty()) {
            return listed.stream().anyMatch(value -> value.value().text().isBlank());
        } else if (SimpleTypes.isUnion(type)) {
            return SimpleTypes.members(type).stream().anyMatch(Declarations::mayBeEmpty);
        }
        return SimpleTypes.isText(type)
                || type.variety() instanceof SimpleTypeDef.ListOf
                || type.primitiveName().endsWith("Binary");
    }

    /** What reads an element's preset. Mixed content needs none, but {@code xsi:type} may restrict it to a value. */
    private @Nullable SimpleTypeDef textType(TypeRef type) {
        if (!(type instanceof TypeRef.Complex)) {
            return type instanceof SimpleTypeDef simple ? simple : null;
        }
        ComplexTypeDef.Content content = schemas.complexType(type.id()).content();
        if (content instanceof ComplexTypeDef.Simple simple) {
            return simple.type();
        }
        return schemas.derivedFrom(type.id()).stream()
                .flatMap(subtype -> Stream.ofNullable(textType(new TypeRef.Complex(subtype.id()))))
                .map(text -> text.lineage().get(text.lineage().size() - 1))
                .findFirst()
                .orElse(null);
    }

    private static Declared untyped(Declared declared) {
        return new Declared(untyped(declared.element().name()), declared.leaf(), false, List.of());
    }

    private static Element untyped(QName name) {
        return new Element(name, new Content.Untyped(), false, null);
    }
}
