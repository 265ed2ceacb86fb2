package io.github.xsdtwin.servicetests;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** One of the two runtimes. Both obey the same text commands, so that one test serves for both. */
enum Side {
    JAVA,
    CSHARP;

    String command(String... words) {
        return this == JAVA ? JavaPeer.execute(List.of(words)) : CSharpPeer.execute(List.of(words));
    }

    /** Starts the test shop. Settings have the form {@code name=value}. */
    Server serve(Wire wire, String... settings) {
        String[] answer =
                command("serve", wire.name(), String.join(",", settings)).split(" ", 2);
        return new Server(this, answer[0], URI.create(answer[1]));
    }

    Client connect(URI endpoint, String... settings) {
        return new Client(this, command("connect", endpoint.toString(), String.join(",", settings)));
    }

    static Stream<Arguments> withEachWire() {
        return Stream.of(values()).flatMap(side -> Stream.of(Wire.values()).map(wire -> Arguments.of(side, wire)));
    }

    static Stream<Arguments> pairedOnEachWire() {
        return Stream.of(values())
                .flatMap(
                        client -> withEachWire().map(server -> Arguments.of(client, server.get()[0], server.get()[1])));
    }
}
