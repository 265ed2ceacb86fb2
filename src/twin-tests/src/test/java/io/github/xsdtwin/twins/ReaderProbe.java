package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdtwin.runtime.AnyXml;
import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.XmlException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Reads bytes by each way into the reader. A refusal starts with !. Its counterpart is {@code ReaderProbe.cs}. */
final class ReaderProbe {
    /** Starts the answer for a value that was read and cannot be written. */
    static final String UNWRITABLE = "unwritable ";

    private ReaderProbe() {}

    /**
     * What one runtime makes of a document.
     *
     * @param dom the outline of what {@code AnyXml} parses
     * @param typed what the contract reads from an array, written again, and then the skips
     * @param streamed empty if streams give the same as the array, else what one gave
     */
    record Readings(String dom, String typed, String streamed) {
        /** From a cell of the C# probe's answer. */
        static Readings decode(String cell) {
            String[] parts = new String(Base64.getDecoder().decode(cell), UTF_8).split("\0", -1);
            return new Readings(parts[0], parts[1], parts[2]);
        }
    }

    /** The options are words of {@link DocumentProbe}, and the seed chooses the sizes of a stream's chunks. */
    static Readings readings(String how, int seed, byte[] document) {
        String typed = typed(how, assembler -> assembler.read(document));
        for (int largest : new int[] {1, 2 << (seed % 14)}) {
            String streamed = typed(how, assembler -> assembler.read(new Chunks(document, largest, seed)));
            if (!streamed.equals(typed)) {
                return new Readings(dom(document), typed, "in chunks of up to " + largest + ": " + streamed);
            }
        }
        return new Readings(dom(document), typed, "");
    }

    static String dom(byte[] document) {
        try {
            return outline(AnyXml.parse(document));
        } catch (XmlException e) {
            return DocumentProbe.refusal(e);
        }
    }

    static String typed(String how, Function<Assembler<RootElement>, RootElement> read) {
        StringBuilder skips = new StringBuilder();
        Assembler<RootElement> assembler =
                Depot.CONTRACT.anyRoot().with(DocumentProbe.options(List.of(how.split(" ", -1)), skips));
        String stage = "";
        try {
            RootElement root = read.apply(assembler);
            stage = UNWRITABLE;
            return assembler.toXml(root) + skips;
        } catch (XmlException e) {
            return stage + DocumentProbe.refusal(e) + skips;
        }
    }

    /** All names, namespaces, declarations and values, spelled without the runtime's writer. */
    static String outline(Element element) {
        StringBuilder text = new StringBuilder();
        outline(element, true, text);
        return text.toString();
    }

    /** The outline without the declarations, of which a writer may leave out those that change nothing. */
    static String values(Element element) {
        StringBuilder text = new StringBuilder();
        outline(element, false, text);
        return text.toString();
    }

    private static void outline(Node element, boolean declarations, StringBuilder text) {
        List<String> attributes = new ArrayList<>();
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            Node attribute = all.item(i);
            boolean isDeclaration = XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI());
            if (!isDeclaration || (declarations && !mayBeLeftOut(attribute))) {
                attributes.add(" " + name(attribute) + "=[" + attribute.getNodeValue() + "]");
            }
        }
        Collections.sort(attributes);
        text.append('<')
                .append(name(element))
                .append(String.join("", attributes))
                .append('>');
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element) {
                outline(child, declarations, text);
            } else {
                text.append('[').append(child.getNodeValue()).append(']');
            }
        }
        text.append("</>");
    }

    /** Our DOM needs no declaration of {@code xml}, and has none that takes a prefix back, as XML 1.1 may. */
    private static boolean mayBeLeftOut(Node declaration) {
        String name = declaration.getNodeName();
        return name.equals("xmlns:xml")
                || (!name.equals("xmlns") && declaration.getNodeValue().isEmpty());
    }

    private static String name(Node node) {
        return node.getNodeName() + "{" + (node.getNamespaceURI() == null ? "" : node.getNamespaceURI()) + "}";
    }

    /** Gives from one byte up to the largest number at a time, in the same steps as its C# counterpart. */
    private static final class Chunks extends InputStream {
        private final byte[] bytes;
        private final int largest;
        private int state;
        private int position;

        Chunks(byte[] bytes, int largest, int seed) {
            this.bytes = bytes;
            this.largest = largest;
            state = seed;
        }

        @Override
        public int read() {
            return position == bytes.length ? -1 : bytes[position++] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            if (position == bytes.length) {
                return -1;
            }
            state = state * 1103515245 + 12345;
            int count = Math.min(Math.min(length, bytes.length - position), 1 + ((state >> 16) & (largest - 1)));
            System.arraycopy(bytes, position, buffer, offset, count);
            position += count;
            return count;
        }
    }
}
