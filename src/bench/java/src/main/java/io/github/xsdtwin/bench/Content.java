package io.github.xsdtwin.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a library has read and written all of a document, so that its speed counts. The order of elements is
 * left aside, as an xs:all group has none.
 */
final class Content {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d|\\d\\d:\\d\\d:\\d\\d)[\\dTZ:.+-]*");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}+");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final XMLInputFactory parser = XMLInputFactory.newDefaultFactory();

    /** The attributes that a library may add or leave out, because they have their default or fixed value. */
    private final Set<String> defaults = new HashSet<>();

    Content(Contract contract) throws IOException, XMLStreamException {
        parser.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        for (Path file : contract.schemaFiles()) {
            XMLStreamReader schema = open(Files.readAllBytes(file));
            while (schema.hasNext()) {
                if (schema.next() == XMLStreamReader.START_ELEMENT
                        && schema.getLocalName().equals("attribute")) {
                    addDefault(schema);
                }
            }
        }
    }

    /** The first element, attribute or value that the copy lacks or adds; null if there is none. */
    @Nullable
    String firstDifference(byte[] original, byte[] copy) throws XMLStreamException {
        Map<String, Integer> balance = new LinkedHashMap<>();
        count(original, 1, balance);
        count(copy, -1, balance);
        return balance.entrySet().stream()
                .filter(item -> item.getValue() != 0)
                .map(item -> (item.getValue() > 0 ? "loses `" : "adds `") + item.getKey() + "`")
                .findFirst()
                .orElse(null);
    }

    private XMLStreamReader open(byte[] document) throws XMLStreamException {
        return parser.createXMLStreamReader(new ByteArrayInputStream(document));
    }

    private void addDefault(XMLStreamReader declaration) {
        String name = declaration.getAttributeValue(null, "name");
        String reference = String.valueOf(declaration.getAttributeValue(null, "ref"));
        for (String kind : new String[] {"default", "fixed"}) {
            String text = declaration.getAttributeValue(null, kind);
            if (text != null) {
                defaults.add(attribute(name != null ? name : reference.substring(reference.indexOf(':') + 1), text));
            }
        }
    }

    /** Adds the weight for each attribute and for each element with its text, both by their paths. */
    private void count(byte[] document, int weight, Map<String, Integer> balance) throws XMLStreamException {
        Deque<String> path = new ArrayDeque<>();
        Deque<StringBuilder> texts = new ArrayDeque<>();
        for (XMLStreamReader reader = open(document); reader.hasNext(); reader.next()) {
            if (reader.isStartElement()) {
                path.addLast(reader.getLocalName());
                texts.push(new StringBuilder());
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    String attribute = attribute(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                    if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(reader.getAttributeNamespace(i))
                            && !defaults.contains(attribute)) {
                        balance.merge(String.join("/", path) + attribute, weight, Integer::sum);
                    }
                }
            } else if (reader.isEndElement()) {
                balance.merge(String.join("/", path) + "=" + value(texts.pop().toString()), weight, Integer::sum);
                path.removeLast();
            } else if (reader.isCharacters() && !texts.isEmpty()) {
                texts.element().append(reader.getText());
            }
        }
    }

    private static String attribute(String name, String text) {
        return "/@" + name + "=" + value(text);
    }

    /**
     * One spelling for each value. Dates and times all count as equal: xsd maps them to DateTime, which loses their
     * offset, but that saves no work.
     */
    private static String value(String text) {
        String bare = SPACE.matcher(text).replaceAll("");
        if (bare.equals("true") || bare.equals("false")) {
            return value(bare.equals("true") ? "1" : "0");
        }
        if (NUMBER.matcher(bare).matches()) {
            return Double.toString(Double.parseDouble(bare) + 0.0);
        }
        if (DATE.matcher(bare).matches()) {
            return "(a date or time)";
        }
        return HEX.matcher(bare).matches() ? bare.toUpperCase(Locale.ROOT) : bare;
    }
}
