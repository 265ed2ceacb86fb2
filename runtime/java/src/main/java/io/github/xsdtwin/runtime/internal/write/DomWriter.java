package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** Writes a DOM element with its own prefixes, and with every declaration in its scope that the output lacks. */
public final class DomWriter {
    private final TagWriter tags;

    DomWriter(TagWriter tags) {
        this.tags = tags;
    }

    /** The element alone, with no XML declaration. */
    public static byte[] toBytes(Element element) {
        try (Utf8Output out = Utf8Output.buffered()) {
            TagWriter tags = new TagWriter(
                    out, WriteOptions.COMPACT, ReadOptions.STRICT, NamespaceScope.EMPTY, namespace -> null);
            QName name = Dom.nameOf(element);
            tags.enter(name.getLocalPart(), 0);
            try {
                new DomWriter(tags).write(element, name);
            } catch (InvalidValueException e) {
                throw tags.fail(String.valueOf(e.getMessage()));
            }
            return out.toBytes();
        }
    }

    /** Writes the element under the given name. The caller has entered it in the element path. */
    void write(Element element, QName name) {
        SortedMap<String, String> declarations = Dom.scopeOf(element);
        declarations.putIfAbsent("", "");
        QName own = Dom.nameOf(element);
        boolean renamed = !own.getNamespaceURI().equals(name.getNamespaceURI());
        write(
                element,
                new QName(name.getNamespaceURI(), name.getLocalPart(), renamed ? "" : own.getPrefix()),
                declarations);
    }

    private void write(Element element, QName name, Map<String, String> declarations) {
        NamespaceScope outer = tags.scope;
        SortedMap<QName, String> attributes = Dom.attributes(element);
        declarations.put(name.getPrefix(), name.getNamespaceURI());
        for (QName attribute : attributes.keySet()) {
            if (!attribute.getPrefix().isEmpty()) {
                declarations.putIfAbsent(attribute.getPrefix(), attribute.getNamespaceURI());
            }
        }
        Tag tag = new Tag(name.getPrefix(), tags.checkedName(name.getLocalPart()), name.getNamespaceURI());
        tags.open(tag, tags.with(declarations));
        attributes.forEach(this::writeAttribute);
        for (Object child : Dom.content(element)) {
            if (child instanceof Element inner) {
                writeChild(inner);
            } else {
                tags.out.text((String) child);
            }
        }
        tags.out.endElement(tag);
        tags.scope = outer;
    }

    private void writeAttribute(QName name, String text) {
        if (!name.getPrefix().isEmpty() && name.getNamespaceURI().equals(tags.scope.uriOf(name.getPrefix()))) {
            tags.attribute(
                    new Tag(name.getPrefix(), tags.checkedName(name.getLocalPart()), name.getNamespaceURI()), text);
        } else {
            tags.attribute(tags.undeclaredName(name), text);
        }
    }

    private void writeChild(Element child) {
        QName name = Dom.nameOf(child);
        Map<String, String> declarations = new HashMap<>();
        Dom.addDeclarations(child, declarations);
        tags.enter(name.getLocalPart(), 0);
        write(child, name, declarations);
        tags.path.leave();
    }
}
