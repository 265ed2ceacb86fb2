package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.value.EnumValue;
import io.github.xsdtwin.runtime.value.SimpleType;
import io.github.xsdtwin.runtime.value.UnionValue;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The namespace declarations that the strings of one object used when it was read, such as those of an XPath. They are
 * no part of its value. Only the reader changes them, so copies of the object share them.
 */
public final class UsedPrefixes {
    /**
     * The declarations, by prefix, that a child of a simple type used.
     *
     * @param index the position in the member's list, from 0; 0 where it is no list
     * @param text see {@link #textOf}
     */
    public record Child(String member, int index, String text, Map<String, String> declarations) {}

    /**
     * An object's {@code xsi:type} marks with the prefixes attached. They travel together so that this package can
     * reach the prefixes with no public method on {@link DataObject}.
     */
    private static final class Carrier extends AbstractList<XsiTypeMark> {
        final List<XsiTypeMark> marks;
        final UsedPrefixes prefixes;

        Carrier(List<XsiTypeMark> marks, UsedPrefixes prefixes) {
            this.marks = List.copyOf(marks);
            this.prefixes = prefixes;
        }

        @Override
        public XsiTypeMark get(int index) {
            return marks.get(index);
        }

        @Override
        public int size() {
            return marks.size();
        }
    }

    /** Those of the attributes, the simple content and the mixed text, which all have the scope of one element. */
    public final Map<String, String> own = new TreeMap<>();

    public final List<Child> children = new ArrayList<>();

    private UsedPrefixes() {}

    /** Null for an object that has none, as most do. */
    public static @Nullable UsedPrefixes of(DataObject object) {
        return object.getXsiTypeMarks() instanceof Carrier carrier ? carrier.prefixes : null;
    }

    /** Those of an object that is being read, to add to. */
    public static UsedPrefixes attachedTo(DataObject object) {
        UsedPrefixes prefixes = of(object);
        if (prefixes == null) {
            prefixes = new UsedPrefixes();
            object.setXsiTypeMarks(new Carrier(object.getXsiTypeMarks(), prefixes));
        }
        return prefixes;
    }

    /** An unmodifiable copy of an object's new marks, which carries on the prefixes that its former ones had. */
    public static List<XsiTypeMark> replaceMarks(List<XsiTypeMark> former, List<XsiTypeMark> marks) {
        if (former instanceof Carrier carrier) {
            return new Carrier(marks, carrier.prefixes);
        }
        return marks instanceof Carrier ? marks : List.copyOf(marks);
    }

    /** Whether a type's values are strings or can be made of them, unlike numbers and dates. */
    static boolean canOccurIn(SimpleType<?> type) {
        Class<?> values = type.valueClass();
        return values == String.class
                || values == List.class
                || values.isEnum()
                || EnumValue.class.isAssignableFrom(values)
                || UnionValue.class.isAssignableFrom(values);
    }

    /** A value as it is written, but with no prefix on a QName, for which the writer chooses its own. */
    public static String textOf(SimpleType<Object> type, Object value) {
        return value instanceof String text ? text : type.format(value, QName::getLocalPart);
    }
}
