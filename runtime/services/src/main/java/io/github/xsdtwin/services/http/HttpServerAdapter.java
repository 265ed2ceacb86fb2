package io.github.xsdtwin.services.http;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;

/** Fits a {@link SoapHandler} into a JDK {@code HttpServer} of your own. {@link SoapServer} is a ready-made one. */
public final class HttpServerAdapter implements HttpHandler {
    private final SoapHandler handler;

    public HttpServerAdapter(SoapHandler handler) {
        this.handler = requireNonNull(handler, "handler");
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            handler.handle(new JdkExchange(exchange));
        }
    }
}
