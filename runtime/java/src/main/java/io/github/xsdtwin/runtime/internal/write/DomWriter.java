package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.DomWalk;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Writes a DOM element with its own prefixes, and with every declaration in its scope that the output lacks. Each node
 * is either written or refused.
 */
public final class DomWriter {
    private record OpenElement(Tag tag, NamespaceScope outer) {}

    private final TagWriter tags;
    private final Deque<OpenElement> open = new ArrayDeque<>(4);

    /** Adjacent nodes are joined, because a character may be split between two. */
    private String text = "";

    /** The text, once it has a second piece. */
    private @Nullable StringBuilder moreText;

    DomWriter(TagWriter tags) {
        this.tags = tags;
    }

    /** The element alone, with no XML declaration. */
    public static byte[] toBytes(Element element) {
        try (Utf8Output out = Utf8Output.buffered()) {
            TagWriter tags = new TagWriter(
                    out, WriteOptions.COMPACT, ReadOptions.STRICT, NamespaceScope.EMPTY, namespace -> null);
            QName name = Dom.nameOf(element);
            try {
                tags.enter(name.getLocalPart(), 0);
                new DomWriter(tags).write(element, name);
            } catch (InvalidValueException e) {
                throw Refusal.of(e, null).at(tags.path);
            } catch (Refusal e) {
                throw e.at(tags.path);
            }
            return out.toBytes();
        }
    }

    /** Writes the element under the given name. The caller has entered it in the element path. */
    void write(Element element, QName name) {
        Tag known = element.getParentNode() instanceof Element ? null : DomTags.find(element);
        if (known == null
                || !known.local.equals(name.getLocalPart())
                || !known.namespace.equals(name.getNamespaceURI())
                || !startWithNoAttributes(element, known, true)) {
            startOutermost(element, name);
        }
        for (DomWalk walk = new DomWalk(element); walk.next(); ) {
            String piece = Dom.textOf(walk.node());
            if (piece != null) {
                addText(piece);
                continue;
            }
            writeText();
            if (walk.isAtEnd()) {
                end();
            } else if (walk.node() instanceof Element child) {
                startChild(child);
            } else {
                writeOther(walk.node());
            }
        }
    }

    private void addText(String piece) {
        if (text.isEmpty()) {
            text = piece;
        } else {
            moreText = moreText == null ? new StringBuilder(text).append(piece) : moreText.append(piece);
        }
    }

    private void writeText() {
        tags.out.text(moreText == null ? text : moreText.toString());
        text = "";
        moreText = null;
    }

    private void startOutermost(Element element, QName name) {
        SortedMap<String, String> declarations = Dom.scopeOf(element);
        declarations.putIfAbsent("", "");
        QName own = Dom.nameOf(element);
        boolean renamed = !own.getNamespaceURI().equals(name.getNamespaceURI());
        start(
                element,
                new QName(name.getNamespaceURI(), name.getLocalPart(), renamed ? "" : own.getPrefix()),
                declarations);
    }

