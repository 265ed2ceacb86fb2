package io.github.xsdtwin.runtime;

import io.github.xsdtwin.runtime.internal.read.DomReader;
import io.github.xsdtwin.runtime.internal.read.Utf8Input;
import io.github.xsdtwin.runtime.internal.write.DomWriter;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** Makes and prints the DOM elements that wildcards and elements of no type hold. */
public final class AnyXml {
    private AnyXml() {}

    /** Parses an element, with the default limits. */
    public static Element parse(String xml) {
        return DomReader.parse(Utf8Input.of(new StringReader(xml), ReadOptions.STRICT));
    }

    /**
     * Parses a document in the encoding that it declares, with the default limits, and returns its root. Unlike an
     * assembler, it forgives nothing that XML forbids, such as a blank line before the declaration.
     */
    public static Element parse(byte[] document) {
        return DomReader.parse(Utf8Input.ofExact(document, ReadOptions.STRICT));
    }

    /** An element that holds nothing but a text. */
    public static Element of(QName name, String text) {
        String qualified =
                name.getPrefix().isEmpty() ? name.getLocalPart() : name.getPrefix() + ':' + name.getLocalPart();
        Element element = Dom.newDocument().createElementNS(Dom.orNull(name.getNamespaceURI()), qualified);
        element.setTextContent(text);
        return element;
    }

    /** The element as text that declares all the namespaces in its scope. */
    public static String toXml(Element element) {
        return new String(DomWriter.toBytes(element), StandardCharsets.UTF_8);
    }
}
