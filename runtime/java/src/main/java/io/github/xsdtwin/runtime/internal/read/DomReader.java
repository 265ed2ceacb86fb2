package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.xml.Dom;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Reads an element as a DOM node that declares all the namespaces in its scope. */
public final class DomReader {
    private final XmlInput in;
    private final Document document = Dom.newDocument();

    DomReader(XmlInput in) {
        this.in = in;
    }

    /** Reads a whole document. */
    public static Element parse(XmlInput in) {
        in.start();
        in.path.enter(in.local(), 0);
        Element root = new DomReader(in).read();
        in.leave();
        in.finish();
        return root;
    }

    /** Reads from the start tag that the input is at to its end tag. */
    Element read() {
        // The reader has checked the names, and the DOM's own checks take time for each level above a new node.
        document.setStrictErrorChecking(false);
        Element top = start(null);
        in.bindings.all().forEach((prefix, uri) -> Dom.declare(top, prefix, uri));
        if (in.isBorrowed()) {
            Dom.declare(top, "", XmlInput.orEmpty(in.namespaceOf("")));
        }
        for (Element open = top; open != null; ) {
            boolean child = in.nextTag(true);
            if (in.hasText()) {
                String text = in.text();
                open.appendChild(document.createTextNode(text));
                declareOuter(open, text, child);
            }
            if (child) {
                in.path.enter(in.local(), 0);
                open = start(open);
            } else {
                open = (Element) open.getParentNode();
                if (open != null) {
                    in.leave();
                }
            }
        }
        document.setStrictErrorChecking(true);
        return top;
    }

    private Element start(@Nullable Element parent) {
        Element element = document.createElementNS(Dom.orNull(in.namespace()), qualified(in.prefix(), in.local()));
        for (int i = 0; i < in.bindings.countAt(in.depth()); i++) {
            Dom.declare(element, in.bindings.prefix(i), in.bindings.uri(i));
        }
        for (int i = 0; i < in.attributeCount(); i++) {
            String name = qualified(in.attributePrefix(i), in.attributeLocal(i));
            element.setAttributeNS(Dom.orNull(in.attributeNamespace(i)), name, in.attributeText(i));
            declareOuter(element, in.attributeText(i), false);
        }
        if (parent != null) {
            parent.appendChild(element);
        }
        return element;
    }

    /** A caller's reader may have met declarations before it was handed over. Text beside a child is no name. */
    private void declareOuter(Element element, String text, boolean besideChild) {
        if (in.isBorrowed() && !besideChild) {
            UsedPrefixes.reliedOnBy(text, in).forEach((prefix, uri) -> Dom.declare(element, prefix, uri));
        }
    }

    private static String qualified(String prefix, String local) {
        return prefix.isEmpty() ? local : prefix + ':' + local;
    }
}
