package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.internal.xml.AttributeMap;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Copies of generated objects. */
public final class ValueCopies {
    private ValueCopies() {}

    /** A copy that shares its members with the original. */
    public static DataObject shallow(DataObject source) {
        DataObject copy = Objects.requireNonNull(source.xmlBinding().create(), "an abstract type has no instances");
        for (Field field : source.xmlBinding().layout().fields) {
            field.set(copy, field.get(source));
        }
        if (source.getElementName() != null
                || source.isXsiNil()
                || !source.getXsiTypeMarks().isEmpty()
                || UsedPrefixes.of(source) != null) {
            copy.setElementName(source.getElementName());
            copy.setXsiNil(source.isXsiNil());
            copy.setXsiTypeMarks(source.getXsiTypeMarks());
        }
        return copy;
    }

    public static DataObject deep(DataObject source) {
        return deep(source, new IdentityHashMap<>());
    }

    /** A cyclic object graph is copied as it is. The writer reports the cycle. */
    private static DataObject deep(DataObject source, IdentityHashMap<DataObject, DataObject> open) {
        DataObject known = open.get(source);
        if (known != null) {
            return known;
        }
        DataObject copy = shallow(source);
        open.put(source, copy);
        for (Field field : source.xmlBinding().layout().fields) {
            field.set(copy, copyOf(field.get(source), field, open));
        }
        open.remove(source);
        return copy;
    }

    @SuppressWarnings("unchecked")
    private static @Nullable Object copyOf(
            @Nullable Object value, Field field, IdentityHashMap<DataObject, DataObject> open) {
        if (value instanceof DataObject object) {
            return deep(object, open);
        } else if (value instanceof List<?> list) {
            List<@Nullable Object> copy = new ArrayList<>(list.size());
            for (Object entry : list) {
                copy.add(copyOf(entry, field, open));
            }
            return copy;
        } else if (value instanceof Item item && field instanceof Field.Items items) {
            Alternative alternative = items.table.of(item);
            return alternative == null ? item : alternative.create(copyOf(item.value(), field, open));
        } else if (value instanceof byte[] bytes) {
            return bytes.clone();
        } else if (value instanceof Map<?, ?> map) {
            return AttributeMap.copyOf((Map<QName, String>) map);
        }
        return value instanceof Element element ? Dom.copy(element) : value;
    }
}
