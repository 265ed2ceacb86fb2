package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.binding.ItemType;
import io.github.xsdtwin.runtime.binding.Namespaces;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the members of one complex type, the inherited ones included, as they are on the wire. */
public final class Layout {
    /** What {@code xsi:type} calls it. */
    public final @Nullable XmlName xmlName;

    /** Every field, by position, whether this type allows it or not. */
    public final Field[] fields;

    public final Field.Attribute[] attributes;
    public final Field.@Nullable AnyAttributes anyAttributes;
    public final Field.@Nullable Text text;

    /** The fields for child elements, in order. */
    public final Field[] children;

    public final ChildMatcher[] childMatchers;

    /** The name of each of {@code childMatchers}, and below of each of {@code attributes}. */
    public final NameList childNames;

    public final NameList attributeNames;

    /** The list that takes text, if the content is mixed. */
    public final Field.@Nullable Items mixed;

    /** Inherited fields that a restriction prohibits. */
    public final Field[] forbidden;

    public final Requirements requirements;

    private final ComplexType<?> type;
    private final NameMap<Field.Attribute> attributesByName = new NameMap<>();

    /** What the writer has made of this layout, once it has met the type. */
    public @Nullable Object writePlan;

    private Layout(
            ComplexType<?> type,
            @Nullable XmlName xmlName,
            List<Field> all,
            Set<String> forbiddenNames,
            Requirements requirements) {
        this.type = type;
        this.xmlName = xmlName;
        this.requirements = requirements;
        List<Field.Attribute> ownAttributes = new ArrayList<>();
        List<Field> ownChildren = new ArrayList<>();
        List<Field> refused = new ArrayList<>();
        Field.AnyAttributes wildcard = null;
        Field.Text value = null;
        Field.Items withText = null;
        for (Field field : all) {
            if (forbiddenNames.contains(field.name)) {
                refused.add(field);
            } else if (field instanceof Field.Attribute attribute) {
                ownAttributes.add(attribute);
                attributesByName.putIfAbsent(attribute.xmlName, attribute);
            } else if (field instanceof Field.AnyAttributes any) {
                wildcard = any;
            } else if (field instanceof Field.Text simple) {
                value = simple;
            } else {
                ownChildren.add(field);
                withText = field instanceof Field.Items items && items.table.text != null ? items : withText;
            }
        }
        fields = all.toArray(new Field[0]);
        attributes = ownAttributes.toArray(new Field.Attribute[0]);
        children = ownChildren.toArray(new Field[0]);
        forbidden = refused.toArray(new Field[0]);
        anyAttributes = wildcard;
        text = value;
        mixed = withText;
        childMatchers = ChildMatcher.of(children);
        childNames = namesOf(childMatchers);
        attributeNames = namesOf(attributes);
    }

    private static NameList namesOf(ChildMatcher[] matchers) {
        List<@Nullable XmlName> names = new ArrayList<>();
        for (ChildMatcher matcher : matchers) {
            names.add(matcher.name);
        }
        return new NameList(names);
    }

    private static NameList namesOf(Field.Attribute[] attributes) {
        List<@Nullable XmlName> names = new ArrayList<>();
        for (Field.Attribute attribute : attributes) {
            names.add(attribute.xmlName);
        }
        return new NameList(names);
    }

    /** Builds the layout from that of the base type and the type's own description. */
    public static Layout of(ComplexType<?> type, Namespaces namespaces, @Nullable String xmlName) {
        MemberSpecs specs = new MemberSpecs(namespaces);
        type.describe(specs);
        ComplexType<?> baseType = type.base();
        Layout base = baseType == null ? null : baseType.layout();
        Map<String, Field> fields = new LinkedHashMap<>();
        Set<String> forbidden = new HashSet<>(specs.forbidden);
        if (base != null) {
            for (Field field : base.fields) {
                fields.put(field.name, field);
            }
            for (Field field : base.forbidden) {
                forbidden.add(field.name);
            }
        }
        if (specs.addedItems != null) {
            extendLastItems(fields, specs.addedItems);
        }
        List<Field> own = new ArrayList<>();
        for (MemberSpec spec : specs.members) {
            Field inherited = fields.get(spec.name);
            Field.Storage storage =
                    inherited != null ? inherited.storage() : Field.Storage.of(spec, fields.size(), type, own.size());
            Field field = Field.of(spec, storage);
            fields.put(spec.name, field);
            if (inherited == null) {
                own.add(field);
            }
        }
        Requirements requirements = new Requirements(base == null ? null : base.requirements, specs, own, fields);
        XmlName name = xmlName == null ? null : MemberSpecs.resolve(xmlName, namespaces);
        return new Layout(type, name, List.copyOf(fields.values()), forbidden, requirements);
    }

    private static void extendLastItems(Map<String, Field> fields, ItemType<?> added) {
        Field.Items last = null;
        for (Field field : fields.values()) {
            last = field instanceof Field.Items items ? items : last;
        }
        List<ItemType<?>> types = new ArrayList<>(Objects.requireNonNull(last).types);
        types.add(added);
        fields.put(last.name, new Field.Items(last.storage(), types));
    }

    public Field.@Nullable Attribute attribute(String namespace, String local) {
        return attributesByName.get(namespace, local);
    }

    /** Whether an instance of this type is one of the other too. */
    public boolean derivesFrom(ComplexType<?> other) {
        return other.valueClass().isAssignableFrom(type.valueClass());
    }

    /** How messages name the type: by its class, which is the same in both languages. */
    public String label() {
        return type.valueClass().getSimpleName();
    }
}
