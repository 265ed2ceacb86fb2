package io.github.xsdtwin.services;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns requests into calls of a service, and its results and exceptions into replies. Each port type has a generated
 * subclass. Immutable and thread-safe; the service is called from many threads at once.
 */
public class Dispatcher implements Transport {
    private final ServiceDescription service;
    private final FaultReplies faults;
    private final WsdlPublisher publisher;
    private final Transport chain;

    /** For generated code. */
    protected Dispatcher(ServiceDescription service, ServiceOptions options, List<Route> routes) {
        this.service = service;
        this.faults = new FaultReplies(options.errorListener);
        this.publisher = new WsdlPublisher(service);
        this.chain = new Router(service.name, routes, options.readOptions, faults);
    }

    private Dispatcher(Dispatcher inner, Interceptor interceptor) {
        this.service = inner.service;
        this.faults = inner.faults;
        this.publisher = inner.publisher;
        this.chain = request -> requireNonNull(interceptor.intercept(request, inner), "an interceptor returned null");
    }

    /** Answers a request. It throws nothing: whatever goes wrong becomes a fault in the reply. */
    @Override
    public final ServiceMessage send(ServiceMessage request) {
        try {
            return chain.send(request.forService(service.name));
        } catch (Throwable e) {
            return faults.reply(SoapVersion.ofContentType(request.contentType()), null, e, new HeaderValues());
        }
    }

    /** Returns a dispatcher whose messages pass through the interceptor first. */
    @Override
    public final Dispatcher with(Interceptor interceptor) {
        return new Dispatcher(this, requireNonNull(interceptor, "interceptor"));
    }

    /**
     * Returns the WSDL, or the document that it imports, which a client asks for at this address: the service's own
     * with the query {@code ?wsdl} or {@code ?wsdl=NAME}. The result is UTF-8, or null if there is no such document.
     */
    public final byte @Nullable [] wsdl(URI address) {
        return publisher.document(address);
    }
}
