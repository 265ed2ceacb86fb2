package io.github.xsdtwin.services;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import javax.xml.namespace.QName;

/** Tells a transport where a service is. It is asked before every call, so the answer may change. */
@FunctionalInterface
public interface EndpointResolver {
    /** Returns the address of the service with this port type name. */
    URI resolve(QName service);

    /** Returns a resolver that gives the same address for every service. */
    static EndpointResolver fixed(URI endpoint) {
        requireNonNull(endpoint, "endpoint");
        return service -> endpoint;
    }
}
