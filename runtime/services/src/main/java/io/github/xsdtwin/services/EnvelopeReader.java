package io.github.xsdtwin.services;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.XmlDataException;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.internal.read.Cursor;
import io.github.xsdtwin.services.internal.ErrorPhrases;
import io.github.xsdtwin.services.internal.MediaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Reads an envelope in one pass. Opening it reads the headers and stops at the body's element, whose name then decides
 * how to go on. Whatever is wrong with the message is a {@link BadMessageException}.
 */
final class EnvelopeReader {
    /** Each header becomes a DOM tree, which is many times the size of its text. */
    private static final int MAX_HEADERS = 1000;

    private final ServiceMessage message;
    private final ReadOptions options;
    private final Cursor cursor;
    private final SoapVersion version;
    private final List<HeaderBlock> headers = new ArrayList<>();
    private @Nullable QName bodyName;

    private EnvelopeReader(ServiceMessage message, ReadOptions options) {
        this.message = message;
        this.options = options;
        // WS-I R1008; SOAP 1.2 part 1, 5.
        this.cursor = EnvelopeXml.open(message, options.withoutDoctype());
        this.version = versionOf(name());
    }

    static EnvelopeReader open(ServiceMessage message, ReadOptions options) {
        if (MediaType.is(message.contentType(), "multipart/related")) {
            throw new BadMessageException("the message has MIME attachments (MTOM), which are not supported");
        }
        try {
            EnvelopeReader envelope = new EnvelopeReader(message, options);
            envelope.moveIntoBody();
            return envelope;
        } catch (XmlException e) {
            throw malformed(e);
        }
    }

    static String describe(@Nullable QName element) {
        return element == null ? "nothing" : ErrorPhrases.excerpt(element.toString());
    }

    SoapVersion version() {
        return version;
    }

    /** The name of the element in the body, or null if it is empty. */
    @Nullable
    QName bodyName() {
        return bodyName;
    }

    boolean holdsFault() {
        return bodyName != null && isSoap(bodyName, "Fault");
    }

    @Nullable
    Element header(QName name) {
        return headers.stream()
                .filter(header -> header.name().equals(name))
                .map(HeaderBlock::element)
                .findFirst()
                .orElse(null);
    }

    /** Refuses mandatory headers that neither the contract nor an interceptor knows (WS-I R1025, R1027). */
    void requireUnderstood(Set<QName> declared) {
        List<QName> unknown = new ArrayList<>();
        for (HeaderBlock header : headers) {
            if (header.mustBeUnderstood()
                    && !declared.contains(header.name())
                    && !message.isUnderstood(header.name())) {
                unknown.add(header.name());
            }
        }
        if (!unknown.isEmpty()) {
            throw new BadMessageException(
                    FaultCode.MUST_UNDERSTAND,
                    "the header " + describe(unknown.get(0)) + " is marked mustUnderstand, but is not understood",
                    unknown);
        }
    }

    HeaderValues readHeaders(Map<QName, Assembler<?>> declared) {
        HeaderValues values = new HeaderValues();
        Set<QName> seen = new HashSet<>();
        for (HeaderBlock header : headers) {
            Assembler<?> assembler = declared.get(header.name());
            if (assembler != null) {
                if (!seen.add(header.name())) {
                    throw new BadMessageException("the header " + header.name() + " comes twice");
                }
                readHeader(header, assembler, values);
            }
        }
        return values;
    }

    private <T> void readHeader(HeaderBlock header, Assembler<T> assembler, HeaderValues values) {
        try {
            values.set(assembler, header.read(assembler, options));
        } catch (XmlException e) {
            throw new BadMessageException("a header breaks the contract: " + e.path() + ": " + e.problem(), e);
        }
    }

    <T> T readBody(Assembler<T> assembler) {
        try {
            return assembler.with(options).readAt(cursor);
        } catch (XmlDataException e) {
            throw new BadMessageException("the body breaks the contract: " + e.getMessage(), e);
        } catch (XmlException e) {
            throw malformed(e);
        }
    }

    Element readBodyElement() {
        try {
            return cursor.readDom();
        } catch (XmlException e) {
            throw malformed(e);
        }
    }

    /** Reads from the end of the body's element to the end of the message (WS-I R9981, R1011). */
    void finish() {
        try {
            if (bodyName != null && cursor.nextChild()) {
                throw malformed("expected one element in the Body, but also found " + describe(name()));
            }
            if (cursor.nextChild()) {
                throw malformed("expected nothing after the Body, but found " + describe(name()));
            }
            cursor.finish();
        } catch (XmlException e) {
            throw malformed(e);
        }
    }

    private static SoapVersion versionOf(QName root) {
        if (!root.getLocalPart().equals("Envelope")) {
            throw malformed("expected a SOAP Envelope, but found " + describe(root));
        }
        SoapVersion version = SoapVersion.ofNamespace(root.getNamespaceURI());
        if (version == null) {
            throw new BadMessageException(
                    FaultCode.VERSION_MISMATCH,
                    "expected an Envelope of SOAP 1.1 or 1.2, but found " + describe(root),
                    List.of());
        }
        return version;
    }

    private void moveIntoBody() {
        QName next = nextChild();
        if (next != null && isSoap(next, "Header")) {
            for (int count = 1; cursor.nextChild(); count++) {
                if (count > MAX_HEADERS) {
                    throw malformed("it has more than " + MAX_HEADERS + " headers");
                }
                HeaderBlock header = new HeaderBlock(version, cursor.readDom());
                if (header.targetsUs()) {
                    headers.add(header);
                }
            }
            next = nextChild();
        }
        if (next == null || !isSoap(next, "Body")) {
            throw malformed("expected a Body, but found " + describe(next));
        }
        bodyName = nextChild();
    }

    private @Nullable QName nextChild() {
        return cursor.nextChild() ? name() : null;
    }

    private QName name() {
        return new QName(cursor.namespace(), cursor.local());
    }

    private boolean isSoap(QName name, String localName) {
        return name.getLocalPart().equals(localName) && name.getNamespaceURI().equals(version.namespace);
    }

    static BadMessageException malformed(XmlException cause) {
        return new BadMessageException("the envelope is malformed: " + cause.getMessage(), cause);
    }

    private static BadMessageException malformed(String problem) {
        return new BadMessageException("the envelope is malformed: " + problem);
    }
}
