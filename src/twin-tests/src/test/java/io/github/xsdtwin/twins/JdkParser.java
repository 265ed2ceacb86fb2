package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.AnyXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.w3c.dom.DOMException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's parser, set to open nothing external. It builds a DOM of elements, attributes and joined text. */
final class JdkParser extends DefaultHandler {
    /** The root, or else null and the parser's message. */
    record Result(Element root, String refusal) {}

    private static final DOMImplementation DOM =
            AnyXml.parse("<a/>").getOwnerDocument().getImplementation();
    private static final PrintStream NOWHERE = new PrintStream(OutputStream.nullOutputStream());

    private final SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    private final StringBuilder text = new StringBuilder();
    private XMLReader reader;
    private Document document;
    private Node open;

    JdkParser() throws ParserConfigurationException, SAXException {
        factory.setNamespaceAware(true);
        renew();
    }

    /** Takes a new parser, as one that is used again keeps every name that it has met. */
    void renew() throws ParserConfigurationException, SAXException {
        reader = factory.newSAXParser().getXMLReader();
        reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
        reader.setFeature("http://xml.org/sax/features/xmlns-uris", true);
        reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
        reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        reader.setContentHandler(this);
        reader.setErrorHandler(this);
        reader.setEntityResolver(this);
    }

    Result parse(byte[] bytes) {
        document = DOM.createDocument(null, null, null);
        document.setStrictErrorChecking(false);
        open = document;
        text.setLength(0);
        // The parser prints a stack trace when the input ends in a DOCTYPE.
        PrintStream errors = System.err;
        System.setErr(NOWHERE);
        try {
            reader.parse(new InputSource(new ByteArrayInputStream(bytes)));
            return new Result(document.getDocumentElement(), "");
        } catch (SAXException | IOException | RuntimeException e) {
            return new Result(null, "!" + e);
        } finally {
            System.setErr(errors);
        }
    }

    /** Whether the JDK lets a name of XML 1.0 start with the character. */
    static boolean startsName(int character) {
        try {
            return DOM.createDocument(null, Character.toString(character), null) != null;
        } catch (DOMException e) {
            return false;
        }
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
        throw new AssertionError("the JDK's parser wants to open " + systemId);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
        addText();
        Element element = document.createElementNS(uri, name);
        for (int i = 0; i < attributes.getLength(); i++) {
            element.setAttributeNS(attributes.getURI(i), attributes.getQName(i), attributes.getValue(i));
        }
        open = open.appendChild(element);
    }

    @Override
    public void endElement(String uri, String local, String name) {
        addText();
        open = open.getParentNode();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    private void addText() {
        if (!text.isEmpty()) {
            open.appendChild(document.createTextNode(text.toString()));
            text.setLength(0);
        }
    }
}
