package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The last start tag. It is good until the reader moves on, and makes strings only when it is asked for them. */
public final class StartTag {
    /** The DOCTYPE's defaults may add this many bytes, and {@link #DEFAULTS_PER_BYTE} for each byte of the document. */
    private static final int DEFAULTS_ALLOWANCE = 1 << 20;

    private static final int DEFAULTS_PER_BYTE = 10;

    /** What one default counts as beyond its name and value, for the memory that even an empty one takes. */
    private static final int DEFAULT_OVERHEAD = 32;

    /** Up to this many attributes are compared in pairs. */
    private static final int FEW = 16;

    private static final RawAttribute[] NONE = {};

    int nameStart;
    int localStart;
    int nameEnd;
    int count;

    /** Whether any attribute has a prefix or declares one. */
    private boolean usesNamespaces;

    private final InputBuffer in;
    private final Lexer lexer;
    private final References references;
    private final Bindings bindings;
    private final int maxAttributes;
    private RawAttribute[] attributes = NONE;
    private long defaulted;
    private @Nullable ByteText scratch;

    StartTag(InputBuffer in, Lexer lexer, References references, Bindings bindings, int maxAttributes) {
        this.in = in;
        this.lexer = lexer;
        this.references = references;
        this.bindings = bindings;
        this.maxAttributes = maxAttributes;
    }

    /** Reads from the end of the name to the end of the tag, and declares its namespaces. Returns whether it is empty. */
    boolean readAttributes() {
        boolean isEmpty;
        usesNamespaces = false;
        int at = nameEnd;
        while (true) {
            at = readPlainAttributes(at);
            int start = in.bytes[at] > ' ' ? at : lexer.spaces(at);
            int next = in.at(start);
            if (next == '>' || next == '/') {
                isEmpty = next == '/';
                in.position = isEmpty ? lexer.expect(start, "/>") : start + 1;
                break;
            } else if (start == at || next < 0) {
                throw lexer.expected("\">\", \"/>\" or a space and an attribute", start);
            }
            at = readAttribute(start);
        }
        if (references.doctype != null) {
            apply(references.doctype.attributeLists.get(in.string(nameStart, nameEnd)));
        }
        if (usesNamespaces) {
            takeDeclarations();
            resolvePrefixes();
        }
        if (count > 1) {
            checkDistinct();
        }
        return isEmpty;
    }

    /** A short cut over attributes that follow one space, and have ASCII names and values that stand for themselves. */
    private int readPlainAttributes(int from) {
        byte[] bytes = in.bytes;
        int at = from;
        while (bytes[at] == ' ') {
            int local = at + 1;
            int end = Utf8Scan.asciiNameEnd(bytes, local);
            if (bytes[end] == ':' && end > local) {
                local = end + 1;
                end = Utf8Scan.asciiNameEnd(bytes, local);
            }
            if (end == local || bytes[end] != '=' || bytes[end + 1] != '"') {
                break;
            }
            int close = Utf8Scan.plainEnd(bytes, end + 2, '"', false);
            if (bytes[close] != '"') {
                break;
            }
            RawAttribute attribute = add();
            setName(attribute, at + 1, local, end);
            attribute.valueStart = end + 2;
            attribute.valueEnd = close;
            at = close + 1;
        }
        return at;
    }

    private void setName(RawAttribute attribute, int start, int local, int end) {
        attribute.own = null;
        attribute.binding = null;
        attribute.nameStart = start;
        attribute.localStart = local;
        attribute.nameEnd = end;
        usesNamespaces |= local > start || (end - start == 5 && attribute.isDeclaration());
    }

    private int readAttribute(int start) {
        RawAttribute attribute = add();
        int end = lexer.qualifiedName(start);
        setName(attribute, start, lexer.localStart, end);
        int open = lexer.equalsSign(end);
        int quote = lexer.quote(open);
        int close = Utf8Scan.plainEnd(in.bytes, open + 1, quote, false);
        if (in.bytes[close] != quote) {
            return readEscapedValue(attribute, quote, open + 1);
        }
        attribute.valueStart = open + 1;
        attribute.valueEnd = close;
        return close + 1;
    }

    private int readEscapedValue(RawAttribute attribute, int quote, int start) {
        scratch = scratch == null ? new ByteText(in) : scratch;
        in.position = start;
        attribute.readValue(references, quote, scratch, true);
        return in.position;
    }

    private RawAttribute add() {
        if (count == maxAttributes) {
            throw in.limit(Problems.tooManyAttributes(maxAttributes), in.mark);
        } else if (count == attributes.length) {
            attributes = Arrays.copyOf(attributes, 2 * count + 4);
            for (int i = count; i < attributes.length; i++) {
                attributes[i] = new RawAttribute(in);
            }
        }
        return attributes[count++];
    }

