package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.XmlDataException;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.XmlLimitException;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.FormatContext;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import io.github.xsdtwin.runtime.value.Xs;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Writes tags with their namespace declarations and indentation, and tracks the element path. A caller that opens a tag
 * must restore the namespace scope after the end tag.
 */
final class TagWriter implements ValueSpeller, FormatContext, ParseContext {
    /** The writer looks for a cycle at this depth, and again each time the depth doubles. */
    private static final int CYCLE_DEPTH = 32;

    final XmlOutput out;
    final ElementPath path = new ElementPath();
    NamespaceScope scope = NamespaceScope.EMPTY;

    /** Off inside mixed content, where white space would be a value. */
    boolean indenting;

    private final UnaryOperator<@Nullable String> knownPrefixes;
    private final int maxDepth;
    private final int maxAttributes;
    private final int maxNumberLength;
    private final @Nullable String schemaLocation;

    /** The namespaces to declare on the root element; null after its start tag. */
    private @Nullable NamespaceScope rootScope;

    /** The attribute that the options have put on the root, if any. */
    private @Nullable XmlName locationAttribute;

    /** How many attributes and namespace declarations the open start tag has. */
    private int attributes;

    /** The limits are those of a default reader, except where {@code reading} raises them. */
    TagWriter(
            XmlOutput out,
            WriteOptions options,
            ReadOptions reading,
            NamespaceScope rootScope,
            UnaryOperator<@Nullable String> knownPrefixes) {
        this.out = out;
        this.rootScope = rootScope;
        this.knownPrefixes = knownPrefixes;
        indenting = options.isIndented();
        maxDepth = options.maxDepth();
        maxAttributes = Math.max(reading.maxAttributes(), ReadOptions.STRICT.maxAttributes());
        maxNumberLength = Math.max(reading.maxNumberLength(), ReadOptions.STRICT.maxNumberLength());
        schemaLocation = options.schemaLocation();
    }

    /** Enters an element in the path. */
    void enter(String local, long position) {
        path.enter(local, position);
        int depth = path.depth();
        if (depth > maxDepth || (depth >= CYCLE_DEPTH && Integer.bitCount(depth) == 1)) {
            if (path.cutAtCycle()) {
                throw fail(Problems.CYCLE);
            } else if (depth > maxDepth) {
                throw new XmlLimitException(path.toString(), Problems.tooDeep(maxDepth), 0, 0);
            }
        }
    }

    /** Starts a line for a child of the innermost element, or, with -1, for that element's end tag. */
    void newLine(int shift) {
        if (indenting) {
            out.text("\n" + "  ".repeat(path.depth() + shift));
        }
    }

    /** Whether the innermost element's children need no new line, and are within the limit on depth. */
    boolean allowsPlainChildren() {
        return !indenting && path.depth() < maxDepth;
    }

    /**
     * Writes a child of a simple type with no attributes. Returns false, and writes nothing, if its namespace is not
     * declared yet.
     */
    boolean leaf(XmlName name, SimpleType<Object> type, Object value) {
        Tag tag = name.tagIn(scope, false);
        try {
            if (tag != null) {
                out.leaf(tag, type, value, this);
            }
            return tag != null;
        } catch (InvalidValueException e) {
            path.enter(name.local, 0);
            throw e;
        }
    }

    /** Opens a start tag, and declares its namespace if need be. */
    Tag open(XmlName name) {
        Tag tag = rootScope == null ? name.tagIn(scope, false) : null;
        if (tag == null) {
            return open(name, Map.of());
        }
        out.startElement(tag);
        attributes = 0;
        return tag;
    }

    /**
     * Opens a start tag with extra namespace declarations (prefix to URI) that its content or attribute values need.
     */
    Tag open(XmlName name, Map<String, String> declarations) {
        NamespaceScope inner = with(declarations);
        if (inner.prefixOf(name.namespace, false) == null) {
            inner = inner.with(
                    name.namespace.isEmpty() ? "" : freePrefix(inner, name.prefix, name.namespace), name.namespace);
        }
        Tag tag = Objects.requireNonNull(name.tagIn(inner, false));
        open(tag, inner);
        return tag;
    }

    /** The scope inside the next element, if it has these declarations. */
    NamespaceScope with(Map<String, String> declarations) {
        NamespaceScope inner = rootScope != null ? rootScope : scope;
        if (declarations.isEmpty()) {
            return inner;
        }
        for (Map.Entry<String, String> declaration : new TreeMap<>(declarations).entrySet()) {
            String prefix = declaration.getKey();
            String uri = declaration.getValue();
            boolean reserved = prefix.equals("xml") != uri.equals(XMLConstants.XML_NS_URI)
                    || prefix.equals("xmlns")
                    || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
            if (reserved || (!prefix.isEmpty() && uri.isEmpty())) {
                throw fail(Problems.badDeclaration(prefix, uri));
            }
            inner = inner.with(prefix.isEmpty() ? prefix : checkedName(prefix), uri);
        }
        return inner;
    }

