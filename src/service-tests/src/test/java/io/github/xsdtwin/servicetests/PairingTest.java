package io.github.xsdtwin.servicetests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.services.SoapVersion;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each language calls each, on each transport. */
class PairingTest {
    private static final String PAIRS = "io.github.xsdtwin.servicetests.Side#pairedOnEachWire";

    @ParameterizedTest
    @MethodSource(PAIRS)
    void valuesHeadersAndFaultsCross(Side caller, Side callee, Wire wire) {
        for (SoapVersion version : SoapVersion.values()) {
            try (Server server = callee.serve(wire);
                    Client client = caller.connect(server.uri(), version.name())) {
                assertThat(client.buy("tea <&> 茶")).isEqualTo("2 tea <&> 茶 for Zoë, tracked as T-tea <&> 茶");
                assertThat(client.echo("bare")).isEqualTo("BARE");
                assertThat(client.ping()).isEqualTo("done");
                assertThat(client.buy("NONE")).isEqualTo("out of stock: sold out <&>, 1 left, tracked as T-NONE");
                assertThat(client.buy("BANNED")).isEqualTo("fault SENDER: not for \ufffdyou");
                assertThat(client.buy("CODED"))
                        .isEqualTo("fault " + (version == SoapVersion.SOAP_11 ? "RECEIVER" : "SENDER")
                                + " {urn:example:codes}Quota: coded");
                assertThat(server.events()).contains("ping").hasSize(5);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void anUnexpectedExceptionStaysOnTheServer(Side caller, Side callee, Wire wire) {
        try (Server server = callee.serve(wire);
                Client client = caller.connect(server.uri())) {
            String fault = client.buy("CRASH");
            assertThat(fault).matches("fault RECEIVER: the service failed; reference [-0-9a-f]{36}");
            assertThat(server.events())
                    .contains("error Buy failed; " + fault.substring(fault.indexOf("reference")) + ": secret password");
            assertThat(client.buy("INCOMPLETE")).startsWith("fault RECEIVER: the service failed");
            assertThat(server.events()).last().asString().contains("/BuyResponse/Receipt");
        }
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void aOneWayCallDoesNotWaitForItsWork(Side caller, Side callee, Wire wire) {
        try (Server server = callee.serve(wire);
                Client client = caller.connect(server.uri())) {
            assertThat(client.announce("HOLD")).isEqualTo("done");
            server.await("announce HOLD");
            assertThat(client.echo("next")).isEqualTo("NEXT");
            assertThat(client.announce("CRASH")).isEqualTo("done");
            server.await("error the one-way operation Announce failed: secret password");
        }
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void interceptorsSeeHeadersAndProperties(Side caller, Side callee, Wire wire) {
        try (Server guarded = callee.serve(wire, "guarded");
                Server plain = callee.serve(wire);
                Client good = caller.connect(guarded.uri(), "token=good");
                Client bad = caller.connect(guarded.uri(), "token=bad");
                Client unknown = caller.connect(plain.uri(), "token=good")) {
            assertThat(good.buy("tea")).isEqualTo("2 tea for Zoë, tracked as T-tea");
            assertThat(good.echo("no header yet")).isEqualTo("NO HEADER YET");
            assertThat(bad.buy("rum")).isEqualTo("fault SENDER: no entry to Shop");
            assertThat(unknown.buy("tea"))
                    .isEqualTo("fault MUSTUNDERSTAND: the header {urn:example:security}Token is marked"
                            + " mustUnderstand, but is not understood");
            assertThat(unknown.announce("news")).contains("mustUnderstand");
            assertThat(guarded.events()).containsExactly("buy tea");
            assertThat(plain.events()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void theResolverPicksThePath(Side caller, Side callee, Wire wire) {
        try (Server server = callee.serve(wire, "path=Shop");
                Client byName = caller.connect(server.uri(), "byName");
                Client lost = caller.connect(server.uri().resolve("Bank"))) {
            assertThat(byName.echo("found")).isEqualTo("FOUND");
            assertThat(lost.echo("lost")).startsWith("undelivered: Echo to ").contains("there is no service at /Bank");
        }
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void concurrentAndLargeCallsKeepTheirOwnReplies(Side caller, Side callee, Wire wire) {
        try (Server server = callee.serve(wire);
                Client client = caller.connect(server.uri())) {
            List<String> questions = IntStream.range(0, 16)
                    .mapToObj(i -> ("q" + i + "=").repeat(i == 0 ? 500_000 : i))
                    .toList();
            List<CompletableFuture<String>> answers = questions.stream()
                    .map(question -> Waiting.inBackground(() -> client.echo(question)))
                    .toList();
            for (int i = 0; i < questions.size(); i++) {
                String answer = answers.get(i).join();
                assertThat(answer.equals(questions.get(i).replace('q', 'Q')))
                        .as("answer %d: %.300s", i, answer)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PAIRS)
    void sixtyFourCallsRunAtOnce(Side caller, Side callee, Wire wire) {
        try (Server server = callee.serve(wire);
                Client client = caller.connect(server.uri())) {
            List<CompletableFuture<String>> held =
                    Stream.generate(() -> client.buyLater("HOLD")).limit(64).toList();
            Waiting.until(
                    "all calls",
                    () -> server.events().size() == 64 || held.stream().anyMatch(CompletableFuture::isDone));
            server.release();
            assertThat(held.stream().map(CompletableFuture::join)).containsOnly("2 HOLD for Zoë, tracked as T-HOLD");
        }
    }
}
