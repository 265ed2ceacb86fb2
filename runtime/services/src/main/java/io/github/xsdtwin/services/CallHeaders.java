package io.github.xsdtwin.services;

import io.github.xsdtwin.runtime.Assembler;
import org.jspecify.annotations.Nullable;

/** For generated code: the values behind a service's typed headers class. */
public final class CallHeaders {
    final HeaderValues request;
    volatile HeaderValues reply = new HeaderValues();

    public CallHeaders() {
        this(new HeaderValues());
    }

    CallHeaders(HeaderValues request) {
        this.request = request;
    }

    public <T extends @Nullable Object> @Nullable T getRequest(Assembler<T> header) {
        return request.get(header);
    }

    public <T extends @Nullable Object> void setRequest(Assembler<T> header, @Nullable T value) {
        request.set(header, value);
    }

    public <T extends @Nullable Object> @Nullable T getReply(Assembler<T> header) {
        return reply.get(header);
    }

    public <T extends @Nullable Object> void setReply(Assembler<T> header, @Nullable T value) {
        reply.set(header, value);
    }
}
