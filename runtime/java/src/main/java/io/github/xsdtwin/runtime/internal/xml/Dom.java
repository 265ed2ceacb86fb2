package io.github.xsdtwin.runtime.internal.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Helpers for DOM elements. */
public final class Dom {
    /** The order in which attributes of wildcards are written. */
    public static final Comparator<QName> NAME_ORDER =
            Comparator.comparing(QName::getNamespaceURI).thenComparing(QName::getLocalPart);

    private static final Map<String, String> PREDEFINED_ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "apos", "'", "quot", "\"");

    private Dom() {}

    private static final class Platform {
        static final DOMImplementation DOM = load();

        private static DOMImplementation load() {
            try {
                return DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .getDOMImplementation();
            } catch (ParserConfigurationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public static Document newDocument() {
        return Platform.DOM.createDocument(null, null, null);
    }

    public static @Nullable String orNull(String namespace) {
        return namespace.isEmpty() ? null : namespace;
    }

    /** A node that was made without a namespace has no local name, and keeps any prefix in its plain name. */
    public static QName nameOf(Node node) {
        String namespace = Objects.requireNonNullElse(node.getNamespaceURI(), "");
        String name = node.getNodeName();
        int colon = name.indexOf(':');
        String prefix = colon < 0 ? "" : name.substring(0, colon);
        if (node.getLocalName() == null) {
            boolean attribute = node.getNodeType() == Node.ATTRIBUTE_NODE;
            namespace = attribute && prefix.isEmpty()
                    ? ""
                    : declared(attribute ? ((Attr) node).getOwnerElement() : node, prefix);
        }
        return new QName(namespace, name.substring(colon + 1), prefix);
    }

    private static String declared(Node start, String prefix) {
        String attribute = declarationName(prefix);
        for (Node node = start; node != null; node = node.getParentNode()) {
            if (node instanceof Element element && element.hasAttribute(attribute)) {
                return element.getAttribute(attribute);
            }
        }
        return prefix.equals("xml") ? XMLConstants.XML_NS_URI : "";
    }

    /** The element's attributes, with its namespace declarations. */
    public static List<Node> attributeNodes(Element element) {
        if (!element.hasAttributes()) {
            return List.of();
        }
        NamedNodeMap all = element.getAttributes();
        List<Node> nodes = new ArrayList<>(all.getLength());
        for (int i = 0; i < all.getLength(); i++) {
            nodes.add(all.item(i));
        }
        return nodes;
    }

    /** The element's attributes without its namespace declarations, sorted by name. */
    public static SortedMap<QName, String> attributes(Element element) {
        SortedMap<QName, String> attributes = new TreeMap<>(NAME_ORDER);
        for (Node attribute : attributeNodes(element)) {
            if (declaredPrefix(attribute) == null) {
                attributes.put(nameOf(attribute), attribute.getNodeValue());
            }
        }
        return attributes;
    }

    /** Adds the element's own namespace declarations, by prefix, where the map has none for it yet. */
    public static void addDeclarations(Element element, Map<String, String> declarations) {
        for (Node attribute : attributeNodes(element)) {
            String prefix = declaredPrefix(attribute);
            if (prefix != null) {
                declarations.putIfAbsent(prefix, attribute.getNodeValue());
            }
        }
    }

    /** All the declarations in scope at an element, by prefix. */
    public static SortedMap<String, String> scopeOf(Element element) {
        SortedMap<String, String> declarations = new TreeMap<>();
        for (Node node = element; node != null; node = node.getParentNode()) {
            if (node instanceof Element each) {
                addDeclarations(each, declarations);
            }
        }
        return declarations;
    }

    /** The prefix that an attribute declares, or null if it is no declaration. */
    public static @Nullable String declaredPrefix(Node attribute) {
        String name = attribute.getNodeName();
        return name.equals("xmlns") ? "" : name.startsWith("xmlns:") ? name.substring("xmlns:".length()) : null;
    }

    /** Declares a prefix, unless the element itself does so already. */
    public static void declare(Element element, String prefix, String uri) {
        String name = declarationName(prefix);
        if (!element.hasAttribute(name)) {
            addAttribute(element, XMLConstants.XMLNS_ATTRIBUTE_NS_URI, name, uri);
        }
    }

    private static String declarationName(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    /** Adds an attribute that the element does not have yet. */
    public static void addAttribute(Element element, @Nullable String namespace, String qualifiedName, String text) {
        add(element, element.getOwnerDocument().createAttributeNS(namespace, qualifiedName), text);
    }

    /** The JDK finds an attribute's place by bisection only when it goes by the qualified name. */
    private static void add(Element element, Attr attribute, String text) {
        attribute.setValue(text);
        if (element.hasAttribute(attribute.getName())) {
            element.setAttributeNodeNS(attribute);
        } else {
            element.setAttributeNode(attribute);
        }
    }

    /** The key under which a map of attributes holds the declaration of a prefix. */
    public static QName declarationKey(String prefix) {
        return new QName(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix.isEmpty() ? "xmlns" : prefix);
    }

    /** The prefix that such a key declares, or null for the name of a real attribute. */
    public static @Nullable String prefixDeclaredBy(QName key) {
        if (!key.getNamespaceURI().equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
            return null;
        }
        return key.getLocalPart().equals("xmlns") ? "" : key.getLocalPart();
    }

    static boolean isExpandedReference(Node node) {
        return node.getNodeType() == Node.ENTITY_REFERENCE_NODE && node.hasChildNodes();
    }

    /** The text of a text node, a CDATA section or a reference to a predefined entity; null for any other node. */
    public static @Nullable String textOf(Node node) {
        return switch (node.getNodeType()) {
            case Node.TEXT_NODE, Node.CDATA_SECTION_NODE -> Objects.requireNonNullElse(node.getNodeValue(), "");
            case Node.ENTITY_REFERENCE_NODE -> PREDEFINED_ENTITIES.get(node.getNodeName());
            default -> null;
        };
    }

    /** The child elements, and as strings the runs of text between them, without comments and instructions. */
    public static List<Object> content(Element element) {
        List<Object> content = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        collect(element, content, text);
        endText(content, text);
        return content;
    }

    private static void collect(Node parent, List<Object> content, StringBuilder text) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element) {
                endText(content, text);
                content.add(node);
            } else if (isExpandedReference(node)) {
                collect(node, content, text);
            } else {
                text.append(Objects.requireNonNullElse(textOf(node), ""));
            }
        }
    }

    private static void endText(List<Object> content, StringBuilder text) {
        if (!text.isEmpty()) {
            content.add(text.toString());
            text.setLength(0);
        }
    }

    /** A copy in a document of its own, with the namespaces that were in scope. */
    public static Element copy(Element element) {
        Document document = newDocument();
        // The DOM's own checks take time for each level above a new node.
        document.setStrictErrorChecking(false);
        Element copy = copyOfTag(element, document);
        scopeOf(element).forEach((prefix, uri) -> declare(copy, prefix, uri));
        Node open = copy;
        for (DomWalk walk = new DomWalk(element); walk.next(); ) {
            if (walk.isAtEnd()) {
                open = open.getParentNode();
            } else if (walk.node() instanceof Element child) {
                open = open.appendChild(copyOfTag(child, document));
            } else {
                open.appendChild(document.importNode(walk.node(), false));
            }
        }
        document.setStrictErrorChecking(true);
        return copy;
    }

    private static Element copyOfTag(Element element, Document document) {
        Element copy = element.getLocalName() == null
                ? document.createElement(element.getNodeName())
                : document.createElementNS(element.getNamespaceURI(), element.getNodeName());
        for (Node attribute : attributeNodes(element)) {
            if (attribute.getLocalName() == null) {
                add(copy, document.createAttribute(attribute.getNodeName()), attribute.getNodeValue());
            } else {
                addAttribute(copy, attribute.getNamespaceURI(), attribute.getNodeName(), attribute.getNodeValue());
            }
        }
        return copy;
    }
}
