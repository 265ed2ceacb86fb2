package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.xml.Dom;
import java.util.Map;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads an element as a DOM node that declares the namespaces in its scope: all of them within the {@link
 * DeclarationBudget}, and beyond it those that it may rely on.
 */
public final class DomReader {
    private final XmlInput in;
    private final DeclarationBudget budget;
    private final Document document = Dom.newDocument();

    /** Readers of one input must share their budget. */
    DomReader(XmlInput in, DeclarationBudget budget) {
        this.in = in;
        this.budget = budget;
    }

    /** Reads a whole document. */
    public static Element parse(XmlInput in) {
        in.start();
        in.path.enter(in.local(), 0);
        Element root = new DomReader(in, new DeclarationBudget()).read();
        in.leave();
        in.finish();
        return root;
    }

    /** Reads from the start tag that the input is at to its end tag. */
    Element read() {
        // The reader has checked the names, and the DOM's own checks take time for each level above a new node.
        document.setStrictErrorChecking(false);
        Map<String, String> all = budget.spendOn(in.bindings);
        Element top = start();
        if (all != null) {
            declare(top, all);
        }
        readContent(top);
        // A caller's reader may have met declarations before it was handed over, which it cannot list.
        if (all == null || in.isBorrowed()) {
            declare(top, PrefixScanner.usedBy(top, in));
            Dom.declare(top, "", XmlInput.orEmpty(in.namespaceOf("")));
        }
        document.setStrictErrorChecking(true);
        return top;
    }

    private void readContent(Element top) {
        for (Node open = top; open != null; ) {
            boolean child = in.nextTag(true);
            if (in.hasText()) {
                String text = in.text();
                budget.earn(text.length());
                open.appendChild(document.createTextNode(text));
            }
            if (child) {
                in.path.enter(in.local(), 0);
                open = open.appendChild(start());
            } else {
                open = open.getParentNode();
                if (open != null) {
                    in.leave();
                }
            }
        }
    }

    private Element start() {
        String local = in.local();
        Element element = document.createElementNS(Dom.orNull(in.namespace()), qualified(in.prefix(), local));
        budget.earn(local.length());
        for (int i = 0; i < in.bindings.countAt(in.depth()); i++) {
            // XML 1.1 can take the declaration of a prefix back, which XML 1.0 could not write.
            if (in.bindings.prefix(i).isEmpty() || !in.bindings.uri(i).isEmpty()) {
                Dom.declare(element, in.bindings.prefix(i), in.bindings.uri(i));
            }
        }
        for (int i = 0; i < in.attributeCount(); i++) {
            String name = in.attributeLocal(i);
            String text = in.attributeText(i);
            Dom.addAttribute(
                    element, Dom.orNull(in.attributeNamespace(i)), qualified(in.attributePrefix(i), name), text);
            budget.earn(name.length() + text.length());
        }
        return element;
    }

    private static void declare(Element element, Map<String, String> declarations) {
        declarations.forEach((prefix, uri) -> Dom.declare(element, prefix, uri));
    }

    private static String qualified(String prefix, String local) {
        return prefix.isEmpty() ? local : prefix + ':' + local;
    }
}
