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
import io.github.xsdtwin.runtime.internal.table.UsedPrefixes;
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
    final ContentWriter content;
    private final ContractTable contract;
    private final XmlOutput out;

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
            write(root, value, mark, Map.of());
        }
    }

    /**
     * The declared element, or the member of its substitution group that the value is written as. It is not yet in the
     * element path.
     */
    Declaration actualElement(Declaration declared, @Nullable Object value) {
        if (!declared.isSubstitutable()) {
            return declared;
        }
        Declaration.Complex head = (Declaration.Complex) declared;
        SubstitutionGroup group = head.group(contract);
        DataObject object = (DataObject) value;
        ComplexType<?> type = object == null ? head.type : object.xmlBinding();
        QName name = object == null ? head.name.toQName() : object.getElementName();
        Declaration.Complex found =
                name == null ? group.elementFor(type) : group.find(name.getNamespaceURI(), name.getLocalPart());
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

    /**
     * Writes one element, as nil if the value is null. A wrapper comes here only if it is nil. The caller has entered
     * it in the element path.
     *
     * @param used the namespace declarations that a simple value uses
     */
    void write(Declaration element, @Nullable Object value, @Nullable XsiTypeMark mark, Map<String, String> used) {
        if (mark != null && element instanceof Declaration.Simple simple && MarkedValues.fits(mark, simple, value)) {
            checkMark(simple, mark);
            MarkedValues.write(tags, simple, mark, used);
        } else if (value == null) {
            writeNil(element);
        } else if (element instanceof Declaration.Simple simple) {
            NamespaceScope outer = tags.scope;
            Tag tag = used.isEmpty() ? tags.open(element.name) : tags.open(element.name, used);
            writeValue(simple.type, value, element.defaultText);
            out.endElement(tag);
            tags.scope = outer;
        } else if (element instanceof Declaration.Complex complex) {
            writeObject(complex, (DataObject) value, false);
        } else {
            new DomWriter(tags).write((Element) value, element.name.toQName());
        }
    }

    /** Only a complex type of the contract can give attributes to an element of a simple type. */
    private void checkMark(Declaration.Simple element, XsiTypeMark mark) {
        tags.checkLength(element.type, Objects.requireNonNullElse(mark.text(), ""));
        if (!mark.attributes().isEmpty() && contract.type(mark.type()) == null) {
            AttributeWriter.refuse(tags, mark.attributes());
        }
    }

    /**
     * An empty element would be read as its default value. So an empty value is written as a space if the type
     * collapses white space, and is refused otherwise.
     */
    private void writeValue(SimpleType<Object> type, Object value, @Nullable String defaultText) {
        if (defaultText == null) {
            out.value(type, value, tags);
            return;
        }
        String text = tags.format(type, value);
        if (text.isEmpty() && !type.collapses()) {
            throw tags.fail(Problems.emptyMeansDefault(defaultText));
        }
        out.text(text.isEmpty() ? " " : text);
    }

    private void writeNil(Declaration element) {
        if (!element.nillable) {
            throw tags.fail(Problems.NULL_VALUE);
        } else if (element instanceof Declaration.Complex complex) {
            // A nil element must still have its type's required attributes.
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
        UsedPrefixes used = UsedPrefixes.of(object);
        Tag tag = others == null && typeName == null && used == null
                ? tags.open(element.name)
                : AttributeWriter.open(
                        tags,
                        element.name,
                        typeName == null ? null : typeName.toQName(),
                        others,
                        used == null ? Map.of() : used.own);
        if (object.isXsiNil()) {
            tags.attribute(XmlName.XSI_NIL, "true");
        }
        WritePlan plan = WritePlan.of(layout);
        writeAttributes(plan, object);
        if (others != null) {
            AttributeWriter.writeOthers(tags, others, layout);
        }
        if (layout.forbidden.length > 0) {
            refuseForbidden(layout, object);
        }
        if (object.isXsiNil()) {
            checkNil(element, layout, object);
        } else if (layout.text != null) {
            check(layout.requirements.attributeProblem(present));
            writeText(layout.text, object, element.defaultText);
        } else {
            content.write(layout, plan, object);
            check(layout.requirements.problem(present));
        }
        out.endElement(tag);
        present.pop(layout.requirements, outer);
        tags.scope = outerScope;
    }

    private void writeAttributes(WritePlan plan, DataObject object) {
        for (StepRun run = plan.attributes; run != null; run = run.next) {
            for (long bits = run.candidates(object); bits != 0; bits &= bits - 1) {
                Step step = run.first(bits);
                if (step.writeFrom(this, object)) {
                    present.add(step.field);
                }
            }
        }
    }

    /** Writes simple content. */
    void writeText(Field.Text text, DataObject object, @Nullable String defaultText) {
        if (text.primitive != null) {
            out.value(text.primitive, text.getBits(object));
            return;
        }
        Object value = text.get(object);
        if (value == null) {
            throw tags.fail(Problems.NULL_VALUE);
        }
        writeValue(text.type, value, defaultText);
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

    /**
     * Whether a member is set. A primitive or fixed value is never null, so it is compared with that of a new instance.
     */
    private static boolean isChanged(Field field, DataObject object) {
        Object value = field.normalized(object);
        return value != null
                && !ValueEquality.same(
                        value,
                        field.get(Objects.requireNonNull(object.xmlBinding().create())));
    }

    void check(@Nullable String problem) {
        if (problem != null) {
            throw tags.fail(problem);
        }
    }
}
