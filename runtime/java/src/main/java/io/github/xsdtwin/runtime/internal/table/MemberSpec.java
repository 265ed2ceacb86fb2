package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.binding.ItemType;
import io.github.xsdtwin.runtime.binding.Member;
import io.github.xsdtwin.runtime.binding.Namespaces;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What generated code has said about one member. A {@code Field}, an {@code Alternative} or a {@code GlobalElement} is
 * built from it.
 */
final class MemberSpec implements Member {
    enum Kind {
        ATTRIBUTE,
        ANY_ATTRIBUTES,
        TEXT,
        ELEMENT,
        ANY_ELEMENT,
        ITEMS
    }

    final Kind kind;
    final String name;
    private final Namespaces namespaces;

    @Nullable
    XmlName xmlName;

    @Nullable
    SimpleType<?> simpleType;

    @Nullable
    ComplexType<?> complexType;

    @Nullable
    ItemType<?> itemType;

    @Nullable
    Class<? extends Item> itemClass;

    Wildcard wildcard = new Wildcard(true, List.of());
    boolean required;
    int max = 1;
    boolean isAbstract;
    final List<String> substitutes = new ArrayList<>();
    List<String> declared = List.of();
    boolean defaultNamespace;
    private boolean nillable;
    private boolean substitutable;
    private @Nullable String defaultText;
    private Declaration.@Nullable Wrapper wrapper;

    MemberSpec(Kind kind, String name, Namespaces namespaces) {
        this.kind = kind;
        this.name = name;
        this.namespaces = namespaces;
    }

    /** Whether it has exactly one simple value and is never nil. The class then stores a primitive, where there is one. */
    boolean isAlwaysValued() {
        return kind == Kind.TEXT || (required && max == 1 && !nillable && wrapper == null);
    }

    Declaration declaration() {
        XmlName element = Objects.requireNonNull(xmlName);
        if (wrapper != null) {
            return new Declaration.Wrapper(element, nillable, wrapper.typeName, wrapper.item, wrapper.itemRequired);
        } else if (simpleType != null) {
            return new Declaration.Simple(element, nillable, defaultText, simpleType);
        } else if (complexType != null) {
            return new Declaration.Complex(element, nillable, defaultText, complexType, substitutable);
        }
        return new Declaration.Untyped(element);
    }

    @Override
    public Member required() {
        required = true;
        return this;
    }

    @Override
    public Member repeats() {
        return repeats(Integer.MAX_VALUE);
    }

    @Override
    public Member repeats(int max) {
        this.max = max;
        return this;
    }

    @Override
    public Member nillable() {
        nillable = true;
        return this;
    }

    @Override
    public Member whenEmpty(String text) {
        defaultText = text;
        return this;
    }

    @Override
    public Member substitutable() {
        substitutable = true;
        return this;
    }

    @Override
    public Member wrappedIn(String outerName, @Nullable String typeName) {
        XmlName outer = MemberSpecs.resolve(outerName, namespaces);
        wrapper = new Declaration.Wrapper(
                outer,
                false,
                typeName == null ? null : MemberSpecs.resolve(typeName, namespaces),
                declaration(),
                required);
        xmlName = outer;
        required = false;
        nillable = false;
        return this;
    }

    @Override
    public Member only(String... uris) {
        wildcard = new Wildcard(false, List.of(uris));
        return this;
    }

    @Override
    public Member except(String... uris) {
        wildcard = new Wildcard(true, List.of(uris));
        return this;
    }

    @Override
    public Member heldBy(Class<? extends Item> itemClass) {
        this.itemClass = itemClass;
        return this;
    }

    @Override
    public Member isAbstract() {
        isAbstract = true;
        return this;
    }

    @Override
    public Member substitutes(String xmlNames) {
        substitutes.addAll(MemberSpecs.words(xmlNames));
        return this;
    }

    @Override
    public Member declares(String prefixes) {
        declared = MemberSpecs.words(prefixes);
        return this;
    }

    @Override
    public Member defaultNamespace() {
        defaultNamespace = true;
        return this;
    }
}
