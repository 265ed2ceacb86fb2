package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.XmlException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Puts one node into a DOM element of the platform's, hands that to a depot's wildcard, and writes the depot. The
 * answer is the element as it was written, or else !, the kind of exception and its message. Its counterpart is {@code
 * DomProbe.cs}.
 */
final class DomProbe {
    private static final String HOLDER =
            "<!DOCTYPE e [<!ENTITY co 'Example <b xmlns=\"urn:x\">Ltd</b>'>]><e xmlns='urn:x'>&co;</e>";

    private DomProbe() {}

    /**
     * Answers for one node.
     *
     * @param how the kind of node, and then {@code copy} to write a copy, {@code read} to read the DOM first, or {@code writer} to use the platform's writer
     */
    static String write(String how, String name, String data) throws IOException, XMLStreamException {
        List<String> words = List.of(how.split(" ", -1));
        Assembler<RootElement> assembler = Depot.CONTRACT.anyRoot().with(WriteOptions.COMPACT.withoutDeclaration());
        RootElement root = assembler.fromXml(Depot.named("n"));
        wildcardOf(root.value()).add(element(words.get(0), name, data));
        if (words.contains("copy")) {
            root = new RootElement(root.name(), ((DataObject) root.value()).copy());
        }
        String written;
        try {
            if (words.contains("read")) {
                root = assembler.read(depotWith(element(words.get(0), name, data)));
            }
            written = words.contains("writer") ? throughWriter(assembler, root) : assembler.toXml(root);
        } catch (XmlException e) {
            return "!" + e.getClass().getSimpleName().replaceAll("Xml|Exception", "") + " " + e.getMessage();
        }
        assembler.fromXml(written);
        return written.substring(written.indexOf("<e "), written.indexOf("</Depot>"));
    }

    private static Element element(String kind, String name, String data) throws IOException {
        Document document = holder();
        Element element = document.createElementNS("urn:x", "e");
        element.appendChild(document.createTextNode("a"));
        switch (kind) {
            case "comment" -> element.appendChild(document.createComment(data));
            case "instruction" -> element.appendChild(document.createProcessingInstruction(name, data));
            case "cdata" -> element.appendChild(document.createCDATASection(data));
            case "entity" -> element.appendChild(document.createEntityReference(name));
            case "attribute" -> element.setAttributeNS(data, name, "v");
            case "element" -> element.appendChild(document.createElementNS(data, name));
            case "nest" -> nest(element, Integer.parseInt(data));
            case "twice" -> {
                element.setAttribute(name, "1");
                element.setAttribute("xmlns:p", data);
                element.setAttribute("xmlns:q", data);
                element.setAttribute("q:" + name.substring(2), "3");
            }
            default -> throw new AssertionError("no kind " + kind);
        }
        element.appendChild(document.createTextNode("z"));
        return element;
    }

    private static Element depotWith(Element any) {
        Element depot = any.getOwnerDocument().createElementNS("urn:depot", "Depot");
        depot.appendChild(any.getOwnerDocument().createElementNS("urn:depot", "Name"));
        depot.appendChild(any);
        return depot;
    }

    private static void nest(Element top, int levels) {
        Node inner = top.getOwnerDocument().createElementNS("urn:x", "e");
        for (int i = 1; i < levels; i++) {
            Node outer = top.getOwnerDocument().createElementNS("urn:x", "e");
            outer.appendChild(inner);
            inner = outer;
        }
        top.appendChild(inner);
    }

    /** A document that knows an entity, and lets in what a careless program could make. */
    private static Document holder() throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(HOLDER)));
            document.setStrictErrorChecking(false);
            return document;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    private static String throughWriter(Assembler<RootElement> assembler, RootElement root) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        assembler.write(root, writer);
        writer.close();
        return text.toString();
    }

    @SuppressWarnings("unchecked")
    private static List<Element> wildcardOf(Object depot) {
        try {
            return (List<Element>) depot.getClass().getMethod("getAny").invoke(depot);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a depot has no wildcard", e);
        }
    }
}
