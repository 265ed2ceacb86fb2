package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Skip;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Alternative;
import io.github.xsdtwin.runtime.internal.table.ChildMatcher;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.ExpectedNames;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the children of one object. Each goes to the first member that takes its name, from the one that took the
 * previous child on, and failing that from the start. The model has flat members only where that keeps the order.
 */
final class ContentReader {
    private static final ChildMatcher[] NO_MATCHERS = {};

    private final ElementReader elements;
    private final XmlInput in;
    private final PresenceStack present;
    private final @Nullable ChildSink sink;

    /** The marks of the open objects' values, innermost last. */
    private final List<XsiTypeMark> marks = new ArrayList<>();

    ContentReader(ElementReader elements, @Nullable ChildSink sink) {
        this.elements = elements;
        this.sink = sink;
        in = elements.in;
        present = elements.present;
    }

    /** This is one method, as each one in the recursion adds to the stack that a level of the document needs. */
    void read(Layout layout, DataObject target) {
        int firstMark = begin(target);
        ChildMatcher[] matchers = layout.childMatchers;
        Field.Items mixed = layout.mixed;
        in.expected = 0;
        ListFiller list = null;
        while (true) {
            int index = mixed == null
                    ? in.nextChild(layout.childNames, matchers, target, present)
                    : in.nextTag(true) ? in.lookUp(layout.childNames) : XmlInput.END;
            if (in.hasText()) {
                list = readText(mixed, target, list);
            }
            if (index == XmlInput.END) {
                break;
            }
            ChildMatcher matcher = index < 0 ? find(layout, in.expected) : matchers[index];
            if (matcher == null) {
                continue;
            }
            if (matcher.field.max == 1) {
                readSingle(matcher, target);
                in.expected = matcher.next;
            } else {
                list = listOf(matcher.field, target, list);
                readEntry(matcher, list, target);
                in.expected = list.isFull() ? matcher.next : matcher.first;
            }
        }
        if (mixed != null) {
            PrefixKeeper.keepMixed(in, mixed, target);
        }
        end(target, firstMark);
    }

    /** Returns where the object's marks will start. */
    private int begin(DataObject target) {
        if (sink != null) {
            in.path.setObject(target);
        }
        return marks.size();
    }

    private void end(DataObject target, int firstMark) {
        if (marks.size() > firstMark) {
            List<XsiTypeMark> own = marks.subList(firstMark, marks.size());
            target.setXsiTypeMarks(own);
            own.clear();
        }
        if (sink != null) {
            in.path.setObject(null);
        }
    }

    private @Nullable ListFiller readText(
            Field.@Nullable Items mixed, DataObject target, @Nullable ListFiller current) {
        String text = in.text();
        if (mixed == null) {
            in.skipOrFail(Skip.Kind.TEXT, in.path.toString(), Problems.strayText(text));
            return current;
        }
        ListFiller list = listOf(mixed, target, current);
        list.add(Objects.requireNonNull(mixed.table.text).create(text));
        return list;
    }

    /** Finds the member for a child by its name as strings. An unknown child is refused, or skipped with null. */
    private @Nullable ChildMatcher find(Layout layout, int from) {
        ChildMatcher[] matchers = layout.childMatchers;
        String namespace = in.namespace();
        String local = in.local();
        for (int i = 0; i < matchers.length; i++) {
            ChildMatcher matcher = matchers[from + i < matchers.length ? from + i : from + i - matchers.length];
            if (takes(matcher, namespace, local)) {
                return matcher;
            }
        }
        int child = from < matchers.length ? matchers[from].child : layout.children.length;
        in.skipUnknown(ExpectedNames.ofChild(layout, child, present, elements.contract, in.name()));
        return null;
    }

    private boolean takes(ChildMatcher matcher, String namespace, String local) {
        Field field = matcher.field;
        if (matcher.name != null) {
            return matcher.name.is(namespace, local);
        } else if (field instanceof Field.Child child) {
            return child.element.match(namespace, local, elements.contract) != null;
        } else if (field instanceof Field.Items items) {
            return items.table.find(namespace, local, elements.contract) != null;
        }
        return ((Field.AnyElement) field).wildcard.admits(namespace);
    }

    private String localOf(ChildMatcher matcher) {
        return matcher.name == null ? in.local() : matcher.name.local;
    }

