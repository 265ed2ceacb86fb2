package io.github.xsdtwin.services;

import org.jspecify.annotations.Nullable;

/** A call failed. Thrown as such when a reply came but breaks SOAP or the contract; the subclasses cover the rest. */
public class ServiceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ServiceException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
