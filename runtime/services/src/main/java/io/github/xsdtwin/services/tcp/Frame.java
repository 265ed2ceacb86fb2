package io.github.xsdtwin.services.tcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdtwin.services.ServiceMessage;

/**
 * One unit on the wire, as docs/services.md describes it.
 *
 * @param id pairs a reply or a refusal with its request; 0 when it answers none
 * @param path which of a server's services a request is for; empty in other frames
 */
record Frame(Kind kind, int id, String path, ServiceMessage message) {
    /** Each kind's number on the wire is its position here, from 1. */
    enum Kind {
        REQUEST,
        REPLY,
        /** The request was not and will not be carried out. The content says why, and the connection ends. */
        REFUSAL,
        /** The server ends an idle connection, and will read nothing more from it. */
        GOODBYE
    }

    static Frame reply(int id, ServiceMessage message) {
        return new Frame(Kind.REPLY, id, "", message);
    }

    static Frame refusal(int id, String reason) {
        return new Frame(Kind.REFUSAL, id, "", ServiceMessage.of("", reason.getBytes(UTF_8)));
    }

    static Frame goodbye() {
        return new Frame(Kind.GOODBYE, 0, "", ServiceMessage.empty());
    }
}
