package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Alternative;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.FieldRun;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.table.Wildcard;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.SiblingCounter;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Writes the children of one object, in the order of its members. */
final class ContentWriter {
    private final ElementWriter elements;
    private final TagWriter tags;
    private final PresenceStack present;

    ContentWriter(ElementWriter elements) {
        this.elements = elements;
        tags = elements.tags;
        present = elements.present;
    }

    @SuppressWarnings("ReferenceEquality")
    void write(Layout layout, DataObject object) {
        MarkedValues marks = MarkedValues.of(object);
        boolean indenting = tags.indenting;
        tags.indenting = indenting && layout.mixed == null;
        tags.path.setObject(object);
        boolean plain = marks == null && tags.allowsPlainChildren();
        boolean any = false;
        for (FieldRun run : layout.childRuns) {
            for (long bits = run.candidates(object); bits != 0; bits &= bits - 1) {
                Field field = run.first(bits);
                Object value = field.get(object);
                if (value == null && (field.max > 1 || !field.required)) {
                    continue;
                }
                if (field.max > 1
                        ? writeList(field, (List<?>) Objects.requireNonNull(value), marks)
                        : write(field, value, plain, marks)) {
                    present.add(field);
                    any = true;
                }
            }
        }
        if (any) {
            tags.newLine(-1);
        }
        tags.path.setObject(null);
        tags.indenting = indenting;
    }

    /** Returns whether it wrote an element. The most common kinds of member have a fast path. */
    @SuppressWarnings("ReferenceEquality")
    private boolean write(Field field, @Nullable Object value, boolean plain, @Nullable MarkedValues marks) {
        if (plain && value != null && value != ComplexType.NIL && field instanceof Field.Child child) {
            if (child.leafType != null && tags.leaf(child.element.name, child.leafType, value)) {
                return true;
            } else if (child.element instanceof Declaration.Complex complex && !complex.isSubstitutable()) {
                tags.enter(complex.name.local, 0);
                elements.writeObject(complex, (DataObject) value, false);
                tags.path.leave();
                return true;
            }
        }
        return writeSingle(field, value, marks);
    }

    /** Returns whether it wrote an element. */
    @SuppressWarnings("ReferenceEquality")
    private boolean writeSingle(Field field, @Nullable Object value, @Nullable MarkedValues marks) {
        if (field instanceof Field.Child child) {
            if (value == null && !(field.required && (child.element.nillable || field.emptyMeansAbsent()))) {
                return false;
            }
            Object held =
                    value == ComplexType.NIL ? null : value == null && field.emptyMeansAbsent() ? List.of() : value;
            writeElement(field, child.element, held, -1, null, marks);
        } else if (value != null) {
            writeAny(((Field.AnyElement) field).wildcard, value, null);
        }
        return value != null || field instanceof Field.Child;
    }

    /** Returns whether it wrote an element. */
    private boolean writeList(Field field, List<?> entries, @Nullable MarkedValues marks) {
        long count = field instanceof Field.Child child
                ? writeEntries(field, child.element, entries, marks)
                : writeOthers(field, entries, marks);
        if (field.max != Integer.MAX_VALUE && count > field.max) {
            throw tags.fail(Problems.tooMany(field.label(), field.max));
        }
        return count > 0;
    }

    /** Writes the items of an ordered list or the elements of a wildcard, and returns how many elements there were. */
    private long writeOthers(Field field, List<?> entries, @Nullable MarkedValues marks) {
        SiblingCounter siblings = new SiblingCounter();
        long index = 0;
        long count = 0;
        for (Object entry : entries) {
            if (entry == null) {
                throw tags.fail(Problems.NULL_VALUE);
            } else if (field instanceof Field.Items items) {
                count += writeItem(items, (Item) entry, index++, siblings, marks) ? 1 : 0;
            } else {
                writeAny(((Field.AnyElement) field).wildcard, entry, siblings);
                count++;
            }
        }
        return count;
    }

    private long writeEntries(Field field, Declaration element, List<?> entries, @Nullable MarkedValues marks) {
        SiblingCounter siblings = element.isSubstitutable() ? new SiblingCounter() : null;
        boolean plain = siblings == null && !tags.indenting;
        long index = 0;
        for (Object entry : entries) {
            if (plain && entry != null && element instanceof Declaration.Complex complex) {
                tags.enter(complex.name.local, ++index);
                elements.writeObject(complex, (DataObject) entry, false);
                tags.path.leave();
            } else {
                writeElement(field, element, entry, index++, siblings, marks);
            }
        }
        return index;
    }

    /** Writes one item of an ordered list. Returns true for an element and false for text. */
    private boolean writeItem(
            Field.Items field, Item item, long index, SiblingCounter siblings, @Nullable MarkedValues marks) {
        Alternative alternative = field.table.of(item);
        Object value = item.value();
        if (alternative == null) {
            throw tags.fail(Problems.wrongClass(
                    "kind of item that this type has", item.getClass().getSimpleName()));
        }
        Declaration element = alternative.element();
        Wildcard wildcard = alternative.wildcard();
        if (element != null) {
            writeElement(field, element, value, index, siblings, marks);
        } else if (value == null) {
            throw tags.fail(Problems.NULL_VALUE);
        } else if (wildcard != null) {
            writeAny(wildcard, value, siblings);
        } else {
            tags.out.text((String) value);
        }
        return element != null || wildcard != null;
    }

    /** The index is the value's position in the member's list, or -1 if the member is not a list. */
    private void writeElement(
            Field field,
            Declaration declared,
            @Nullable Object value,
            long index,
            @Nullable SiblingCounter siblings,
            @Nullable MarkedValues marks) {
        Declaration element = elements.actualElement(declared, value);
        tags.newLine(0);
        tags.enter(element.name.local, siblings == null ? index + 1 : siblings.next(element.name.local));
        if (value != null && element instanceof Declaration.Wrapper wrapper) {
            writeWrapper(field, wrapper, (List<?>) value, marks);
        } else if (value != null && element instanceof Declaration.Complex complex) {
            elements.writeObject(complex, (DataObject) value, false);
        } else if (marks == null) {
            elements.write(element, value, null, Map.of());
        } else {
            long place = Math.max(index, 0);
            elements.write(element, value, marks.at(field, place), marks.prefixesAt(field, place, element, value));
        }
        tags.path.leave();
    }

    private void writeWrapper(Field field, Declaration.Wrapper wrapper, List<?> entries, @Nullable MarkedValues marks) {
        NamespaceScope outer = tags.scope;
        Tag tag = tags.open(wrapper.name);
        if (writeEntries(field, wrapper.item, entries, marks) > 0) {
            tags.newLine(-1);
        } else if (wrapper.itemRequired) {
            throw tags.fail(Problems.missing("element " + wrapper.item.name.local));
        }
        tags.out.endElement(tag);
        tags.scope = outer;
    }

    private void writeAny(Wildcard wildcard, Object value, @Nullable SiblingCounter siblings) {
        Element element = (Element) value;
        QName name = Dom.nameOf(element);
        tags.newLine(0);
        tags.enter(name.getLocalPart(), siblings == null ? 0 : siblings.next(name.getLocalPart()));
        if (!wildcard.admits(name.getNamespaceURI())) {
            throw tags.fail(Problems.notAdmitted("element", name.getLocalPart(), name.getNamespaceURI()));
        }
        new DomWriter(tags).write(element, name);
        tags.path.leave();
    }
}
