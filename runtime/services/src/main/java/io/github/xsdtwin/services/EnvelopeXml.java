package io.github.xsdtwin.services;

import io.github.xsdtwin.runtime.AnyXml;
import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.internal.read.Cursor;
import io.github.xsdtwin.runtime.internal.read.Utf8Input;
import io.github.xsdtwin.runtime.internal.read.XmlInput;
import io.github.xsdtwin.services.internal.ErrorPhrases;
import io.github.xsdtwin.services.internal.MediaType;
import java.nio.charset.StandardCharsets;
import org.w3c.dom.Element;

/** Reads and writes the XML of messages with the runtime's reader and writer. */
final class EnvelopeXml {
    private static final WriteOptions FRAGMENT = WriteOptions.COMPACT.withoutDeclaration();

    private EnvelopeXml() {}

    static <T> Assembler<T> fragment(Assembler<T> assembler) {
        return assembler.with(FRAGMENT);
    }

    static byte[] toBytes(Element element) {
        return AnyXml.toXml(element).getBytes(StandardCharsets.UTF_8);
    }

    /**
     * A byte order mark decides the encoding, else the charset parameter, else the XML declaration (RFC 7303, 3.2). The
     * reader applies the first and the last, and tells UTF-8, UTF-16 and UTF-32 apart by their first bytes.
     */
    static Cursor open(ServiceMessage message, ReadOptions options) {
        byte[] bytes = message.content();
        String name = MediaType.parameter(message.contentType(), "charset");
        if (name == null || ByteOrderMark.charset(bytes) != null) {
            return open(bytes, options);
        }
        if (name.regionMatches(true, 0, "utf", 0, 3)) {
            // A mark makes the reader ignore the declared encoding, and costs less than decoding here.
            return open(mayDeclareEncoding(bytes) ? ByteOrderMark.prependUtf8(bytes) : bytes, options);
        }
        XmlInput input = Utf8Input.of(bytes, name, options);
        if (input == null) {
            throw new BadMessageException("the charset " + ErrorPhrases.excerpt(name) + " is unknown");
        }
        return new Cursor(input);
    }

    private static Cursor open(byte[] bytes, ReadOptions options) {
        return new Cursor(Utf8Input.of(bytes, options));
    }

    /** False if the bytes begin with the root's start tag, or are UTF-16 or UTF-32, whose declaration is ignored. */
    private static boolean mayDeclareEncoding(byte[] bytes) {
        return bytes.length >= 2 && bytes[0] != 0 && bytes[1] != 0 && (bytes[0] != '<' || bytes[1] == '?');
    }
}
