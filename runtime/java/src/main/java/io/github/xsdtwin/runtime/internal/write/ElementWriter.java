package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.ContractTable;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.table.SubstitutionGroup;
import io.github.xsdtwin.runtime.internal.table.ValueEquality;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Writes one element of a known declaration. */
final class ElementWriter {
    final TagWriter tags;
    final PresenceStack present = new PresenceStack();
    private final ContractTable contract;
    private final XmlOutput out;
    private final ContentWriter content;

    ElementWriter(TagWriter tags, ContractTable contract) {
        this.tags = tags;
        this.contract = contract;
        out = tags.out;
        content = new ContentWriter(this);
    }

    /** With {@code nameType}, the root has no declaration, and only its {@code xsi:type} makes it valid. */
    void writeRoot(Declaration root, @Nullable Object value, @Nullable XsiTypeMark mark, boolean nameType) {
        tags.enter(root.name.local, 0);
        if (value != null && !root.valueClass().isInstance(value)) {
            throw tags.fail(Problems.wrongClass(
                    root.valueClass().getSimpleName(), value.getClass().getSimpleName()));
        } else if (nameType && root instanceof Declaration.Complex complex) {
            writeObject(complex, (DataObject) Objects.requireNonNull(value), true);
        } else {
            write(root, value, mark);
        }
    }

    /** The element that a value is written as where the type has this one. The path is still the parent's. */
    Declaration chosen(Declaration declared, @Nullable Object value) {
        if (!declared.isSubstitutable()) {
            return declared;
        }
        Declaration.Complex head = (Declaration.Complex) declared;
        SubstitutionGroup group = head.group(contract);
        DataObject object = (DataObject) value;
        ComplexType<?> type = object == null ? head.type : object.xmlBinding();
        QName name = object == null ? head.name.toQName() : object.getElementName();
        Declaration.Complex found =
                name == null ? group.decidedBy(type) : group.find(name.getNamespaceURI(), name.getLocalPart());
        if (found != null && (name == null || type.layout().derivesFrom(found.type))) {
            return found;
        }
        tags.enter(head.name.local, 0);
        String label = type.layout().label();
        throw tags.fail(
                name != null
                        ? Problems.notASubstitute(head.name.local, name.getLocalPart(), label)
                        : Problems.unclearSubstitute(
                                label,
                                group.candidatesFor(type).stream()
                                        .map(each -> each.name.local)
                                        .toList()));
    }

    /** Writes any element but a wrapper that has a list. Null is nil. The caller keeps the path. */
    void write(Declaration element, @Nullable Object value, @Nullable XsiTypeMark mark) {
        if (mark != null && element instanceof Declaration.Value simple && MarkedValues.fits(mark, simple, value)) {
            MarkedValues.write(tags, simple, mark);
        } else if (value == null) {
            writeNil(element);
        } else if (element instanceof Declaration.Value simple) {
            NamespaceScope outer = tags.scope;
            Tag tag = tags.open(element.name);
            writeValue(simple.type, value, element.preset);
            out.endElement(tag);
            tags.scope = outer;
        } else if (element instanceof Declaration.Complex complex) {
            writeObject(complex, (DataObject) value, false);
        } else {
            new DomWriter(tags).write((Element) value, element.name.toQName());
        }
    }

    /** An empty element would be read as its default, so an empty value becomes a space where that means the same. */
    private void writeValue(SimpleType<Object> type, Object value, @Nullable String preset) {
        if (preset == null) {
            out.value(type, value, tags);
            return;
        }
        String text = type.format(value, tags);
        if (text.isEmpty() && !type.collapses()) {
            throw tags.fail(Problems.emptyMeansDefault(preset));
        }
        out.text(text.isEmpty() ? " " : text);
    }

    private void writeNil(Declaration element) {
        if (!element.nillable) {
            throw tags.fail(Problems.NULL_VALUE);
        } else if (element instanceof Declaration.Complex complex) {
            // The type's required attributes are due on a nil element too.
            DataObject blank = complex.type.create();
            if (blank == null) {
                throw tags.fail(Problems.abstractType(complex.type.layout().label()));
            }
            blank.setXsiNil(true);
            writeObject(complex, blank, false);
        } else {
            NamespaceScope outer = tags.scope;
            Tag tag = tags.open(element.name);
            tags.attribute(XmlName.XSI_NIL, "true");
            out.endElement(tag);
            tags.scope = outer;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    void writeObject(Declaration.Complex element, DataObject object, boolean nameType) {
        ComplexType<?> type = object.xmlBinding();
        Layout layout = type.layout();
        NamespaceScope outerScope = tags.scope;
        long outer = present.push(layout.requirements);
        Map<QName, String> others =
                layout.anyAttributes == null ? null : AttributeWriter.othersOf(layout.anyAttributes, object);
        XmlName typeName = type == element.type && !nameType ? null : typeName(element, layout);
        Tag tag = others == null && typeName == null
                ? tags.open(element.name)
                : AttributeWriter.open(tags, element.name, typeName == null ? null : typeName.toQName(), others);
        if (object.isXsiNil()) {
            tags.attribute(XmlName.XSI_NIL, "true");
        }
        AttributeWriter.write(tags, layout, object, others, present);
        if (layout.forbidden.length > 0) {
            refuseForbidden(layout, object);
        }
        if (object.isXsiNil()) {
            checkNil(element, layout, object);
        } else if (layout.text != null) {
            check(layout.requirements.attributeProblem(present));
            Object value = layout.text.get(object);
            if (value == null) {
                throw tags.fail(Problems.NULL_VALUE);
            }
            writeValue(layout.text.type, value, element.preset);
        } else {
            content.write(layout, object);
            check(layout.requirements.problem(present));
        }
        out.endElement(tag);
        present.pop(layout.requirements, outer);
        tags.scope = outerScope;
    }

    private XmlName typeName(Declaration.Complex element, Layout layout) {
        if (!layout.derivesFrom(element.type)) {
            throw tags.fail(Problems.wrongClass(element.type.layout().label(), layout.label()));
        } else if (layout.xmlName == null) {
            throw tags.fail(Problems.unnamedType(element.type.layout().label(), layout.label()));
        }
        return layout.xmlName;
    }

    private void refuseForbidden(Layout layout, DataObject object) {
        for (Field field : layout.forbidden) {
            if (isChanged(field, object)) {
                throw tags.fail(Problems.forbidden(field.name, layout.label()));
            }
        }
    }

    private void checkNil(Declaration element, Layout layout, DataObject object) {
        check(element.nillable ? layout.requirements.attributeProblem(present) : Problems.NOT_NILLABLE);
        boolean hasContent = layout.text != null && isChanged(layout.text, object);
        for (Field field : layout.children) {
            hasContent |= isChanged(field, object);
        }
        check(hasContent ? Problems.NIL_WITH_CONTENT : null);
    }

    /** A primitive or a fixed value is never null, so a member counts as set if a new instance's differs. */
    private static boolean isChanged(Field field, DataObject object) {
        Object value = field.normalized(object);
        return value != null
                && !ValueEquality.same(
                        value,
                        field.get(Objects.requireNonNull(object.xmlBinding().create())));
    }

    private void check(@Nullable String problem) {
        if (problem != null) {
            throw tags.fail(problem);
        }
    }
}
