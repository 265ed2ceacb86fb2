package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Skip;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.ContractTable;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.table.SubstitutionGroup;
import io.github.xsdtwin.runtime.internal.xml.AttributeMap;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads one element of a known declaration, from its start tag to its end tag. The caller keeps the path. */
final class ElementReader {
    /** The result for an element that lenient reading has skipped. */
    static final Object SKIPPED = new Object();

    final XmlInput in;
    final ContractTable contract;
    final PresenceStack present = new PresenceStack();
    final TextReader texts;
    private final ContentReader content;
    private @Nullable DomReader dom;

    /** The {@code xsi:type} of the value that was read last, until its owner takes it. */
    private @Nullable XsiTypeMark mark;

    ElementReader(XmlInput in, ContractTable contract, @Nullable ChildSink sink) {
        this.in = in;
        this.contract = contract;
        texts = new TextReader(in);
        content = new ContentReader(this, sink);
    }

    /** A root of a complex type is an object even where it is nil, and no root can be left out. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Object readRoot(Declaration root) {
        Object value = root instanceof Declaration.Complex complex ? readComplex(complex, true) : read(root, root);
        if (value == SKIPPED) {
            throw in.fail(Problems.missing("a root that the contract has"));
        }
        return value;
    }

    /**
     * Reads an element of a simple type or none, or one of a substitution group.
     *
     * @param declared what the parent's type has here
     * @param actual the same, or the member of its substitution group that was found
     * @return null for nil, or {@link #SKIPPED}
     */
    @SuppressWarnings("ReferenceEquality")
    @Nullable
    Object read(Declaration declared, Declaration actual) {
        if (actual instanceof Declaration.Simple value) {
            return in.attributeCount() == 0
                    ? texts.read(value.type, value.defaultText)
                    : readValueWithAttributes(value);
        } else if (!(actual instanceof Declaration.Complex complex)) {
            return readDom();
        } else {
            Object value = readComplex(complex, !declared.name.is(actual.name.namespace, actual.name.local));
            SubstitutionGroup group = ((Declaration.Complex) declared).group(contract);
            if (value instanceof DataObject object && group.elementFor(object.xmlBinding()) != complex) {
                object.setElementName(actual.name.toQName());
            }
            return value;
        }
    }

    Object readDom() {
        if (dom == null) {
            dom = new DomReader(in, new DeclarationBudget());
        }
        return dom.read();
    }

    /** The mark of the value that was read last, if it has one, with its place filled in. */
    @Nullable
    XsiTypeMark takeMark(String member, int index) {
        XsiTypeMark taken = mark;
        mark = null;
        return taken == null ? null : new XsiTypeMark(member, index, taken.type(), taken.text(), taken.attributes());
    }

    private @Nullable Object readValueWithAttributes(Declaration.Simple element) {
        XsiAttributes xsi = new XsiAttributes(in);
        QName type = xsi.type;
        boolean builtIn = type != null && type.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
        if (type != null && !(builtIn && type.getLocalPart().equals(element.type.builtInName()))) {
            return readMarkedValue(element, xsi, type);
        }
        AttributeReader.refuse(in);
        return readNil(element, xsi) ? null : texts.read(element.type, element.defaultText);
    }

    private @Nullable Object readMarkedValue(Declaration.Simple element, XsiAttributes xsi, QName type) {
        Map<QName, String> attributes = AttributeMap.forCount(in.attributeCount());
        if (contract.type(type) == null) {
            AttributeReader.refuse(in);
        } else {
            AttributeReader.keepAll(in, attributes);
        }
        if (readNil(element, xsi)) {
            mark = new XsiTypeMark("", 0, type, null, attributes);
            return null;
        }
        String text = texts.readString();
        try {
            Object value = element.ofSubtype(text, in);
            AttributeReader.keepDeclarations(in, text, attributes);
            if (text.indexOf(':') < 0
                    && (element.type.hasNames() || "anySimpleType".equals(element.type.builtInName()))) {
                attributes.put(Dom.declarationKey(""), XmlInput.orEmpty(in.namespaceOf("")));
            }
            mark = new XsiTypeMark("", 0, type, text, attributes);
            return value;
        } catch (InvalidValueException e) {
            in.skipOrFail(e, in.path.toString());
            return SKIPPED;
        }
    }

    /** If the element is nil, reads it to its end and says so. */
    boolean readNil(Declaration element, XsiAttributes xsi) {
        if (!xsi.nil) {
            return false;
        } else if (!element.nillable) {
            throw in.fail(Problems.NOT_NILLABLE);
        } else if (in.nextTag(false) || in.hasText()) {
            throw in.fail(Problems.NIL_WITH_CONTENT);
        }
        return true;
    }

    /** With {@code keepNil}, a nil element is an object with its mark set even where null would say as much. */
    @Nullable
    Object readComplex(Declaration.Complex element, boolean keepNil) {
        XsiAttributes xsi = XsiAttributes.of(in);
        ComplexType<?> type = xsi.type == null ? element.type : namedType(element, xsi.type);
        DataObject object = type == null ? null : type.create();
        if (type == null || object == null) {
            return skipAbstract(element, type == null);
        }
        Layout layout = type.layout();
        long outer = present.push(layout.requirements);
        boolean hasAttributes = in.attributeCount() > xsi.count;
        if (hasAttributes) {
            AttributeReader.read(in, layout, object, present);
        }
        check(layout.requirements.attributeProblem(present));
        if (readNil(element, xsi)) {
            present.pop(layout.requirements, outer);
            object.setXsiNil(true);
            return keepNil || hasAttributes || !type.equals(element.type) ? object : null;
        }
        if (layout.text != null) {
            texts.readInto(layout.text.type, element.defaultText, layout.text, object);
            PrefixKeeper.keepOwn(in, layout.text, layout.text.type, object);
        } else {
            content.read(layout, object);
            check(layout.requirements.problem(present));
        }
        present.pop(layout.requirements, outer);
        return object;
    }

    /** The type that {@code xsi:type} names; after a skip, the declared one, or null if that is abstract. */
    private @Nullable ComplexType<?> namedType(Declaration.Complex element, QName name) {
        ComplexType<?> named = contract.type(name);
        if (named != null && named.layout().derivesFrom(element.type)) {
            return named;
        }
        in.skipOrFail(
                Skip.Kind.TYPE,
                in.path.toString(),
                Problems.unknownType(element.type.layout().label(), name));
        return element.type.create() == null ? null : element.type;
    }

    private Object skipAbstract(Declaration.Complex element, boolean reported) {
        if (!reported) {
            throw in.fail(Problems.abstractType(element.type.layout().label()));
        }
        in.skipElement();
        return SKIPPED;
    }

    private void check(@Nullable String problem) {
        if (problem != null) {
            throw in.fail(problem);
        }
    }
}