    /**
     * Starts an element that has no attributes but declarations, which are in order and cover its own prefix. Most are
     * such, and need no sorted maps. For any other it returns false and writes nothing.
     */
    private boolean startWithNoAttributes(Element element, Tag tag, boolean outermost) {
        NamespaceScope inner = tags.with(Map.of());
        boolean hasDefault = !outermost || tag.prefix.isEmpty() || "".equals(inner.uriOf(""));
        String previous = null;
        NamedNodeMap attributes = element.hasAttributes() ? element.getAttributes() : null;
        for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            String prefix = Dom.declaredPrefix(attribute);
            if (prefix == null
                    || attribute.getNodeName().endsWith(":")
                    || (previous != null && previous.compareTo(prefix) >= 0)
                    || (prefix.equals(tag.prefix) && !tag.namespace.equals(attribute.getNodeValue()))) {
                return false;
            }
            inner = tags.with(inner, prefix, attribute.getNodeValue());
            hasDefault |= prefix.isEmpty();
            previous = prefix;
        }
        if (!hasDefault || !tag.namespace.equals(inner.uriOf(tag.prefix))) {
            return false;
        }
        open.push(new OpenElement(tag, tags.scope));
        tags.open(tag, inner);
        return true;
    }

    private void startChild(Element child) {
        Tag known = DomTags.find(child);
        tags.enter(known != null ? known.local : Dom.nameOf(child).getLocalPart(), 0);
        if (known == null || !startWithNoAttributes(child, known, false)) {
            Map<String, String> declarations = new HashMap<>();
            Dom.addDeclarations(child, declarations);
            start(child, Dom.nameOf(child), declarations);
        }
    }

    private void start(Element element, QName name, Map<String, String> declarations) {
        checkColon(element);
        SortedMap<QName, String> attributes = checkedAttributes(element, declarations);
        declarations.put(name.getPrefix(), name.getNamespaceURI());
        for (QName attribute : attributes.keySet()) {
            if (!attribute.getPrefix().isEmpty()) {
                declarations.putIfAbsent(attribute.getPrefix(), attribute.getNamespaceURI());
            }
        }
        Tag tag = new Tag(name.getPrefix(), tags.checkedName(name.getLocalPart()), name.getNamespaceURI());
        open.push(new OpenElement(tag, tags.scope));
        tags.open(tag, tags.with(declarations));
        DomTags.keep(tag);
        attributes.forEach(this::writeAttribute);
    }

    private void end() {
        OpenElement element = open.pop();
        tags.out.endElement(element.tag());
        tags.scope = element.outer();
        if (!open.isEmpty()) {
            tags.path.leave();
        }
    }

    /** A DOM that mixes nodes with and without namespaces can hold one attribute or declaration twice. */
    private SortedMap<QName, String> checkedAttributes(Element element, Map<String, String> declarations) {
        SortedMap<QName, String> attributes = new TreeMap<>(Dom.NAME_ORDER);
        for (Node attribute : Dom.attributeNodes(element)) {
            checkColon(attribute);
            String prefix = Dom.declaredPrefix(attribute);
            String value = attribute.getNodeValue();
            if (prefix == null
                    ? attributes.put(Dom.nameOf(attribute), value) != null
                    : !value.equals(declarations.get(prefix))) {
                throw tags.fail(Problems.repeatedAttribute(Dom.nameOf(attribute).getLocalPart()));
            }
        }
        return attributes;
    }

    /** The parts of a name are checked one by one, which would not notice a colon that has nothing on one side. */
    private void checkColon(Node node) {
        String name = node.getNodeName();
        if (name.startsWith(":") || name.endsWith(":")) {
            throw tags.fail(Problems.badName(name));
        }
    }

    private void writeAttribute(QName name, String value) {
        if (!name.getPrefix().isEmpty() && name.getNamespaceURI().equals(tags.scope.uriOf(name.getPrefix()))) {
            tags.attribute(
                    new Tag(name.getPrefix(), tags.checkedName(name.getLocalPart()), name.getNamespaceURI()), value);
        } else if (name.getNamespaceURI().isEmpty() && name.getLocalPart().equals("xmlns")) {
            throw tags.fail(Problems.badName(name.getPrefix() + ":xmlns"));
        } else {
            tags.attribute(tags.undeclaredName(name), value);
        }
    }

    private void writeOther(Node node) {
        String data = Objects.requireNonNullElse(node.getNodeValue(), "");
        if (node.getNodeType() == Node.ENTITY_REFERENCE_NODE) {
            throw tags.fail(Problems.emptyReference(node.getNodeName()));
        }
        XmlOutput.check(data);
        if (node.getNodeType() == Node.COMMENT_NODE) {
            writeComment(data);
        } else {
            writeInstruction(tags.checkedName(node.getNodeName()), data);
        }
    }

    private void writeComment(String data) {
        if (data.contains("--") || data.endsWith("-")) {
            throw tags.fail(Problems.badComment(data));
        }
        tags.out.comment(data);
    }

    private void writeInstruction(String target, String data) {
        if (target.equalsIgnoreCase("xml") || data.contains("?>")) {
            throw tags.fail(Problems.badInstruction(target + ' ' + data));
        }
        tags.out.instruction(target, data);
    }
}
