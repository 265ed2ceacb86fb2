package io.github.xsdtwin.services;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds things in DOM trees, which hold faults and WSDL documents. */
final class Elements {
    private Elements() {}

    static QName name(Element element) {
        return new QName(element.getNamespaceURI(), element.getLocalName());
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    static List<Element> children(Element parent, String localName) {
        List<Element> children = children(parent);
        children.removeIf(child -> !localName.equals(child.getLocalName()));
        return children;
    }

    static @Nullable Element child(Element parent, String localName) {
        List<Element> children = children(parent, localName);
        return children.isEmpty() ? null : children.get(0);
    }

    /** Returns the name that a prefixed text stands for; with an undeclared prefix, in no namespace. */
    static QName resolve(Element scope, String prefixed) {
        String text = prefixed.trim();
        int colon = text.indexOf(':');
        return new QName(
                scope.lookupNamespaceURI(colon < 0 ? null : text.substring(0, colon)), text.substring(colon + 1));
    }
}
