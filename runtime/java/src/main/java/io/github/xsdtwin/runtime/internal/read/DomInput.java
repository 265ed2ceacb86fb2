package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** A DOM element, in the scope of the declarations above it. */
public final class DomInput extends AdaptedInput {
    private final Element root;

    /** What is left of the content of each open element. */
    private final Deque<Iterator<Object>> open = new ArrayDeque<>();

    private QName name = new QName("");
    private List<Map.Entry<QName, String>> attributes = List.of();

    public DomInput(Element root, ReadOptions options) {
        super(options);
        this.root = root;
    }

    @Override
    void start() {
        enter(root, Dom.scopeOf(root));
    }

    @Override
    boolean seekTag(StringBuilder passed) {
        Iterator<Object> rest = open.element();
        while (rest.hasNext()) {
            Object next = rest.next();
            if (next instanceof Element child) {
                Map<String, String> declarations = new HashMap<>();
                Dom.addDeclarations(child, declarations);
                enter(child, declarations);
                return true;
            }
            passed.append(next instanceof String text ? text : "");
        }
        open.pop();
        return false;
    }

    private void enter(Element element, Map<String, String> declarations) {
        name = Dom.nameOf(element);
        attributes = List.copyOf(Dom.attributes(element).entrySet());
        open(element.hasAttributes() ? element.getAttributes().getLength() : 0);
        open.push(Dom.content(element).iterator());
        // A node that a program has made has its namespace with no declaration, and whatever a declaration says.
        declareFor(name, declarations);
        declarations.forEach((prefix, uri) -> bindings.declare(prefix, uri, depth()));
        for (Map.Entry<QName, String> attribute : attributes) {
            if (!attribute.getKey().getPrefix().isEmpty()) {
                declareFor(attribute.getKey(), declarations);
            }
        }
    }

    private void declareFor(QName used, Map<String, String> declarations) {
        if (!used.getNamespaceURI().equals(namespaceOf(used.getPrefix()))
                || declarations.containsKey(used.getPrefix())) {
            bindings.declare(used.getPrefix(), used.getNamespaceURI(), depth());
        }
    }

    @Override
    String local() {
        return name.getLocalPart();
    }

    @Override
    String namespace() {
        return name.getNamespaceURI();
    }

    @Override
    String prefix() {
        return name.getPrefix();
    }

    @Override
    int attributeCount() {
        return attributes.size();
    }

    @Override
    String attributeLocal(int index) {
        return attributes.get(index).getKey().getLocalPart();
    }

    @Override
    String attributeNamespace(int index) {
        return attributes.get(index).getKey().getNamespaceURI();
    }

    @Override
    String attributePrefix(int index) {
        return attributes.get(index).getKey().getPrefix();
    }

    @Override
    String attributeText(int index) {
        return attributes.get(index).getValue();
    }

    @Override
    int line() {
        return 0;
    }

    @Override
    int column() {
        return 0;
    }
}
