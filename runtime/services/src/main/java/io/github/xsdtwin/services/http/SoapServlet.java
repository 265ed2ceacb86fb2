package io.github.xsdtwin.services.http;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits a {@link SoapHandler} into a Jakarta Servlet container. Register an instance, or a subclass whose constructor
 * takes no arguments. Threads, time-outs and TLS are the container's.
 */
@SuppressWarnings("exports") // Whoever uses this class requires the servlet API themselves.
public class SoapServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient SoapHandler handler;

    public SoapServlet(SoapHandler handler) {
        this.handler = requireNonNull(handler, "handler");
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        handler.handle(new ServletExchange(request, response));
    }

    private record ServletExchange(HttpServletRequest request, HttpServletResponse response)
            implements SoapHandler.Exchange {
        @Override
        public String method() {
            return request.getMethod();
        }

        @Override
        public URI uri() {
            String query = request.getQueryString();
            return URI.create(request.getRequestURL() + (query == null ? "" : "?" + query));
        }

        @Override
        public Map<String, List<String>> headers() {
            Map<String, List<String>> headers = new HashMap<>();
            for (String name : Collections.list(request.getHeaderNames())) {
                headers.put(name, Collections.list(request.getHeaders(name)));
            }
            return headers;
        }

        @Override
        public byte[] readBody(int maxBytes) throws IOException {
            return request.getInputStream().readNBytes(maxBytes);
        }

        @Override
        public void respond(int status, Map<String, String> headers, byte[] body) throws IOException {
            response.setStatus(status);
            headers.forEach(response::setHeader);
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
            response.flushBuffer();
        }
    }
}
