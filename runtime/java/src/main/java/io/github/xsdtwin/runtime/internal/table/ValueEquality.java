package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.internal.xml.AttributeMap;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Equality by value for generated objects and their members. */
public final class ValueEquality {
    private ValueEquality() {}

    @SuppressWarnings("ReferenceEquality")
    public static boolean sameMembers(DataObject one, DataObject other) {
        if (one == other || one.xmlBinding() != other.xmlBinding()) {
            return one == other;
        }
        for (Field field : one.xmlBinding().layout().fields) {
            if (!same(field.normalized(one), field.normalized(other))) {
                return false;
            }
        }
        return true;
    }

    public static int hashMembers(DataObject object) {
        int hash = 1;
        for (Field field : object.xmlBinding().layout().fields) {
            hash = hash * 31 + hash(field.normalized(object));
        }
        return hash;
    }

    public static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one instanceof BigDecimal left && other instanceof BigDecimal right) {
            return left.compareTo(right) == 0;
        } else if (one instanceof byte[] left && other instanceof byte[] right) {
            return Arrays.equals(left, right);
        } else if (one instanceof List<?> left && other instanceof List<?> right) {
            return sameEntries(left, right);
        } else if (one instanceof Item left && other instanceof Item right) {
            // A record's own equals uses several stack frames for each level, which a deep document would overflow.
            return left.getClass() == right.getClass() && same(left.value(), right.value());
        } else if (one instanceof Map<?, ?> left && other instanceof Map<?, ?> right) {
            return withoutDeclarations(left).equals(withoutDeclarations(right));
        } else if (one instanceof Element left && other instanceof Element right) {
            return sameElements(left, right);
        }
        return Objects.equals(one, other);
    }

    private static boolean sameElements(Element one, Element other) {
        Deque<Object> lefts = new ArrayDeque<>(List.of(one));
        Deque<Object> rights = new ArrayDeque<>(List.of(other));
        boolean same = true;
        while (same && !lefts.isEmpty()) {
            Object nextLeft = lefts.remove();
            Object nextRight = rights.remove();
            if (nextLeft instanceof Element left && nextRight instanceof Element right) {
                lefts.addAll(Dom.content(left));
                rights.addAll(Dom.content(right));
                same = lefts.size() == rights.size()
                        && Dom.nameOf(left).equals(Dom.nameOf(right))
                        && Dom.attributes(left).equals(Dom.attributes(right));
            } else {
                same = nextLeft.equals(nextRight);
            }
        }
        return same;
    }

    private static boolean sameEntries(List<?> left, List<?> right) {
        boolean same = left.size() == right.size();
        Iterator<?> others = right.iterator();
        for (Iterator<?> entries = left.iterator(); same && entries.hasNext(); ) {
            same = same(entries.next(), others.next());
        }
        return same;
    }

    @SuppressWarnings("unchecked")
    private static Map<?, ?> withoutDeclarations(Map<?, ?> attributes) {
        Map<?, ?> real = AttributeMap.copyOf((Map<QName, String>) attributes);
        real.keySet().removeIf(key -> key instanceof QName name && Dom.prefixDeclaredBy(name) != null);
        return real;
    }

    public static int hash(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.stripTrailingZeros().hashCode();
        } else if (value instanceof byte[] bytes) {
            return Arrays.hashCode(bytes);
        } else if (value instanceof List<?> list) {
            int hash = 1;
            for (Object entry : list) {
                hash = hash * 31 + hash(entry);
            }
            return hash;
        } else if (value instanceof Item item) {
            return hash(item.value());
        } else if (value instanceof Map<?, ?> attributes) {
            return withoutDeclarations(attributes).hashCode();
        } else if (value instanceof Element element) {
            return hashElement(element);
        }
        return Objects.hashCode(value);
    }

    private static int hashElement(Element top) {
        int hash = 1;
        Deque<Object> parts = new ArrayDeque<>(List.of(top));
        while (!parts.isEmpty()) {
            Object part = parts.remove();
            if (part instanceof Element element) {
                parts.addAll(Dom.content(element));
                part = Dom.nameOf(element);
            }
            hash = hash * 31 + part.hashCode();
        }
        return hash;
    }
}
