package io.github.xsdtwin.runtime.internal.xml;

import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The name of an element, attribute or type of a contract. */
public final class XmlName {
    public static final XmlName XSI_TYPE = xsi("type");
    public static final XmlName XSI_NIL = xsi("nil");

    /** Each root of a contract may have a scope of its own, and a document may bring any number of prefixes. */
    private static final int MAX_TAGS = 8;

    public final String namespace;
    public final String local;

    /** The prefix to declare where none is in scope. */
    public final String prefix;

    /**
     * The tags that were written for this name, the latest first, as a cache. The race between threads is harmless,
     * because a tag's fields are final.
     */
    private @Nullable Tag tags;

    public XmlName(String namespace, String local, String prefix) {
        this.namespace = namespace;
        this.local = local;
        this.prefix = prefix;
    }

    public static XmlName xsi(String local) {
        return new XmlName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, local, "xsi");
    }

    public boolean is(String otherNamespace, String otherLocal) {
        return local.equals(otherLocal) && namespace.equals(otherNamespace);
    }

    public boolean is(QName name) {
        return is(name.getNamespaceURI(), name.getLocalPart());
    }

    public QName toQName() {
        return new QName(namespace, local);
    }

    /** The name with a prefix that is in scope, or null if a namespace has to be declared first. */
    public @Nullable Tag tagIn(NamespaceScope scope, boolean attribute) {
        for (Tag known = tags; known != null; known = known.earlier) {
            if (known.isFor(scope)) {
                return known;
            }
        }
        return lookUp(scope, attribute);
    }

    private @Nullable Tag lookUp(NamespaceScope scope, boolean attribute) {
        String bound = scope.prefixOf(namespace, attribute);
        if (bound == null) {
            return null;
        }
        Tag latest = tags;
        Tag same = null;
        int count = 0;
        for (Tag known = latest; known != null; known = known.earlier) {
            same = known.prefix.equals(bound) ? known : same;
            count++;
        }
        if (same != null && (!scope.isShared() || count == MAX_TAGS)) {
            return same;
        }
        Tag tag = new Tag(bound, local, namespace, scope.isShared() ? scope : null, count < MAX_TAGS ? latest : null);
        tags = tag;
        return tag;
    }
}
