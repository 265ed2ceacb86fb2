package io.github.xsdtwin.runtime.internal.xml;

import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Visits the nodes inside an element in document order, with no recursion. It comes to an element twice, at its start
 * and at its end, and lastly to the end of the outermost. An entity reference that has content is passed through.
 */
public final class DomWalk {
    private final Element top;
    private Node node;
    private boolean atEnd;

    public DomWalk(Element top) {
        this.top = top;
        node = top;
    }

    public Node node() {
        return node;
    }

    /** Whether the node is an element whose content has been visited. */
    public boolean isAtEnd() {
        return atEnd;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean next() {
        if (atEnd && node == top) {
            return false;
        }
        do {
            boolean entering = !atEnd && (node.getNodeType() == Node.ELEMENT_NODE || Dom.isExpandedReference(node));
            Node next = entering ? node.getFirstChild() : node.getNextSibling();
            atEnd = next == null;
            node = next != null ? next : entering ? node : node.getParentNode();
        } while (Dom.isExpandedReference(node));
        return true;
    }
}
