package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.Xs;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The {@code xsi:type} and {@code xsi:nil} of a start tag. */
final class XsiAttributes {
    static final XsiAttributes NONE = new XsiAttributes();

    final @Nullable QName type;
    final boolean nil;

    /** How many of the tag's attributes are those of XML Schema itself. */
    final int count;

    private XsiAttributes() {
        type = null;
        nil = false;
        count = 0;
    }

    XsiAttributes(XmlInput in) {
        QName named = null;
        boolean isNil = false;
        int own = 0;
        for (int i = 0; i < in.attributeCount(); i++) {
            if (!isOne(in, i)) {
                continue;
            }
            own++;
            String local = in.attributeLocal(i);
            try {
                named = local.equals("type") ? Xs.QNAME.parse(in.attributeText(i), in) : named;
                isNil = local.equals("nil") ? Xs.BOOLEAN.parse(in.attributeText(i), in) : isNil;
            } catch (InvalidValueException e) {
                in.skipOrFail(e, in.path.ofAttribute(local));
            }
        }
        type = named;
        nil = isNil;
        count = own;
    }

    static XsiAttributes of(XmlInput in) {
        return in.mayHaveQualifiedAttributes() ? search(in) : NONE;
    }

    private static XsiAttributes search(XmlInput in) {
        for (int i = 0; i < in.attributeCount(); i++) {
            if (isOne(in, i)) {
                return new XsiAttributes(in);
            }
        }
        return NONE;
    }

    /** Whether an attribute is one of the four that every element may have (part 1, 3.2.7). */
    static boolean isOne(XmlInput in, int index) {
        return XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(in.attributeNamespace(index))
                && switch (in.attributeLocal(index)) {
                    case "type", "nil", "schemaLocation", "noNamespaceSchemaLocation" -> true;
                    default -> false;
                };
    }
}
