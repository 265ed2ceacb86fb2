package io.github.xsdtwin.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Puts written headers and a written body into an envelope. */
final class EnvelopeWriter {
    private static final byte[] START_11 = start(SoapVersion.SOAP_11);
    private static final byte[] START_12 = start(SoapVersion.SOAP_12);
    private static final byte[] HEADER_START = "<soap:Header>".getBytes(UTF_8);
    private static final byte[] HEADER_END = "</soap:Header>".getBytes(UTF_8);
    private static final byte[] BODY_START = "<soap:Body>".getBytes(UTF_8);
    private static final byte[] END = "</soap:Body></soap:Envelope>".getBytes(UTF_8);

    private EnvelopeWriter() {}

    static ServiceMessage write(SoapVersion version, List<byte[]> headers, byte[] body) {
        List<byte[]> pieces = new ArrayList<>();
        pieces.add(version == SoapVersion.SOAP_11 ? START_11 : START_12);
        if (!headers.isEmpty()) {
            pieces.add(HEADER_START);
            pieces.addAll(headers);
            pieces.add(HEADER_END);
        }
        Collections.addAll(pieces, BODY_START, body, END);
        return ServiceMessage.of(version.contentType, join(pieces));
    }

    static byte[] join(List<byte[]> pieces) {
        int length = 0;
        for (byte[] piece : pieces) {
            length = Math.addExact(length, piece.length);
        }
        ByteBuffer joined = ByteBuffer.allocate(length);
        pieces.forEach(joined::put);
        return joined.array();
    }

    private static byte[] start(SoapVersion version) {
        return ("<soap:Envelope xmlns:soap=\"" + version.namespace + "\">").getBytes(UTF_8);
    }
}
