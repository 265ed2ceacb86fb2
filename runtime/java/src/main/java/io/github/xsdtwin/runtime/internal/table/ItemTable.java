package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.binding.ItemType;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The alternatives of an ordered list. */
public final class ItemTable {
    /** The interface that all the items implement. */
    public final Class<?> valueClass;

    /** The alternative for text, if the content is mixed. */
    public final @Nullable Alternative text;

    private final List<Alternative> alternatives = new ArrayList<>();
    private final NameMap<Alternative> byName = new NameMap<>();
    private final List<Alternative> open = new ArrayList<>();
    private final IdentityHashMap<Class<?>, Alternative> byClass = new IdentityHashMap<>();

    ItemTable(List<ItemType<?>> types) {
        valueClass = types.get(0).valueClass();
        Alternative mixed = null;
        List<Alternative> wildcards = new ArrayList<>();
        for (ItemType<?> type : types) {
            MemberSpecs specs = new MemberSpecs(type.namespaces());
            type.describe(specs);
            for (int i = 0; i < specs.members.size(); i++) {
                MemberSpec spec = specs.members.get(i);
                Declaration element = spec.kind == MemberSpec.Kind.ELEMENT ? spec.declaration() : null;
                Wildcard wildcard = spec.kind == MemberSpec.Kind.ANY_ELEMENT ? spec.wildcard : null;
                Alternative alternative = new Alternative(spec.name, element, wildcard, type, i);
                alternatives.add(alternative);
                byClass.put(Objects.requireNonNull(spec.itemClass), alternative);
                if (wildcard != null) {
                    wildcards.add(alternative);
                } else if (element == null) {
                    mixed = mixed == null ? alternative : mixed;
                } else if (element.isSubstitutable()) {
                    open.add(alternative);
                }
                if (element != null) {
                    byName.putIfAbsent(element.name, alternative);
                }
            }
        }
        open.addAll(wildcards);
        text = mixed;
    }

    public List<Alternative> alternatives() {
        return Collections.unmodifiableList(alternatives);
    }

    /** The alternatives that take one name each, whatever the contract. */
    List<Alternative> fixedNames() {
        List<Alternative> fixed = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            Declaration element = alternative.element();
            if (element != null && !element.isSubstitutable() && isFirstWith(element.name, alternative)) {
                fixed.add(alternative);
            }
        }
        return fixed;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isFirstWith(XmlName name, Alternative alternative) {
        return byName.get(name.namespace, name.local) == alternative;
    }

    /** Whether it takes further names, as substitutes or by a wildcard. */
    boolean isOpen() {
        return !open.isEmpty();
    }

    /** The alternative that takes an element: by its own name, or else as a substitute, or else by a wildcard. */
    public @Nullable Alternative find(String namespace, String local, ContractTable contract) {
        Alternative named = byName.get(namespace, local);
        if (named != null && takes(named, namespace, local, contract)) {
            return named;
        }
        for (Alternative alternative : open) {
            if (takes(alternative, namespace, local, contract)) {
                return alternative;
            }
        }
        return null;
    }

    private static boolean takes(Alternative alternative, String namespace, String local, ContractTable contract) {
        Declaration element = alternative.element();
        Wildcard wildcard = alternative.wildcard();
        return element != null
                ? element.match(namespace, local, contract) != null
                : wildcard != null && wildcard.admits(namespace);
    }

    /** The alternative of an item, or null if it belongs to the list of another type. */
    public @Nullable Alternative of(Item item) {
        return byClass.get(item.getClass());
    }
}
