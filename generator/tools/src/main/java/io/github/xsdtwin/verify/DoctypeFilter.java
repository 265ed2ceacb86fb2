package io.github.xsdtwin.verify;

import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Hides from the validator what came from a DTD. A default of the internal subset is part of the document (XML 1.0,
 * 5.1), unlike one of the schema, and white space is text whatever the DTD says of an element.
 */
final class DoctypeFilter extends XMLFilterImpl {
    DoctypeFilter(XMLReader parser) {
        super(parser);
    }

    @Override
    public void startElement(String uri, String localName, String qName, Attributes attributes) throws SAXException {
        super.startElement(uri, localName, qName, new AttributesImpl(attributes));
    }

    @Override
    public void ignorableWhitespace(char[] chars, int start, int length) throws SAXException {
        characters(chars, start, length);
    }
}
