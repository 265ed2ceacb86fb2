package io.github.xsdtwin.bench;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The JAXB reference implementation on xjc's classes, with one unmarshaller and one marshaller. */
final class JaxbCodec implements Codec {
    static {
        // JAXB asks for these at each wildcard. Naming them spares it a search of the class path.
        String jdk = "com.sun.org.apache.";
        System.setProperty(
                "javax.xml.transform.TransformerFactory", jdk + "xalan.internal.xsltc.trax.TransformerFactoryImpl");
        System.setProperty(
                "javax.xml.parsers.DocumentBuilderFactory", jdk + "xerces.internal.jaxp.DocumentBuilderFactoryImpl");
        System.setProperty("javax.xml.parsers.SAXParserFactory", jdk + "xerces.internal.jaxp.SAXParserFactoryImpl");
    }

    private final Unmarshaller unmarshaller;
    private final Marshaller marshaller;
    private final @Nullable XMLInputFactory tokenizer;

    /** With no tokenizer it uses its own choice, the JDK's SAX parser. */
    JaxbCodec(Path contract, @Nullable XMLInputFactory tokenizer) throws JAXBException, IOException {
        Path classes = contract.resolve(JavaBuilder.XJC);
        JAXBContext context = JAXBContext.newInstance(contextPath(classes), Codec.loader(classes));
        unmarshaller = context.createUnmarshaller();
        marshaller = context.createMarshaller();
        this.tokenizer = tokenizer;
        if (tokenizer != null) {
            // Unless the tokenizer promises both, JAXB interns every name again.
            tokenizer.setProperty("org.codehaus.stax2.internNames", true);
            tokenizer.setProperty("org.codehaus.stax2.internNsUris", true);
        }
    }

    @Override
    public Object read(byte[] document) throws JAXBException, XMLStreamException {
        if (tokenizer == null) {
            return unmarshaller.unmarshal(new ByteArrayInputStream(document));
        }
        XMLStreamReader reader = tokenizer.createXMLStreamReader(new ByteArrayInputStream(document));
        Object value = unmarshaller.unmarshal(reader);
        reader.close();
        return value;
    }

    @Override
    public void write(Object value, OutputStream target) throws JAXBException {
        marshaller.marshal(value, target);
    }

    private static String contextPath(Path classes) throws IOException {
        return Folders.filesIn(classes, "ObjectFactory.class").stream()
                .map(file -> classes.relativize(Objects.requireNonNull(file.getParent()))
                        .toString()
                        .replaceAll("[/\\\\]", "."))
                .collect(Collectors.joining(":"));
    }
}
