package io.github.xsdtwin.services;

/** A hook on each message, on either side of a call: for logging, credentials, signatures or metrics. */
@FunctionalInterface
public interface Interceptor {
    /**
     * Passes the request, or a changed copy, to {@code next} and returns the reply, or a changed copy. On a server,
     * throwing a {@link FaultException} refuses the request.
     */
    ServiceMessage intercept(ServiceMessage request, Transport next);
}
