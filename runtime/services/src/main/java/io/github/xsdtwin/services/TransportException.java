package io.github.xsdtwin.services;

import org.jspecify.annotations.Nullable;

/** No reply came: the service could not be reached, refused the request, took too long or went away. */
public final class TransportException extends ServiceException {
    private static final long serialVersionUID = 1L;

    private final boolean mayHaveBeenDelivered;

    public TransportException(String message, boolean mayHaveBeenDelivered, @Nullable Throwable cause) {
        super(
                message
                        + (mayHaveBeenDelivered
                                ? "; the request may have been delivered"
                                : "; the request was not delivered"),
                cause);
        this.mayHaveBeenDelivered = mayHaveBeenDelivered;
    }

    /** False only when the operation certainly did not run, so that sending the request again is safe. */
    public boolean mayHaveBeenDelivered() {
        return mayHaveBeenDelivered;
    }
}
