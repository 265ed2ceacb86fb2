package io.github.xsdtwin.bench;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A tokenizer alone, which decodes every event and builds nothing: the limit for whatever reads through it. */
final class TokenCodec implements Codec {
    private final XMLInputFactory factory;

    TokenCodec(XMLInputFactory factory) {
        this.factory = factory;
    }

    @Override
    public Object read(byte[] document) throws XMLStreamException {
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(document));
        int characters = 0;
        while (reader.hasNext()) {
            characters += reader.next() == XMLStreamConstants.CHARACTERS ? reader.getTextLength() : 0;
        }
        reader.close();
        return characters;
    }

    @Override
    public void write(Object value, OutputStream target) {
        throw new UnsupportedOperationException("a tokenizer only reads");
    }
}
