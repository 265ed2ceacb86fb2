package io.github.xsdtwin.runtime.internal.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.github.xsdtwin.runtime.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.io.Stax2ByteArraySource;

/** Opens input as people really save it. The tokenizer itself only ever sees UTF-8, and reads no DTD. */
public final class Tokenizer {
    /** A larger array goes through the guard, which stops a huge tag before it is all in memory. */
    private static final int MAX_UNGUARDED = 1 << 20;

    private static final int HEAD_LENGTH = 2 * Prolog.MAX_LENGTH;
    private static final XMLInputFactory FACTORY = new InputFactoryImpl();

    static {
        FACTORY.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    }

    private Tokenizer() {}

    public static XmlInput of(byte[] bytes, int start, int end, ReadOptions options) {
        if (end - start <= Math.min(MAX_UNGUARDED, options.maxDocumentSize())
                && Prolog.wideEncoding(bytes, start, end) == null) {
            Prolog prolog = Prolog.of(bytes, start, end);
            if (prolog.otherEncoding() == null) {
                return ofUtf8(bytes, start + prolog.length(), end, prolog, options);
            }
        }
        return ofHead(bytes, start, end, InputStream.nullInputStream(), false, options);
    }

    /** For what an assembler has just written, which needs no limit on its size. */
    public static XmlInput ofOwnOutput(byte[] bytes, ReadOptions options) {
        return of(bytes, 0, bytes.length, options.withMaxDocumentSize(Long.MAX_VALUE));
    }

    public static XmlInput of(InputStream stream, ReadOptions options) {
        byte[] head = new byte[HEAD_LENGTH];
        int length = fill(head, stream);
        return length < head.length ? of(head, 0, length, options) : ofHead(head, 0, length, stream, false, options);
    }

    public static XmlInput of(Reader text, ReadOptions options) {
        return ofText(new Utf8Transcoder(text, "Unicode text"), options);
    }

    private static XmlInput ofText(Utf8Transcoder text, ReadOptions options) {
        byte[] head = new byte[HEAD_LENGTH];
        return ofHead(head, 0, fill(head, text), text, true, options);
    }

    private static XmlInput ofHead(
            byte[] head, int start, int end, InputStream tail, boolean decoded, ReadOptions options) {
        Charset wide = decoded ? null : Prolog.wideEncoding(head, start, end);
        if (wide != null) {
            return ofText(Utf8Transcoder.of(new JoinedStream(head, start, end, tail), wide), options);
        }
        Prolog prolog = Prolog.of(head, start, end);
        InputStream rest = new JoinedStream(head, start + prolog.length(), end, tail);
        Charset other = decoded ? null : prolog.otherEncoding();
        InputGuard guard =
                new InputGuard(other == null ? rest : Utf8Transcoder.of(rest, other), prolog.length(), options);
        try {
            return new XmlInput(FACTORY.createXMLStreamReader(guard), prolog, guard, options);
        } catch (XMLStreamException e) {
            throw TokenizerFaults.translate(e, "/", 1, 1);
        }
    }

    private static XmlInput ofUtf8(byte[] bytes, int start, int end, Prolog prolog, ReadOptions options) {
        int last = end;
        while (last > start && bytes[last - 1] == 0) {
            last--;
        }
        try {
            return new XmlInput(
                    FACTORY.createXMLStreamReader(new Stax2ByteArraySource(bytes, start, last - start)),
                    prolog,
                    null,
                    options);
        } catch (XMLStreamException e) {
            throw TokenizerFaults.translate(e, "/", 1, 1);
        }
    }

    private static int fill(byte[] head, InputStream stream) {
        try {
            return stream.readNBytes(head, 0, head.length);
        } catch (IOException e) {
            throw TokenizerFaults.translate(e, "/", 1, 1);
        }
    }
}
