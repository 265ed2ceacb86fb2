package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Passes the input's events to the JDK's validator. A fault waits until the reader has had its turn with the same
 * event, so that it has the element's path, and so that the runtime's own wording wins where both object.
 */
final class SchemaCheck {
    private final ValidatorHandler validator;
    private final XmlInput in;

    /** Whether the validator has missed the declarations of elements further out. */
    private final boolean embedded;

    private final AttributesImpl attributes = new AttributesImpl();
    private @Nullable String problem;

    private interface Event {
        void send() throws SAXException;
    }

    SchemaCheck(Schema schema, XmlInput in, boolean embedded) {
        this.in = in;
        this.embedded = embedded;
        validator = schema.newValidatorHandler();
        send(() -> {
            validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            validator.startDocument();
        });
    }

    void startElement() {
        XMLStreamReader reader = in.reader;
        send(() -> {
            attributes.clear();
            for (int i = 0; i < in.attributeCount(); i++) {
                String local = reader.getAttributeLocalName(i);
                attributes.addAttribute(
                        in.attributeNamespace(i),
                        local,
                        qualified(reader.getAttributePrefix(i), local),
                        "CDATA",
                        reader.getAttributeValue(i));
                declareOuter(reader.getAttributeValue(i));
            }
            if (embedded) {
                validator.startPrefixMapping("", XmlInput.orEmpty(in.namespaceOf("")));
            }
            for (int i = 0; i < reader.getNamespaceCount(); i++) {
                validator.startPrefixMapping(
                        XmlInput.orEmpty(reader.getNamespacePrefix(i)), XmlInput.orEmpty(reader.getNamespaceURI(i)));
            }
            validator.startElement(in.namespace(), in.local(), qualified(reader.getPrefix(), in.local()), attributes);
        });
    }

    private void declareOuter(String text) throws SAXException {
        if (embedded) {
            for (Map.Entry<String, String> binding :
                    InputScope.reliedOnBy(text, in).entrySet()) {
                validator.startPrefixMapping(binding.getKey(), binding.getValue());
            }
        }
    }

    void characters(char[] text, int start, int length) {
        send(() -> {
            if (embedded) {
                declareOuter(new String(text, start, length));
            }
            validator.characters(text, start, length);
        });
    }

    void endElement() {
        XMLStreamReader reader = in.reader;
        send(() -> validator.endElement(
                XmlInput.orEmpty(reader.getNamespaceURI()),
                reader.getLocalName(),
                qualified(reader.getPrefix(), reader.getLocalName())));
    }

    void endDocument() {
        send(validator::endDocument);
        raise();
    }

    /** Throws the fault that waits, if any does. */
    void raise() {
        if (problem != null) {
            throw in.fail(problem);
        }
    }

    private void send(Event event) {
        try {
            if (problem == null) {
                event.send();
            }
        } catch (MissingResourceException e) {
            // Java 17 has no text for some of its validator's complaints about counts.
            problem = Problems.invalid(e.getKey() + ": an element does not occur as often as its bounds say");
        } catch (SAXException e) {
            problem = Problems.invalid(String.valueOf(e.getMessage()));
        }
    }

    private static String qualified(@Nullable String prefix, String local) {
        return prefix == null || prefix.isEmpty() ? local : prefix + ':' + local;
    }
}
