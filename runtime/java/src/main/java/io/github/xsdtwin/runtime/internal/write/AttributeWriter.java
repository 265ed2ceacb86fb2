package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.internal.table.ExpectedNames;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.Xs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes the attributes of a start tag. */
final class AttributeWriter {
    private AttributeWriter() {}

    /** The attributes in an attribute wildcard's map, or null if it is empty. */
    @SuppressWarnings("unchecked")
    static @Nullable Map<QName, String> othersOf(Field.AnyAttributes field, DataObject object) {
        return (Map<QName, String>) field.normalized(object);
    }

    /**
     * Opens a start tag with any of these: an {@code xsi:type}, the namespace declarations among other attributes, and
     * those that its strings use.
     */
    static Tag open(
            TagWriter tags,
            XmlName name,
            @Nullable QName type,
            @Nullable Map<QName, String> others,
            Map<String, String> used) {
        Map<String, String> declarations = new HashMap<>(used);
        for (Map.Entry<QName, String> other : others == null ? Set.<Map.Entry<QName, String>>of() : others.entrySet()) {
            if (other.getKey() == null || other.getValue() == null) {
                throw tags.fail(Problems.NULL_VALUE);
            }
            String prefix = Dom.prefixDeclaredBy(other.getKey());
            if (prefix != null) {
                declarations.put(prefix, other.getValue());
            }
        }
        if (type != null && type.getNamespaceURI().isEmpty()) {
            declarations.put("", "");
        }
        Tag tag = declarations.isEmpty() ? tags.open(name) : tags.open(name, declarations);
        if (type != null) {
            tags.attribute(XmlName.XSI_TYPE, Xs.QNAME.format(type, tags));
        }
        return tag;
    }

    /**
     * Writes a wildcard's attributes, sorted so that Java and C# give the same bytes. If a layout is given, its
     * wildcard must allow them.
     */
    static void writeOthers(TagWriter tags, Map<QName, String> others, @Nullable Layout layout) {
        SortedMap<QName, String> sorted = new TreeMap<>(Dom.NAME_ORDER);
        sorted.putAll(others);
        sorted.forEach((name, text) -> {
            if (Dom.prefixDeclaredBy(name) == null) {
                check(tags, name, layout);
                tags.attribute(tags.undeclaredName(name), text);
            }
        });
    }

    /** Refuses any attribute but those that every element may have. */
    static void refuse(TagWriter tags, Map<QName, String> others) {
        SortedSet<QName> sorted = new TreeSet<>(Dom.NAME_ORDER);
        sorted.addAll(others.keySet());
        for (QName name : sorted) {
            if (Dom.prefixDeclaredBy(name) == null
                    && !XmlName.xsi("schemaLocation").is(name)
                    && !XmlName.xsi("noNamespaceSchemaLocation").is(name)) {
                throw Refusal.of(ExpectedNames.ofAttribute(List.of(), name), tags.checkedName(name.getLocalPart()));
            }
        }
    }

    private static void check(TagWriter tags, QName name, @Nullable Layout layout) {
        String namespace = name.getNamespaceURI();
        String local = name.getLocalPart();
        if (XmlName.XSI_TYPE.is(name)
                || XmlName.XSI_NIL.is(name)
                || name.equals(new QName("xmlns"))
                || (layout != null && layout.attribute(namespace, local) != null)) {
            throw tags.fail(Problems.declaredAttribute(local));
        } else if (layout != null && layout.anyAttributes != null && !layout.anyAttributes.wildcard.admits(namespace)) {
            throw tags.fail(Problems.notAdmitted("attribute", Quotes.line(local), namespace));
        }
    }
}
