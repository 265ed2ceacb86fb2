package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.FormatContext;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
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
    private final int shallowDepth;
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
        shallowDepth = Math.min(maxDepth, CYCLE_DEPTH) - 1;
        maxAttributes = Math.max(reading.maxAttributes(), ReadOptions.STRICT.maxAttributes());
        maxNumberLength = Math.max(reading.maxNumberLength(), ReadOptions.STRICT.maxNumberLength());
        schemaLocation = options.schemaLocation();
    }

    /** Enters an element in the path. */
    void enter(String local, long position) {
        path.enter(local, position);
        int depth = path.depth();
        if (depth > maxDepth) {
            throw Refusal.ofLimit(Problems.tooDeep(maxDepth));
        } else if (depth >= CYCLE_DEPTH && Integer.bitCount(depth) == 1 && path.hasCycle()) {
            throw fail(Problems.CYCLE);
        }
    }

    /** Whether a child's own children are near enough to a limit that it must be entered with {@link #enter}. */
    boolean isDeep() {
        return path.depth() >= shallowDepth;
    }

    /** Starts a line for a child of the innermost element, or, with -1, for that element's end tag. */
    void newLine(int shift) {
        if (indenting) {
            out.newLine(path.depth() + shift);
        }
    }

    /** Whether the innermost element's children are within the limit on depth. */
    boolean allowsChildren() {
        return path.depth() < maxDepth;
    }

    /** Opens a start tag whose prefix is in scope. */
    void open(Tag tag) {
        out.startElement(tag);
        attributes = 0;
    }

    /** Opens a start tag, and declares its namespace if need be. */
    Tag open(XmlName name) {
        Tag tag = rootScope == null ? name.tagIn(scope, false) : null;
        if (tag == null) {
            return open(name, Map.of());
        }
        open(tag);
        return tag;
    }

    /**
     * Opens a start tag with extra namespace declarations (prefix to URI) that its content or attribute values need.
     */
    Tag open(XmlName name, Map<String, String> declarations) {
        NamespaceScope inner = with(declarations);
        Tag tag = name.tagIn(inner, false);
        if (tag == null) {
            inner = inner.with(
                    name.namespace.isEmpty() ? "" : freePrefix(inner, name.prefix, name.namespace), name.namespace);
            tag = Objects.requireNonNull(name.tagIn(inner, false));
        }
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
            inner = with(inner, declaration.getKey(), declaration.getValue());
        }
        return inner;
    }

    /** A scope with one more declaration, which is checked if it is new. */
    @SuppressWarnings("ReferenceEquality")
    NamespaceScope with(NamespaceScope outer, String prefix, String uri) {
        NamespaceScope inner = outer.with(prefix, uri);
        if (inner != outer) {
            checkLength(uri);
            boolean reserved = prefix.equals("xml") != uri.equals(XMLConstants.XML_NS_URI)
                    || prefix.equals("xmlns")
                    || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
            if (reserved || (!prefix.isEmpty() && uri.isEmpty())) {
                throw fail(Problems.badDeclaration(prefix, uri));
            } else if (!prefix.isEmpty()) {
                checkedName(prefix);
            }
        }
        return inner;
    }

    /** Opens a start tag, and declares each namespace that {@code inner} adds to the current scope. */
    @SuppressWarnings("ReferenceEquality")
    void open(Tag tag, NamespaceScope inner) {
        boolean root = rootScope != null;
        if (!root && inner == scope) {
            open(tag);
            return;
        }
        boolean undeclare = root && "".equals(inner.uriOf("")) && out.hasOuterDefaultNamespace();
        rootScope = null;
        open(tag);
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

    void countAttribute() {
        if (++attributes > maxAttributes) {
            throw Refusal.ofLimit(Problems.tooManyAttributes(maxAttributes));
        }
    }

    /** The tag of an attribute of the open element, whose namespace is declared if need be. */
    Tag attributeTag(XmlName name) {
        Tag tag = name.tagIn(scope, true);
        if (tag == null) {
            declare(name.prefix, name.namespace);
            tag = Objects.requireNonNull(name.tagIn(scope, true));
        }
        return tag;
    }

    void attribute(XmlName name, String text) {
        try {
            attribute(attributeTag(name), text);
        } catch (InvalidValueException e) {
            throw fail(e, name);
        }
    }

    /** An attribute whose prefix is in scope. */
    void attribute(Tag tag, String text) {
        if (locationAttribute != null && path.depth() == 1 && locationAttribute.is(tag.namespace, tag.local)) {
            throw fail(Problems.tooMany("attribute " + tag.local, 1));
        }
        countAttribute();
        out.attribute(tag, text);
    }

    /** The name of an attribute or element that no generated code has described. */
    XmlName undeclaredName(QName name) {
        String prefix = knownPrefixes.apply(name.getNamespaceURI());
        return new XmlName(name.getNamespaceURI(), checkedName(name.getLocalPart()), prefix == null ? "" : prefix);
    }

    String checkedName(String name) {
        boolean valid = !name.isEmpty();
        for (int i = 0; valid && i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            valid = i == 0 ? XmlChars.isNameStart(name.codePointAt(i)) : XmlChars.isNamePart(name.codePointAt(i));
        }
        if (!valid) {
            throw fail(Problems.badName(name));
        }
        return name;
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

    private static void checkLength(String namespace) {
        if (namespace.length() > Problems.MAX_NAMESPACE_LENGTH) {
            throw Refusal.ofLimit(Problems.namespaceTooLong());
        }
    }

    private String freePrefix(NamespaceScope within, @Nullable String preferred, String namespace) {
        checkLength(namespace);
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

    Refusal fail(String problem) {
        return Refusal.of(problem, null);
    }

    Refusal fail(InvalidValueException fault, XmlName attribute) {
        return Refusal.of(fault, attribute.local);
    }
}
