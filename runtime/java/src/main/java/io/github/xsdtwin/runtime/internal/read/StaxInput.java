package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One element from a caller's StAX reader. */
public final class StaxInput extends AdaptedInput {
    private final XMLStreamReader reader;
    private int attributeCount;

    public StaxInput(XMLStreamReader reader, ReadOptions options) {
        super(options);
        this.reader = reader;
    }

    @Override
    void start() {
        try {
            for (int event = reader.getEventType(); event != XMLStreamConstants.START_ELEMENT; event = reader.next()) {
                if (event == XMLStreamConstants.DTD && options.refusesDoctype()) {
                    throw syntax(Problems.DOCTYPE, reader.getLocation());
                } else if (!reader.hasNext()) {
                    throw syntax(Problems.NO_ROOT, reader.getLocation());
                }
            }
            readStartTag();
        } catch (XMLStreamException | RuntimeException e) {
            throw translated(e);
        }
    }

    @Override
    boolean seekTag(StringBuilder passed) {
        try {
            while (true) {
                switch (reader.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        readStartTag();
                        return true;
                    }
                    case XMLStreamConstants.END_ELEMENT -> {
                        return false;
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                        passed.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                    case XMLStreamConstants.ENTITY_REFERENCE ->
                        throw syntax(Problems.unexpandedEntity(reader.getLocalName()), reader.getLocation());
                    default -> {}
                }
            }
        } catch (XMLStreamException | RuntimeException e) {
            throw translated(e);
        }
    }

    private void readStartTag() {
        attributeCount = reader.getAttributeCount();
        int declarations = reader.getNamespaceCount();
        open(attributeCount + declarations);
        for (int i = 0; i < declarations; i++) {
            bindings.declare(orEmpty(reader.getNamespacePrefix(i)), orEmpty(reader.getNamespaceURI(i)), depth());
        }
    }

    @Override
    String local() {
        return reader.getLocalName();
    }

    @Override
    String namespace() {
        return orEmpty(reader.getNamespaceURI());
    }

    @Override
    String prefix() {
        return orEmpty(reader.getPrefix());
    }

    @Override
    int attributeCount() {
        return attributeCount;
    }

    @Override
    String attributeLocal(int index) {
        return reader.getAttributeLocalName(index);
    }

    @Override
    String attributeNamespace(int index) {
        return orEmpty(reader.getAttributeNamespace(index));
    }

    @Override
    String attributePrefix(int index) {
        return orEmpty(reader.getAttributePrefix(index));
    }

    @Override
    String attributeText(int index) {
        return reader.getAttributeValue(index);
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
        String uri = reader.getNamespaceURI(prefix);
        return uri != null && !uri.isEmpty() ? uri : prefix.isEmpty() ? "" : null;
    }

    @Override
    boolean isBorrowed() {
        return true;
    }

    @Override
    int line() {
        return lineOf(reader.getLocation());
    }

    @Override
    int column() {
        return columnOf(reader.getLocation());
    }

    private static int lineOf(@Nullable Location at) {
        return at == null ? 0 : Math.max(0, at.getLineNumber());
    }

    private static int columnOf(@Nullable Location at) {
        return at == null || at.getLineNumber() < 1 ? 0 : Math.max(1, at.getColumnNumber());
    }

    private XmlSyntaxException syntax(String problem, @Nullable Location at) {
        return new XmlSyntaxException(path.toString(), problem, lineOf(at), columnOf(at));
    }

    /** Turns whatever the reader throws into the runtime's own exceptions. */
    private RuntimeException translated(Exception fault) {
        if (fault instanceof XmlException own) {
            return own;
        }
        Location at = reader.getLocation();
        for (Throwable cause = fault; cause != null; cause = causeOf(cause)) {
            if (cause instanceof IOException io && !(io instanceof CharConversionException)) {
                return new UncheckedIOException(io);
            } else if (cause instanceof XMLStreamException stax && stax.getLocation() != null) {
                at = stax.getLocation();
            }
        }
        return syntax(Problems.malformed(String.valueOf(fault.getMessage())), at);
    }

    private static @Nullable Throwable causeOf(Throwable fault) {
        return fault.getCause() == null && fault instanceof XMLStreamException stax
                ? stax.getNestedException()
                : fault.getCause();
    }
}