    /** Opens a start tag, and declares each namespace that {@code inner} adds to the current scope. */
    void open(Tag tag, NamespaceScope inner) {
        boolean root = rootScope != null;
        boolean undeclare = root && "".equals(inner.uriOf("")) && out.hasOuterDefaultNamespace();
        rootScope = null;
        out.startElement(tag);
        attributes = 0;
        for (NamespaceScope each : inner.addedTo(scope)) {
            if (!(undeclare && each.prefix.isEmpty())) {
                namespace(each.prefix, each.uri);
            }
        }
        if (undeclare) {
            namespace("", "");
        }
        scope = inner;
        if (root && schemaLocation != null) {
            boolean bare = tag.namespace.isEmpty();
            XmlName name = XmlName.xsi(bare ? "noNamespaceSchemaLocation" : "schemaLocation");
            attribute(name, bare ? schemaLocation : tag.namespace + ' ' + schemaLocation);
            locationAttribute = name;
        }
    }

    private void namespace(String prefix, String uri) {
        countAttribute();
        out.namespace(prefix, uri);
    }

    private void countAttribute() {
        if (++attributes > maxAttributes) {
            throw new XmlLimitException(path.toString(), Problems.tooManyAttributes(maxAttributes), 0, 0);
        }
    }

    /** The tag of one more attribute of the open element, whose namespace is declared if need be. */
    Tag attributeTag(XmlName name) {
        countAttribute();
        Tag tag = name.tagIn(scope, true);
        if (tag == null) {
            declare(name.prefix, name.namespace);
            tag = Objects.requireNonNull(name.tagIn(scope, true));
        }
        return tag;
    }

    void attribute(XmlName name, String text) {
        refuseSecondLocation(name.namespace, name.local);
        try {
            out.attribute(attributeTag(name), text);
        } catch (InvalidValueException e) {
            throw fail(e, name);
        }
    }

    /** An attribute whose prefix is in scope. */
    void attribute(Tag tag, String text) {
        refuseSecondLocation(tag.namespace, tag.local);
        countAttribute();
        out.attribute(tag, text);
    }

    private void refuseSecondLocation(String namespace, String local) {
        if (locationAttribute != null && path.depth() == 1 && locationAttribute.is(namespace, local)) {
            throw fail(Problems.tooMany("attribute " + local, 1));
        }
    }

    /** The name of an attribute or element that no generated code has described. */
    XmlName undeclaredName(QName name) {
        String prefix = knownPrefixes.apply(name.getNamespaceURI());
        return new XmlName(name.getNamespaceURI(), checkedName(name.getLocalPart()), prefix == null ? "" : prefix);
    }

    String checkedName(String name) {
        try {
            XmlOutput.check(name);
            return Xs.QNAME.format(new QName(name), QName::getLocalPart);
        } catch (InvalidValueException e) {
            throw fail(Problems.badName(name));
        }
    }

    @Override
    public String qualify(QName name) {
        String namespace = name.getNamespaceURI();
        String prefix = scope.prefixOf(namespace, false);
        if (prefix == null && namespace.isEmpty()) {
            throw XmlOutput.refusal(Problems.NAME_UNDER_DEFAULT);
        } else if (prefix == null) {
            prefix = declare(
                    namespace.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI) ? "xsd" : knownPrefixes.apply(namespace),
                    namespace);
        }
        return prefix.isEmpty() ? name.getLocalPart() : prefix + ':' + name.getLocalPart();
    }

    private String declare(@Nullable String preferred, String namespace) {
        String prefix = freePrefix(scope, preferred, namespace);
        scope = scope.with(prefix, namespace);
        namespace(prefix, namespace);
        return prefix;
    }

    private String freePrefix(NamespaceScope within, @Nullable String preferred, String namespace) {
        String prefix = within.freePrefix(preferred);
        if (namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
            throw fail(Problems.badDeclaration(prefix, namespace));
        }
        return prefix;
    }

    @Override
    public String format(SimpleType<Object> type, Object value) {
        String text = type.format(value, this);
        if (!(value instanceof byte[])) {
            checkLength(type, text);
        }
        return text;
    }

    /** Refuses a text in which a reader would find too long a number, date or duration. The type knows where it has any. */
    void checkLength(SimpleType<Object> type, String text) {
        if (text.length() > maxNumberLength && !type.isText()) {
            try {
                type.parse(text, this);
            } catch (InvalidValueException e) {
                if (e.reason() == InvalidValueException.Reason.TOO_LONG) {
                    throw e;
                }
            }
        }
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
        return scope.uriOf(prefix);
    }

    @Override
    public int maxNumberLength() {
        return maxNumberLength;
    }

    XmlDataException fail(String problem) {
        return new XmlDataException(path.toString(), problem, 0, 0);
    }

    XmlException fail(InvalidValueException fault) {
        return fail(fault, path.toString());
    }

    XmlException fail(InvalidValueException fault, XmlName attribute) {
        return fail(fault, path.ofAttribute(attribute.local));
    }

    private static XmlException fail(InvalidValueException fault, String place) {
        String problem = String.valueOf(fault.getMessage());
        return fault.reason() == InvalidValueException.Reason.TOO_LONG
                ? new XmlLimitException(place, Problems.numberTooLong(problem), 0, 0)
                : new XmlDataException(place, problem, 0, 0);
    }
}
