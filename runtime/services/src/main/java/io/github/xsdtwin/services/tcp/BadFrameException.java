package io.github.xsdtwin.services.tcp;

import java.io.IOException;

/** What arrived is not a whole frame of a known version within the limits. */
final class BadFrameException extends IOException {
    private static final long serialVersionUID = 1L;

    BadFrameException(String message) {
        super(message);
    }
}
