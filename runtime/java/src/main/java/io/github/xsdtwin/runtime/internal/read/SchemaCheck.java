package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.namespace.QName;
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
    private final Deque<QName> open = new ArrayDeque<>();
    private @Nullable String problem;

    private interface Event {
        void send() throws SAXException;
    }

    /** Starts with the start tag that the input is at. */
    SchemaCheck(Schema schema, XmlInput in, boolean embedded) {
        this.in = in;
        this.embedded = embedded;
        validator = schema.newValidatorHandler();
        send(() -> {
            validator.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            validator.startDocument();
        });
        startElement();
    }

    /** Moves the input to its next tag, after raising what the validator has found so far. */
    boolean nextTag(boolean keepBlanks) {
        raise();
        boolean start = in.advance(true);
        if (in.hasText()) {
            String text = in.text();
            characters(text);
            if (!keepBlanks && XmlChars.isBlank(text)) {
                in.dropText();
            }
        }
        if (start) {
            startElement();
        } else {
            endElement();
        }
        return start;
    }

    private void startElement() {
        QName name = new QName(in.namespace(), in.local(), in.prefix());
        open.push(name);
        send(() -> {
            attributes.clear();
            for (int i = 0; i < in.attributeCount(); i++) {
                String local = in.attributeLocal(i);
                attributes.addAttribute(
                        in.attributeNamespace(i),
                        local,
                        qualified(in.attributePrefix(i), local),
                        "CDATA",
                        in.attributeText(i));
                declareOuter(in.attributeText(i));
            }
            if (embedded) {
                validator.startPrefixMapping("", XmlInput.orEmpty(in.namespaceOf("")));
            }
            for (int i = 0; i < in.bindings.countAt(in.depth()); i++) {
                validator.startPrefixMapping(in.bindings.prefix(i), in.bindings.uri(i));
            }
            validator.startElement(name.getNamespaceURI(), name.getLocalPart(), qualified(name), attributes);
        });
    }

    private void declareOuter(String text) throws SAXException {
        if (embedded) {
            for (Map.Entry<String, String> binding :
                    PrefixScanner.usedByWords(text, in).entrySet()) {
                validator.startPrefixMapping(binding.getKey(), binding.getValue());
            }
        }
    }

    private void characters(String text) {
        send(() -> {
            declareOuter(text);
            validator.characters(text.toCharArray(), 0, text.length());
        });
    }

    private void endElement() {
        QName name = open.pop();
        send(() -> validator.endElement(name.getNamespaceURI(), name.getLocalPart(), qualified(name)));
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

    private static String qualified(QName name) {
        return qualified(name.getPrefix(), name.getLocalPart());
    }

    private static String qualified(String prefix, String local) {
        return prefix.isEmpty() ? local : prefix + ':' + local;
    }
}
