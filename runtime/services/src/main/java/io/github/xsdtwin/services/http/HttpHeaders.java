package io.github.xsdtwin.services.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdtwin.services.ServiceMessage;
import io.github.xsdtwin.services.internal.MediaType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Maps between HTTP headers and a message's action and properties. */
final class HttpHeaders {
    static final String CONTENT_TYPE = "Content-Type";
    static final String SOAP_ACTION = "SOAPAction";

    /** Headers that belong to one hop or to the content, and so are no properties. */
    private static final Set<String> RESERVED = Set.of(
            "connection",
            "content-length",
            "content-type",
            "date",
            "expect",
            "host",
            "http2-settings",
            "keep-alive",
            "soapaction",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade");

    private HttpHeaders() {}

    /**
     * Returns the message that arrived with these headers.
     *
     * @throws IllegalArgumentException if a header is malformed
     */
    static ServiceMessage message(Map<String, List<String>> headers, byte[] content) {
        String contentType = first(headers, CONTENT_TYPE);
        String action =
                MediaType.is(contentType, MediaType.SOAP_12) ? MediaType.parameter(contentType, "action") : null;
        Map<String, String> properties = new HashMap<>();
        headers.forEach((name, values) -> {
            if (!isReserved(name) && !name.startsWith(":")) {
                properties.put(name, String.join(", ", values));
            }
        });
        return ServiceMessage.of(contentType, content)
                .withAction(action == null ? MediaType.unquote(first(headers, SOAP_ACTION)) : action)
                .withProperties(properties);
    }

    static Map<String, String> ofReply(ServiceMessage reply) {
        Map<String, String> headers = new HashMap<>(reply.properties());
        headers.keySet().removeIf(HttpHeaders::isReserved);
        return headers;
    }

    /** SOAP 1.2 has the action in the media type (RFC 3902); SOAP 1.1 in a header, always quoted (WS-I R2744, R2745). */
    static Map<String, String> ofRequest(ServiceMessage request) {
        Map<String, String> headers = ofReply(request);
        String contentType = request.contentType();
        String action = MediaType.quote(ascii(request.action()));
        if (!MediaType.is(contentType, MediaType.SOAP_12)) {
            headers.put(SOAP_ACTION, action);
        } else if (!request.action().isEmpty() && MediaType.parameter(contentType, "action") == null) {
            contentType += "; action=" + action;
        }
        headers.put(CONTENT_TYPE, contentType);
        return headers;
    }

    /** Returns the first value of a header, or an empty string. */
    static String first(Map<String, List<String>> headers, String name) {
        for (Map.Entry<String, List<String>> header : headers.entrySet()) {
            if (header.getKey().equalsIgnoreCase(name) && !header.getValue().isEmpty()) {
                return header.getValue().get(0);
            }
        }
        return "";
    }

    /** Spells an IRI as a URI (RFC 3987, 3.1), since a header holds only ASCII. */
    private static String ascii(String iri) {
        StringBuilder uri = new StringBuilder(iri.length());
        for (byte b : iri.getBytes(UTF_8)) {
            if (b >= 0) {
                uri.append((char) b);
            } else {
                uri.append(String.format(Locale.ROOT, "%%%02X", b));
            }
        }
        return uri.toString();
    }

    private static boolean isReserved(String name) {
        return RESERVED.contains(name.toLowerCase(Locale.ROOT));
    }
}
