package io.github.xsdtwin.verify;

import io.github.xsdtwin.schema.Literal;
import io.github.xsdtwin.source.XmlParser;
import io.github.xsdtwin.validation.SchemaValidator;
import io.github.xsdtwin.verify.TypeFinder.ResolvedType;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.TreeMap;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import javax.xml.validation.TypeInfoProvider;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Validates a document with the JDK's parser and validator, and builds its tree of typed elements. */
final class TypedReader extends DefaultHandler {
    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    private static final TypedValue NO_TEXT = new TypedValue("", "", Map.of());

    /** A hash map would search names whose hashes collide one by one. */
    private static final Comparator<QName> NAME_ORDER =
            Comparator.comparing(QName::getLocalPart).thenComparing(QName::getNamespaceURI);

    /** The JDK's default limits differ between releases, and the newer ones reject documents that the runtimes read. */
    private static final Map<String, Integer> LIMITS = Map.of(
            "maxElementDepth", Integer.MAX_VALUE,
            "maxXMLNameLimit", Integer.MAX_VALUE,
            "elementAttributeLimit", 100_000,
            "entityExpansionLimit", 1_000_000,
            "entityReplacementLimit", 3_000_000,
            "maxGeneralEntitySizeLimit", 10_000_000,
            "totalEntitySizeLimit", 10_000_000);

    /** An element whose end tag has not been read yet. */
    private record OpenElement(TypedElement element, ResolvedType resolved, Map<String, String> namespaces) {}

    private final TypeFinder types;
    private final TypeInfoProvider used;
    private final Deque<OpenElement> open = new ArrayDeque<>();
    private final Map<String, String> declared = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    private TypedReader(TypeFinder types, TypeInfoProvider used) {
        this.types = types;
        this.used = used;
        TypedElement document =
                new TypedElement(new QName(""), "", false, Map.of(), new ArrayList<>(), new ArrayList<>(), true);
        open.push(new OpenElement(
                document, ResolvedType.UNCHECKED, Map.of(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI)));
    }

    /** Reads a document, and throws at the first error in it. Nothing outside the document is read. */
    static TypedElement read(InputSource document, Schema schema, TypeFinder types) throws InvalidDocumentException {
        ValidatorHandler validator = schema.newValidatorHandler();
        TypedReader reader = new TypedReader(types, validator.getTypeInfoProvider());
        try {
            validator.setProperty(XmlParser.MESSAGE_LOCALE, Locale.ROOT);
            validator.setContentHandler(reader);
            XMLReader parser = new DoctypeFilter(parser());
            parser.setContentHandler(validator);
            parser.setErrorHandler(reader);
            parser.parse(document);
        } catch (SAXParseException e) {
            throw new InvalidDocumentException(
                    XmlParser.clause(e), reader.path(), e.getLineNumber(), e.getColumnNumber());
        } catch (MissingResourceException e) {
            throw new InvalidDocumentException(SchemaValidator.withoutText(e), reader.path(), 0, 0);
        } catch (SAXException | IOException e) {
            throw new InvalidDocumentException(e.toString(), reader.path(), 0, 0);
        }
        return reader.open.element().element().children().get(0);
    }

    private String path() {
        List<String> steps = new ArrayList<>();
        open.descendingIterator()
                .forEachRemaining(step -> steps.add(step.element().name().getLocalPart()));
        return steps.size() == 1 ? "/" : String.join("/", steps);
    }

    private static XMLReader parser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty(XmlParser.MESSAGE_LOCALE, Locale.ROOT);
            for (Map.Entry<String, Integer> limit : LIMITS.entrySet()) {
                parser.setProperty(
                        XmlParser.JDK_LIMIT + limit.getKey(), limit.getValue().toString());
            }
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declared.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String localName, String qName, Attributes given) {
        OpenElement parent = open.element();
        endText(parent);
        Map<String, String> namespaces = parent.namespaces();
        if (!declared.isEmpty()) {
            namespaces = new HashMap<>(namespaces);
            namespaces.putAll(declared);
            declared.clear();
        }
        QName name = new QName(uri, localName);
        ResolvedType resolved = types.element(name, used.getElementTypeInfo(), parent.resolved());
        String xsiType = given.getValue(XSI, "type");
        String type = xsiType == null ? resolved.typeName() : TypedValue.expanded(xsiType.strip(), namespaces);
        boolean nil = List.of("true", "1")
                .contains(String.valueOf(given.getValue(XSI, "nil")).strip());
        TypedElement element = new TypedElement(
                name,
                type,
                nil,
                attributes(given, resolved, namespaces),
                new ArrayList<>(),
                new ArrayList<>(),
                resolved.ordered());
        parent.element().children().add(element);
        open.push(new OpenElement(element, resolved, namespaces));
    }

    /** Returns the attributes of the document, without the schema's defaults and without the {@code xsi} ones. */
    private Map<QName, TypedValue> attributes(Attributes given, ResolvedType resolved, Map<String, String> namespaces) {
        Map<QName, TypedValue> attributes = new TreeMap<>(NAME_ORDER);
        for (int i = 0; i < given.getLength(); i++) {
            if (used.isSpecified(i) && !given.getURI(i).equals(XSI)) {
                QName name = new QName(given.getURI(i), given.getLocalName(i));
                Literal value = new Literal(given.getValue(i), namespaces);
                attributes.put(name, types.attribute(name, value, used.getAttributeTypeInfo(i) != null, resolved));
            }
        }
        return attributes;
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        text.append(chars, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String qName) {
        endText(open.pop());
    }

    @Override
    public void error(SAXParseException e) throws SAXException {
        throw e;
    }

    private void endText(OpenElement owner) {
        Function<Literal, TypedValue> parseText = owner.resolved().text();
        boolean nil = owner.element().nil() && text.isEmpty();
        Literal value = new Literal(text.toString(), owner.namespaces());
        owner.element().texts().add(parseText == null || nil ? NO_TEXT : parseText.apply(value));
        text.setLength(0);
    }
}
