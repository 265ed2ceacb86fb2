package io.github.xsdtwin.servicetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;

/** A running test shop. Buying or announcing "HOLD" blocks in it until {@link #release}. */
record Server(Side side, String id, URI uri) implements AutoCloseable {
    /** What the service was asked, and what its error listener heard, in order. */
    List<String> events() {
        String events = side.command("events", id);
        return events.isEmpty() ? List.of() : List.of(events.split("\\|", -1));
    }

    void await(String event) {
        Waiting.until("the event " + event, () -> events().stream().anyMatch(each -> each.startsWith(event)));
    }

    void release() {
        side.command("release", id);
    }

    /** Calls through a fresh connection, to show that the server still works. */
    void assertServing() {
        try (Client client = Side.JAVA.connect(uri)) {
            assertThat(client.echo("still here")).isEqualTo("STILL HERE");
        }
    }

    void stop() {
        side.command("stop", id);
    }

    @Override
    public void close() {
        release();
        stop();
    }
}