    private void apply(Doctype.@Nullable AttributeList declared) {
        if (declared == null) {
            return;
        }
        Set<String> given = new HashSet<>();
        for (int i = 0; i < count; i++) {
            String name = attributes[i].name();
            given.add(name);
            if (declared.collapses.getOrDefault(name, false)) {
                attributes[i].collapse();
            }
        }
        for (RawAttribute preset : declared.defaults) {
            if (!given.contains(preset.name())) {
                if (preset.fault != null) {
                    throw in.syntax(preset.fault, in.mark);
                }
                add().copyFrom(preset);
                usesNamespaces = true;
                defaulted += preset.valueEnd + DEFAULT_OVERHEAD;
            }
        }
        if (defaulted > DEFAULTS_ALLOWANCE + DEFAULTS_PER_BYTE * in.offset()) {
            throw in.limit(Problems.tooManyDefaults(DEFAULTS_ALLOWANCE, DEFAULTS_PER_BYTE), in.mark);
        }
    }

    private void takeDeclarations() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            RawAttribute attribute = attributes[i];
            if (attribute.isDeclaration()) {
                declare(attribute);
            } else {
                attributes[i] = attributes[kept];
                attributes[kept++] = attribute;
            }
        }
        count = kept;
    }

    /** Namespaces in XML, 3 and 5. */
    private void declare(RawAttribute attribute) {
        String prefix = attribute.hasPrefix() ? attribute.local() : "";
        String uri = attribute.value();
        if (uri.length() > Problems.MAX_NAMESPACE_LENGTH) {
            throw in.limit(Problems.namespaceTooLong(), in.mark);
        } else if (prefix.equals("xmlns")
                || prefix.equals("xml") != uri.equals(XMLConstants.XML_NS_URI)
                || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
                || (uri.isEmpty() && !prefix.isEmpty() && !lexer.isXml11)) {
            throw in.malformed(Problems.badDeclaration(prefix, uri), in.mark);
        } else if (!bindings.declare(prefix, uri, in.open.depth)) {
            throw repeated(attribute);
        }
    }

    private void resolvePrefixes() {
        for (int i = 0; i < count; i++) {
            RawAttribute attribute = attributes[i];
            if (attribute.hasPrefix()) {
                attribute.binding = resolve(attribute.bytes(), attribute.nameStart, attribute.localStart);
            }
        }
    }

    private NamespaceBinding resolve(byte[] bytes, int start, int local) {
        NamespaceBinding binding = bindings.find(bytes, start, local - 1);
        if (binding == null) {
            throw in.malformed(
                    "expected a prefix that is declared, found " + Quotes.of(Utf8Scan.string(bytes, start, local - 1)),
                    in.mark);
        }
        return binding;
    }

    private void checkDistinct() {
        Set<String> seen = count > FEW ? new HashSet<>() : null;
        for (int i = 0; i < count; i++) {
            RawAttribute attribute = attributes[i];
            if (seen == null
                    ? isAmongFirst(attribute, i)
                    : !seen.add(attribute.local() + ' ' + bindings.numberOf(attribute.binding))) {
                throw repeated(attribute);
            }
        }
    }

    private boolean isAmongFirst(RawAttribute attribute, int others) {
        for (int i = 0; i < others; i++) {
            if (attribute.hasSameLocal(attributes[i])
                    && bindings.numberOf(attribute.binding) == bindings.numberOf(attributes[i].binding)) {
                return true;
            }
        }
        return false;
    }

    private XmlSyntaxException repeated(RawAttribute attribute) {
        return in.malformed("expected each attribute once, found " + Quotes.of(attribute.name()) + " again", in.mark);
    }

    /** The declaration that gives the element its namespace. */
    NamespaceBinding binding() {
        return localStart == nameStart ? bindings.ofNoPrefix() : resolve(in.bytes, nameStart, localStart);
    }

    RawAttribute attribute(int index) {
        return attributes[index];
    }

    public String local() {
        return in.string(localStart, nameEnd);
    }

    public String prefix() {
        return binding().prefix;
    }

    public String namespace() {
        return binding().uri;
    }

    /** Without the namespace declarations. */
    public int attributeCount() {
        return count;
    }

    /** False if no attribute has a namespace. */
    public boolean mayHaveQualifiedAttributes() {
        return count > 0 && usesNamespaces;
    }

    public String attributeLocal(int index) {
        return attributes[index].local();
    }

    public String attributePrefix(int index) {
        NamespaceBinding binding = attributes[index].binding;
        return binding == null ? "" : binding.prefix;
    }

    public String attributeNamespace(int index) {
        NamespaceBinding binding = attributes[index].binding;
        return binding == null ? "" : binding.uri;
    }

    public String attributeText(int index) {
        return attributes[index].value();
    }

    /** The entry of a list that has an attribute's name, or {@link NameList#UNKNOWN}. */
    public int findAttribute(int index, NameList names, int from) {
        RawAttribute attribute = attributes[index];
        NameList.Entry entry = names.find(attribute.bytes(), attribute.localStart, from);
        return entry != null
                        && (attribute.binding == null
                                ? entry.namespace.isEmpty()
                                : attribute.binding.is(entry.namespace))
                ? entry.index
                : NameList.UNKNOWN;
    }
}
