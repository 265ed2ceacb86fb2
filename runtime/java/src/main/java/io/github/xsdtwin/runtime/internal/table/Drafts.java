package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.binding.ItemType;
import io.github.xsdtwin.runtime.binding.Member;
import io.github.xsdtwin.runtime.binding.Members;
import io.github.xsdtwin.runtime.binding.Namespaces;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects one description from generated code. */
final class Drafts implements Members {
    final List<Draft> members = new ArrayList<>();
    final List<String> rules = new ArrayList<>();
    final List<String> forbidden = new ArrayList<>();

    @Nullable
    String requires;

    @Nullable
    ItemType<?> addedItems;

    private final Namespaces namespaces;

    Drafts(Namespaces namespaces) {
        this.namespaces = namespaces;
    }

    static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }

    private Draft add(Draft.Kind kind, String name, @Nullable String xmlName) {
        Draft draft = new Draft(kind, name, namespaces);
        draft.xmlName = xmlName == null ? null : XmlName.of(xmlName, namespaces);
        members.add(draft);
        return draft;
    }

    private Draft add(Draft.Kind kind, String name, @Nullable String xmlName, SimpleType<?> type) {
        Draft draft = add(kind, name, xmlName);
        draft.simpleType = type;
        return draft;
    }

    @Override
    public Member attribute(String name, String xmlName, SimpleType<?> type) {
        return add(Draft.Kind.ATTRIBUTE, name, xmlName, type);
    }

    @Override
    public Member anyAttributes(String name) {
        return add(Draft.Kind.ANY_ATTRIBUTES, name, null);
    }

    @Override
    public Member text(String name, SimpleType<?> type) {
        return add(Draft.Kind.TEXT, name, null, type);
    }

    @Override
    public Member element(String name, String xmlName, SimpleType<?> type) {
        return add(Draft.Kind.ELEMENT, name, xmlName, type);
    }

    @Override
    public Member element(String name, String xmlName, ComplexType<?> type) {
        Draft draft = add(Draft.Kind.ELEMENT, name, xmlName);
        draft.complexType = type;
        return draft;
    }

    @Override
    public Member untyped(String name, String xmlName) {
        return add(Draft.Kind.ELEMENT, name, xmlName);
    }

    @Override
    public Member anyElement(String name) {
        return add(Draft.Kind.ANY_ELEMENT, name, null);
    }

    @Override
    public Member items(String name, ItemType<?> type) {
        Draft draft = add(Draft.Kind.ITEMS, name, null);
        draft.itemType = type;
        return draft.repeats();
    }

    @Override
    public void addItems(ItemType<?> type) {
        addedItems = type;
    }

    @Override
    public void rule(String notation) {
        rules.add(notation);
    }

    @Override
    public void requires(String notation) {
        requires = notation;
    }

    @Override
    public void forbid(String names) {
        forbidden.addAll(words(names));
    }
}
