package io.github.xsdtwin.services;

import io.github.xsdtwin.services.internal.MediaType;
import org.jspecify.annotations.Nullable;

/** The version of SOAP that a gateway speaks. A dispatcher answers in the version of the request. */
public enum SoapVersion {
    SOAP_11("http://schemas.xmlsoap.org/soap/envelope/", MediaType.SOAP_11),
    SOAP_12("http://www.w3.org/2003/05/soap-envelope", MediaType.SOAP_12);

    final String namespace;
    final String contentType;

    SoapVersion(String namespace, String mediaType) {
        this.namespace = namespace;
        this.contentType = mediaType + "; charset=utf-8";
    }

    static @Nullable SoapVersion ofNamespace(@Nullable String namespace) {
        if (SOAP_11.namespace.equals(namespace)) {
            return SOAP_11;
        }
        return SOAP_12.namespace.equals(namespace) ? SOAP_12 : null;
    }

    static SoapVersion ofContentType(String contentType) {
        return MediaType.is(contentType, MediaType.SOAP_12) ? SOAP_12 : SOAP_11;
    }

    String roleAttribute() {
        return this == SOAP_11 ? "actor" : "role";
    }

    /** Whether a header with this role is meant for the last receiver (SOAP 1.1, 4.2.2; SOAP 1.2 part 1, 2.2). */
    boolean targetsUs(@Nullable String role) {
        if (role == null || role.isEmpty()) {
            return true;
        }
        return this == SOAP_11
                ? role.equals("http://schemas.xmlsoap.org/soap/actor/next")
                : role.equals(namespace + "/role/next") || role.equals(namespace + "/role/ultimateReceiver");
    }
}