    @SuppressWarnings("ReferenceEquality")
    private void readSingle(ChildMatcher matcher, DataObject target) {
        Field field = matcher.field;
        if (present.has(field)) {
            in.path.enter(in.local(), 0);
            throw in.fail(Problems.tooMany(field.label(), 1));
        }
        present.add(field);
        in.path.enter(localOf(matcher), 0);
        Object value;
        if (matcher.complex != null) {
            value = elements.readComplex(matcher.complex, false);
        } else if (field instanceof Field.Child child) {
            value = readElement(field, child.element, 0, target);
        } else {
            value = elements.readDom();
        }
        if (value != ElementReader.SKIPPED) {
            field.set(target, value == null && !field.required ? ComplexType.NIL : value);
        }
        in.leave();
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    private ListFiller listOf(Field field, DataObject target, @Nullable ListFiller current) {
        if (current != null && current.field == field) {
            return current;
        }
        List<@Nullable Object> entries = (List<@Nullable Object>) field.get(target);
        if (entries == null) {
            // In real documents most lists have one entry.
            entries = new ArrayList<>(2);
            field.set(target, entries);
        }
        return new ListFiller(field, entries, sink != null && sink.takes(field, in.path, 0) ? sink : null, in);
    }

    @SuppressWarnings("ReferenceEquality")
    private void readEntry(ChildMatcher matcher, ListFiller list, DataObject target) {
        Field field = list.field;
        Declaration declared = field instanceof Field.Child child ? child.element : null;
        Alternative alternative = matcher.alternative;
        if (field instanceof Field.Items items) {
            if (alternative == null) {
                alternative = Objects.requireNonNull(items.table.find(in.namespace(), in.local(), elements.contract));
            }
            declared = alternative.element();
        }
        boolean full = list.isFull();
        list.enter(localOf(matcher), alternative == null && matcher.name != null);
        if (full) {
            throw in.fail(Problems.tooMany(field.label(), field.max));
        }
        present.add(field);
        Object value = declared == null ? elements.readDom() : readElement(field, declared, list.markIndex(), target);
        in.leave();
        if (value != ElementReader.SKIPPED) {
            list.add(alternative == null ? value : alternative.create(value));
        }
    }

    /** The mark index is negative for a streamed value, whose {@code xsi:type} mark and prefixes are dropped. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Object readElement(Field field, Declaration declared, int markIndex, DataObject target) {
        if (declared instanceof Declaration.Wrapper wrapper) {
            return readWrapper(field, wrapper, target);
        } else if (declared instanceof Declaration.Complex complex && !complex.isSubstitutable()) {
            return elements.readComplex(complex, false);
        }
        Declaration actual =
                declared.isSubstitutable() ? declared.match(in.namespace(), in.local(), elements.contract) : declared;
        Object value = elements.read(declared, Objects.requireNonNull(actual));
        XsiTypeMark mark = elements.takeMark(field.name, markIndex);
        if (markIndex < 0 || value == ElementReader.SKIPPED || !(declared instanceof Declaration.Simple simple)) {
            return value;
        } else if (mark != null) {
            marks.add(mark);
        }
        if (mark != null || (simple.holdsText && in.valueMayUsePrefix())) {
            PrefixKeeper.keepChild(in, field, markIndex, simple.type, value, mark, target);
        }
        return value;
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Object readWrapper(Field field, Declaration.Wrapper wrapper, DataObject target) {
        XsiAttributes xsi = XsiAttributes.of(in);
        if (xsi.type != null && (wrapper.typeName == null || !wrapper.typeName.is(xsi.type))) {
            in.skipOrFail(
                    Skip.Kind.TYPE,
                    in.path.toString(),
                    Problems.unknownType("the type of " + wrapper.name.local, xsi.type));
        }
        AttributeReader.refuse(in);
        if (elements.readNil(wrapper, xsi)) {
            return null;
        }
        List<@Nullable Object> entries = new ArrayList<>();
        ListFiller list =
                new ListFiller(field, entries, sink != null && sink.takes(field, in.path, 1) ? sink : null, in);
        Declaration item = wrapper.item;
        while (nextInWrapper(wrapper, target)) {
            list.enter(item.isSubstitutable() ? in.local() : item.name.local, !item.isSubstitutable());
            Object value = readElement(field, item, list.markIndex(), target);
            in.leave();
            if (value != ElementReader.SKIPPED) {
                list.add(value);
            }
        }
        if (wrapper.itemRequired && list.isUntouched()) {
            throw in.fail(Problems.missing("element " + item.name.local));
        }
        return entries;
    }

    private boolean nextInWrapper(Declaration.Wrapper wrapper, DataObject target) {
        Declaration item = wrapper.item;
        while (true) {
            in.expected = 0;
            int found = in.nextChild(wrapper.itemName, NO_MATCHERS, target, present);
            if (in.hasText()) {
                in.skipOrFail(Skip.Kind.TEXT, in.path.toString(), Problems.strayText(in.text()));
            }
            if (found != NameList.UNKNOWN || item.match(in.namespace(), in.local(), elements.contract) != null) {
                return found != XmlInput.END;
            }
            in.skipUnknown(ExpectedNames.ofElement(item.admitted(elements.contract), in.name()));
        }
    }
}
