package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.DomWalk;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A DOM element, in the scope of the declarations above it. */
public final class DomInput extends AdaptedInput {
    private final Element root;

    private final DomWalk walk;

    private QName name = new QName("");
    private List<Map.Entry<QName, String>> attributes = List.of();

    public DomInput(Element root, ReadOptions options) {
        super(options);
        this.root = root;
        walk = new DomWalk(root);
    }

    @Override
    void start() {
        enter(root, Dom.scopeOf(root));
    }

    @Override
    boolean seekTag(StringBuilder passed) {
        while (walk.next() && !walk.isAtEnd()) {
            Node node = walk.node();
            String text = Dom.textOf(node);
            if (text != null) {
                passed.append(text);
            } else if (node instanceof Element child) {
                Map<String, String> declarations = new HashMap<>();
                Dom.addDeclarations(child, declarations);
                enter(child, declarations);
                return true;
            } else if (node.getNodeType() == Node.ENTITY_REFERENCE_NODE) {
                throw new XmlSyntaxException(path.toString(), Problems.unexpandedEntity(node.getNodeName()), 0, 0);
            }
        }
        return false;
    }

    private void enter(Element element, Map<String, String> declarations) {
        name = Dom.nameOf(element);
        attributes = List.copyOf(Dom.attributes(element).entrySet());
        open(element.hasAttributes() ? element.getAttributes().getLength() : 0);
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
