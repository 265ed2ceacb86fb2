package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.UsedPrefixes;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Notes on an object the declarations that its strings use. The input must be at the start or end tag of the element
 * that has the string, so that the scope is the right one.
 */
final class PrefixKeeper {
    private PrefixKeeper() {}

    /** For an attribute or simple content that has just been stored. */
    static void keepOwn(XmlInput in, Field field, SimpleType<Object> type, DataObject target) {
        if (field.holdsText && in.valueMayUsePrefix()) {
            Object value = field.get(target);
            if (value != null) {
                keepOwn(in, UsedPrefixes.textOf(type, value), target);
            }
        }
    }

    static void keepOwn(XmlInput in, String text, DataObject target) {
        Map<String, String> used = PrefixScanner.usedBy(text, in);
        if (!used.isEmpty()) {
            UsedPrefixes.attachedTo(target).own.putAll(used);
        }
    }

    /** Mixed text waits for the end tag, because the input hands each piece over in the scope of the next child. */
    static void keepMixed(XmlInput in, Field.Items mixed, DataObject target) {
        if (mixed.get(target) instanceof List<?> items) {
            for (Object entry : items) {
                Item item = (Item) entry;
                if (item.value() instanceof String text && Objects.equals(mixed.table.of(item), mixed.table.text)) {
                    keepOwn(in, text, target);
                }
            }
        }
    }

    /** For a child of a simple type, which has the given index in its member's list, or 0. */
    static void keepChild(
            XmlInput in,
            Field field,
            int index,
            SimpleType<Object> type,
            @Nullable Object value,
            @Nullable XsiTypeMark mark,
            DataObject target) {
        if (value == null) {
            return;
        }
        String text = UsedPrefixes.textOf(type, value);
        Map<String, String> used = PrefixScanner.usedBy(text, in);
        if (mark != null) {
            used = new TreeMap<>(used);
            for (Map.Entry<QName, String> attribute : mark.attributes().entrySet()) {
                if (Dom.prefixDeclaredBy(attribute.getKey()) == null) {
                    used.putAll(PrefixScanner.usedBy(attribute.getValue(), in));
                }
            }
        }
        if (!used.isEmpty()) {
            UsedPrefixes.attachedTo(target).children.add(new UsedPrefixes.Child(field.name, index, text, used));
        }
    }
}
