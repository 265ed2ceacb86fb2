package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The text of a generated object, for logs and debuggers. */
public final class ValueText {
    private final StringBuilder out = new StringBuilder();
    private final Set<DataObject> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private ValueText() {}

    public static String of(DataObject object) {
        ValueText text = new ValueText();
        text.append(object);
        return text.out.toString();
    }

    @SuppressWarnings("ReferenceEquality")
    private void append(@Nullable Object value) {
        if (value instanceof DataObject object) {
            appendObject(object);
        } else if (value instanceof List<?> list) {
            appendList(list);
        } else if (value instanceof Item item) {
            out.append(item.getClass().getSimpleName()).append('(');
            append(item.value());
            out.append(')');
        } else if (value instanceof String text) {
            out.append('"').append(Quotes.line(text)).append('"');
        } else if (value instanceof byte[] bytes) {
            out.append(bytes.length).append(" bytes");
        } else if (value instanceof BigDecimal decimal && decimal.scale() >= 0 && decimal.scale() < 100) {
            out.append(decimal.toPlainString());
        } else if (value instanceof Element element) {
            out.append('<').append(element.getNodeName()).append('>');
        } else {
            out.append(value == null || value == ComplexType.NIL ? "nil" : Quotes.line(value.toString()));
        }
    }

    private void appendList(List<?> list) {
        String separator = "";
        out.append('[');
        for (Object entry : list) {
            out.append(separator);
            append(entry);
            separator = ", ";
        }
        out.append(']');
    }

    private void appendObject(DataObject object) {
        Layout layout = object.xmlBinding().layout();
        QName element = object.getElementName();
        out.append(element == null ? "" : element.getLocalPart() + ':')
                .append(layout.label())
                .append('{');
        if (!open.add(object)) {
            out.append("...}");
            return;
        }
        String separator = object.isXsiNil() ? ", " : "";
        out.append(object.isXsiNil() ? "nil" : "");
        for (Field field : layout.fields) {
            Object value = field.normalized(object);
            if (value != null) {
                out.append(separator).append(Character.toLowerCase(field.name.charAt(0)));
                out.append(field.name, 1, field.name.length()).append('=');
                append(value);
                separator = ", ";
            }
        }
        open.remove(object);
        out.append('}');
    }
}
