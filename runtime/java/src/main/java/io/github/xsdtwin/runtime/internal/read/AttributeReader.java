package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Skip;
import io.github.xsdtwin.runtime.internal.table.ExpectedNames;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.xml.AttributeMap;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** Reads the attributes of a start tag. */
final class AttributeReader {
    private AttributeReader() {}

    /** Reads the attributes into the members of an object. */
    static void read(XmlInput in, Layout layout, DataObject target, PresenceStack present) {
        Map<QName, String> others = null;
        int from = 0;
        for (int i = 0; i < in.attributeCount(); i++) {
            if (in.mayHaveQualifiedAttributes() && XsiAttributes.isOne(in, i)) {
                continue;
            }
            int known = in.findAttribute(i, layout.attributeNames, from);
            from = known + 1;
            Field.Attribute field = known >= 0
                    ? layout.attributes[known]
                    : layout.attribute(in.attributeNamespace(i), in.attributeLocal(i));
            if (field != null) {
                present.add(field);
                store(in, i, field, target);
            } else if (layout.anyAttributes != null && layout.anyAttributes.wildcard.admits(in.attributeNamespace(i))) {
                if (others == null) {
                    others = AttributeMap.forCount(in.attributeCount());
                    layout.anyAttributes.set(target, others);
                }
                keep(in, i, others);
                PrefixKeeper.keepOwn(in, in.attributeText(i), target);
            } else {
                unknown(in, i, List.of(layout.attributes));
            }
        }
    }

    private static void store(XmlInput in, int index, Field.Attribute field, DataObject target) {
        in.selectAttribute(index);
        try {
            in.store(field.type, field, target);
            PrefixKeeper.keepOwn(in, field, field.type, target);
        } catch (InvalidValueException e) {
            in.skipOrFail(e, in.path.ofAttribute(field.xmlName.local));
        }
    }

    /** Refuses every attribute, for an element whose type declares none. */
    static void refuse(XmlInput in) {
        for (int i = 0; i < in.attributeCount(); i++) {
            if (!XsiAttributes.isOne(in, i)) {
                unknown(in, i, List.of());
            }
        }
    }

    /** Collects the attributes as texts, for an element of a simple type. */
    static void keepAll(XmlInput in, Map<QName, String> attributes) {
        for (int i = 0; i < in.attributeCount(); i++) {
            if (!XsiAttributes.isOne(in, i)) {
                keep(in, i, attributes);
            }
        }
    }

    private static void keep(XmlInput in, int index, Map<QName, String> attributes) {
        String text = in.attributeText(index);
        attributes.put(nameOf(in, index), text);
        keepDeclarations(in, text, attributes);
    }

    static void keepDeclarations(XmlInput in, String text, Map<QName, String> attributes) {
        if (text.indexOf(':') > 0) {
            PrefixScanner.usedByWords(text, in)
                    .forEach((prefix, uri) -> attributes.put(Dom.declarationKey(prefix), uri));
        }
    }

    private static void unknown(XmlInput in, int index, List<Field.Attribute> declared) {
        QName name = nameOf(in, index);
        in.skipOrFail(
                Skip.Kind.ATTRIBUTE,
                in.path.ofAttribute(name.getLocalPart()),
                ExpectedNames.ofAttribute(declared, name));
    }

    private static QName nameOf(XmlInput in, int index) {
        return new QName(in.attributeNamespace(index), in.attributeLocal(index));
    }
}
