package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes to a caller's StAX writer. */
public final class StaxOutput extends XmlOutput {
    private final XMLStreamWriter writer;

    /** The JDK's writer leaves CR, and in attributes LF and tab, as they are, and a parser then changes them. */
    private final boolean losesLineEnds;

    /**
     * Woodstox's repairing writer, which Jackson uses, drops a declaration that binds a prefix anew. It is given whole
     * names, and declarations as attributes, which it leaves alone.
     */
    private final boolean takesWholeNames;

    /** Aalto's repairing writer takes no whole names, and would repeat the declaration of an element's own prefix. */
    private final boolean declaresElementPrefixes;

    private String elementPrefix = "";

    private interface Call {
        void run() throws XMLStreamException;
    }

    public StaxOutput(XMLStreamWriter writer) {
        this.writer = writer;
        String kind = writer.getClass().getName();
        losesLineEnds = kind.equals("com.sun.xml.internal.stream.writers.XMLStreamWriterImpl");
        takesWholeNames = kind.equals("com.ctc.wstx.sw.RepairingNsStreamWriter");
        declaresElementPrefixes = kind.equals("com.fasterxml.aalto.out.RepairingStreamWriter");
    }

    @Override
    void declaration() {}

    @Override
    boolean hasOuterDefaultNamespace() {
        NamespaceContext context = writer.getNamespaceContext();
        String uri = context == null ? null : context.getNamespaceURI("");
        return uri != null && !uri.isEmpty();
    }

    @Override
    void startElement(Tag tag) {
        elementPrefix = tag.prefix;
        call(
                takesWholeNames
                        ? () -> writer.writeStartElement(wholeName(tag))
                        : () -> writer.writeStartElement(tag.prefix, tag.local, tag.namespace));
    }

    @Override
    void namespace(String prefix, String uri) {
        check(uri);
        if (takesWholeNames) {
            call(() -> writer.writeAttribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri));
        } else if (!declaresElementPrefixes || !prefix.equals(elementPrefix)) {
            call(prefix.isEmpty() ? () -> writer.writeDefaultNamespace(uri) : () -> writer.writeNamespace(prefix, uri));
        }
    }

    @Override
    void attribute(Tag tag, String text) {
        check(text);
        if (losesLineEnds && text.chars().anyMatch(c -> c < ' ')) {
            throw refusal(Problems.WRITER_LOSES_LINE_ENDS);
        }
        call(
                tag.namespace.isEmpty() || takesWholeNames
                        ? () -> writer.writeAttribute(wholeName(tag), text)
                        : () -> writer.writeAttribute(tag.prefix, tag.namespace, tag.local, text));
    }

    @Override
    void text(String text) {
        check(text);
        call(() -> {
            int start = 0;
            for (int cr = losesLineEnds ? text.indexOf('\r') : -1; cr >= 0; cr = text.indexOf('\r', start)) {
                writer.writeCharacters(text.substring(start, cr));
                writer.writeEntityRef("#xD");
                start = cr + 1;
            }
            if (start < text.length()) {
                writer.writeCharacters(text.substring(start));
            }
        });
    }

    @Override
    void endElement(Tag tag) {
        call(writer::writeEndElement);
    }

    @Override
    void comment(String text) {
        call(() -> writer.writeComment(text));
    }

    @Override
    void instruction(String target, String data) {
        call(
                data.isEmpty()
                        ? () -> writer.writeProcessingInstruction(target)
                        : () -> writer.writeProcessingInstruction(target, data));
    }

    private static String wholeName(Tag tag) {
        return tag.prefix.isEmpty() ? tag.local : tag.prefix + ':' + tag.local;
    }

    private static void call(Call call) {
        try {
            call.run();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(e.getCause() instanceof IOException io ? io : new IOException(e));
        }
    }
}
