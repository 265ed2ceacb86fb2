package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name that the children of a type may have, with all that the reader needs for it. A member that takes names which
 * are not known beforehand ends with a matcher that has no name.
 */
public final class ChildMatcher {
    public final Field field;

    /** The place of the field among the type's children. */
    public final int child;

    /** The index of the field's first matcher, and the one after its last. */
    public final int first;

    public final int next;

    public final @Nullable XmlName name;

    /** The item that has the name, in an ordered list. */
    public final @Nullable Alternative alternative;

    /** As {@link Field.Child#leafType}. */
    public final @Nullable SimpleType<Object> leafType;

    /** The declaration that has the name, if it is of a complex type. */
    public final Declaration.@Nullable Complex complex;

    /** False unless the member holds one element, which has no default and may be just a value. */
    public final boolean mayBeValue;

    private ChildMatcher(
            Field field, int child, int first, int count, @Nullable Declaration element, @Nullable Alternative item) {
        this.field = field;
        this.child = child;
        this.first = first;
        next = first + count;
        name = element == null ? null : element.name;
        alternative = item;
        leafType = field instanceof Field.Child one ? one.leafType : null;
        complex = element instanceof Declaration.Complex type ? type : null;
        mayBeValue = leafType != null || (field.max == 1 && complex != null && complex.defaultText == null);
    }

    static ChildMatcher[] of(Field[] children) {
        List<ChildMatcher> all = new ArrayList<>();
        for (int child = 0; child < children.length; child++) {
            Field field = children[child];
            int first = all.size();
            if (field instanceof Field.Items items) {
                List<Alternative> named = items.table.fixedNames();
                int count = named.size() + (named.isEmpty() || items.table.isOpen() ? 1 : 0);
                for (int i = 0; i < count; i++) {
                    Alternative item = i < named.size() ? named.get(i) : null;
                    all.add(new ChildMatcher(field, child, first, count, item == null ? null : item.element(), item));
                }
            } else {
                Declaration element =
                        field instanceof Field.Child one && !one.element.isSubstitutable() ? one.element : null;
                all.add(new ChildMatcher(field, child, first, 1, element, null));
            }
        }
        return all.toArray(new ChildMatcher[0]);
    }
}
