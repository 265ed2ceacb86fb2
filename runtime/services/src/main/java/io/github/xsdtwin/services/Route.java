package io.github.xsdtwin.services;

import java.util.function.Supplier;

/** For generated code: an operation joined to the code that carries it out. */
public final class Route {
    /** Reads a request, and returns the work that it asks for, which gives the body of the reply. */
    interface Decoder {
        Supplier<byte[]> decode(EnvelopeReader envelope, CallHeaders headers);
    }

    final Operation<?, ?> operation;
    final Decoder decoder;

    Route(Operation<?, ?> operation, Decoder decoder) {
        this.operation = operation;
        this.decoder = decoder;
    }
}
