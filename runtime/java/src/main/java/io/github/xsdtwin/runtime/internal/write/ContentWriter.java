package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Alternative;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Field;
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
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Writes the children of one object in the order of its members, and whatever a {@link Step} finds unusual. */
final class ContentWriter {
    private final ElementWriter elements;
    private final TagWriter tags;
    private final PresenceStack present;

    ContentWriter(ElementWriter elements) {
        this.elements = elements;
        tags = elements.tags;
        present = elements.present;
    }

    void write(Layout layout, WritePlan plan, DataObject object) {
        MarkedValues marks = MarkedValues.of(object);
        boolean indenting = tags.indenting;
        tags.indenting = indenting && layout.mixed == null;
        tags.path.setObject(object);
        boolean bySteps = marks == null && tags.allowsChildren();
        boolean any = false;
        for (StepRun run = plan.children; run != null; run = run.next) {
            for (long bits = run.candidates(object); bits != 0; bits &= bits - 1) {
                Step step = run.first(bits);
                if (bySteps
                        ? step.writeFrom(elements, object)
                        : writeMember(step.field, step.field.get(object), marks)) {
                    present.add(step.field);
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

    /** Writes any value of any member, and returns whether it wrote an element. */
    boolean writeMember(Field field, @Nullable Object value, @Nullable MarkedValues marks) {
        if (field.max == 1) {
            return writeSingle(field, value, marks);
        } else if (value == null) {
            return false;
        }
        return checkCount(
                field,
                field instanceof Field.Child child
                        ? writeEntries(field, child.element, (List<?>) value, marks)
                        : writeOthers(field, (List<?>) value, marks));
    }

    /** Refuses a list that had too many elements, and returns whether it had any. */
    boolean checkCount(Field field, long count) {
        if (field.max != Integer.MAX_VALUE && count > field.max) {
            throw tags.fail(Problems.tooMany(field.label(), field.max));
        }
        return count > 0;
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
        long index = 0;
        for (Object entry : entries) {
            writeElement(field, element, entry, index++, siblings, marks);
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
    void writeElement(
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
