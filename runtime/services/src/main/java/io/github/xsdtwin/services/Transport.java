package io.github.xsdtwin.services;

import static java.util.Objects.requireNonNull;

/**
 * Carries a request to a service and brings back the reply. A {@link Dispatcher} is a transport too, so a gateway can
 * call one in the same process. Implementations are thread-safe.
 */
@FunctionalInterface
public interface Transport {
    /**
     * Sends a request, at most once.
     *
     * @return the reply, which may hold a fault; {@link ServiceMessage#empty()} once a one-way request is accepted
     * @throws TransportException if no reply came
     */
    ServiceMessage send(ServiceMessage request);

    /** Returns a transport whose messages pass through the interceptor first. */
    default Transport with(Interceptor interceptor) {
        requireNonNull(interceptor, "interceptor");
        return request -> interceptor.intercept(request, this);
    }
}
