package io.github.xsdtwin.services.internal;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads the value of a Content-Type header (RFC 9110, 8.3.1). */
public final class MediaType {
    public static final String SOAP_11 = "text/xml";
    public static final String SOAP_12 = "application/soap+xml";

    private MediaType() {}

    public static boolean is(String contentType, String mediaType) {
        int end = contentType.indexOf(';');
        return (end < 0 ? contentType : contentType.substring(0, end)).trim().equalsIgnoreCase(mediaType);
    }

    /** Whether the content is an envelope, or a package that holds one and that an interceptor may open. */
    public static boolean isSoap(String contentType) {
        return is(contentType, SOAP_11) || is(contentType, SOAP_12) || is(contentType, "multipart/related");
    }

    /** Returns the charset that the content type names, or null if it names none that is known. */
    public static @Nullable Charset charset(String contentType) {
        String name = parameter(contentType, "charset");
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    public static @Nullable String parameter(String contentType, String name) {
        int start = contentType.indexOf(';');
        while (start >= 0 && start < contentType.length()) {
            int end = endOfParameter(contentType, start + 1);
            String parameter = contentType.substring(start + 1, end);
            int equals = parameter.indexOf('=');
            if (equals > 0 && parameter.substring(0, equals).trim().equalsIgnoreCase(name)) {
                return unquote(parameter.substring(equals + 1));
            }
            start = end;
        }
        return null;
    }

    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    public static String unquote(String text) {
        String value = text.trim();
        if (value.length() < 2 || !value.startsWith("\"") || !value.endsWith("\"")) {
            return value;
        }
        String inner = value.substring(1, value.length() - 1);
        return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\(.)", "$1");
    }

    private static int endOfParameter(String text, int start) {
        boolean quoted = false;
        int at = start;
        while (at < text.length() && (quoted || text.charAt(at) != ';')) {
            quoted ^= text.charAt(at) == '"';
            at += quoted && text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }
}
