package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.binding.ContractIndex;
import io.github.xsdtwin.runtime.binding.SchemaSink;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Compiles the schema that generated code carries, with the JDK's own validator and with no access to anything else. */
final class EmbeddedSchema implements SchemaSink {
    private static final String BASE = "xsdtwin:/";

    private final Map<String, StringBuilder> texts = new HashMap<>();
    private final List<String> entries = new ArrayList<>();
    private StringBuilder current = new StringBuilder();

    private EmbeddedSchema() {}

    static Schema compile(ContractIndex index) {
        EmbeddedSchema embedded = new EmbeddedSchema();
        index.schema(embedded);
        try {
            return embedded.compile();
        } catch (SAXException e) {
            throw new IllegalStateException("the embedded schema does not compile: " + e.getMessage(), e);
        }
    }

    @Override
    public void document(String name, boolean entry) {
        current = new StringBuilder();
        texts.put(name, current);
        if (entry) {
            entries.add(name);
        }
    }

    @Override
    public void text(String text) {
        current.append(text);
    }

    private Schema compile() throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        // The schema is the application's own, so the limits for foreign ones do not apply.
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, false);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxOccurLimit", "0");
        factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", false);
        factory.setFeature("http://apache.org/xml/features/honour-all-schemaLocations", true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setResourceResolver(
                (type, namespace, publicId, systemId, base) -> systemId == null ? null : input(systemId));
        List<Source> sources = new ArrayList<>();
        for (String name : entries) {
            sources.add(new StreamSource(new StringReader(String.valueOf(texts.get(name))), BASE + name));
        }
        return factory.newSchema(sources.toArray(new Source[0]));
    }

    private @Nullable LSInput input(String systemId) {
        String name = systemId.substring(systemId.lastIndexOf('/') + 1);
        StringBuilder text = texts.get(name);
        if (text == null) {
            return null;
        }
        LSInput input = ((DOMImplementationLS) Dom.newDocument().getImplementation()).createLSInput();
        input.setSystemId(BASE + name);
        input.setStringData(text.toString());
        return input;
    }
}
