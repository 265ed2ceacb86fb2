package io.github.xsdtwin.servicetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the clients of both languages make of servers and proxies that misbehave. */
class BadServerTest {
    private static final String CLIENTS = "io.github.xsdtwin.servicetests.Side#withEachWire";

    private static String echoThrough(Side side, Wire wire, FakeServer server, String... settings) throws IOException {
        try (server;
                Client client = side.connect(server.uri(wire), settings)) {
            return client.echo("hi");
        }
    }

    /** Reads a request, and returns the whole of a good reply. */
    private static byte[] replyTo(Socket socket, Wire wire) throws IOException {
        if (wire == Wire.TCP) {
            return new Raw.Frame(2, Raw.readFrame(socket).id(), "", Raw.ANSWER).toBytes();
        }
        Raw.readHttp(socket);
        return Raw.response("200 OK", "text/xml", Raw.ANSWER).getBytes(UTF_8);
    }

    @ParameterizedTest
    @MethodSource(CLIENTS)
    void aSilentServerTimesOut(Side side, Wire wire) throws IOException {
        assertThat(echoThrough(side, wire, new FakeServer(FakeServer::stall), "callMs=1500"))
                .startsWith("in doubt: ")
                .contains("no reply within 1500 ms");
    }

    @ParameterizedTest
    @MethodSource(CLIENTS)
    void aReplyThatStallsHalfWayTimesOut(Side side, Wire wire) throws IOException {
        FakeServer server = new FakeServer(socket -> {
            byte[] reply = replyTo(socket, wire);
            socket.getOutputStream().write(reply, 0, reply.length - 10);
            FakeServer.stall(socket);
        });
        assertThat(echoThrough(side, wire, server, "callMs=1500"))
                .startsWith("in doubt: ")
                .contains("no reply within 1500 ms");
    }

    @ParameterizedTest
    @MethodSource(CLIENTS)
    void aReplyCutShortIsInDoubt(Side side, Wire wire) throws IOException {
        FakeServer server = new FakeServer(socket -> {
            byte[] reply = replyTo(socket, wire);
            socket.getOutputStream().write(reply, 0, reply.length - 10);
        });
        assertThat(echoThrough(side, wire, server))
                .startsWith("in doubt: ")
                .contains(wire == Wire.TCP ? "the frame was cut short" : "no whole reply came");
    }

    @ParameterizedTest
    @MethodSource(CLIENTS)
    void anOversizedReplyIsNotRead(Side side, Wire wire) throws IOException {
        FakeServer server = new FakeServer(socket -> socket.getOutputStream().write(replyTo(socket, wire)));
        assertThat(echoThrough(side, wire, server, "maxBytes=50"))
                .startsWith("in doubt: ")
                .contains("larger than the limit of 50 bytes");
    }

    @ParameterizedTest
    @MethodSource(CLIENTS)
    void aRequestLostOnAKeptConnectionIsNotSentAgain(Side side, Wire wire) throws IOException {
        AtomicInteger requests = new AtomicInteger();
        FakeServer.Script answerTwice = socket -> {
            byte[] reply = replyTo(socket, wire);
            while (requests.incrementAndGet() != 3) {
                socket.getOutputStream().write(reply);
                reply = replyTo(socket, wire);
            }
        };
        try (FakeServer server = new FakeServer(answerTwice);
                Client client = side.connect(server.uri(wire))) {
            assertThat(client.echo("hi")).isEqualTo("HI");
            assertThat(client.echo("hi")).isEqualTo("HI");
            if (wire == Wire.TCP) {
                assertThat(server.connections).hasValue(1);
            }
            assertThat(client.echo("hi")).startsWith("in doubt: ");
            assertThat(requests).hasValue(3);
            assertThat(client.echo("hi")).isEqualTo("HI");
        }
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void aGoodbyeThatCrossesARequestCostsNothing(Side side) throws IOException {
        FakeServer.Script answerOnce = socket -> {
            socket.getOutputStream().write(replyTo(socket, Wire.TCP));
            Raw.readFrame(socket);
            socket.getOutputStream().write(Raw.head(1, 4, 0, 0, 0));
        };
        try (FakeServer server = new FakeServer(answerOnce);
                Client client = side.connect(server.uri(Wire.TCP))) {
            assertThat(List.of(client.echo("hi"), client.echo("hi"))).containsOnly("HI");
            assertThat(server.connections).hasValue(2);
        }
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void anotherCallsReplyIsNotTaken(Side side) throws IOException {
        FakeServer server = new FakeServer(socket -> socket.getOutputStream()
                .write(new Raw.Frame(2, Raw.readFrame(socket).id() + 1, "", Raw.ANSWER).toBytes()));
        assertThat(echoThrough(side, Wire.TCP, server)).contains("the frame does not answer this request");
    }

    static Stream<Arguments> httpReplies() {
        String page = "<html><head><style>p{}</style></head><body><h1>Bad Gateway</h1>\n<p>Try later</body></html>";
        String mandatory = "<x:Seal xmlns:x='urn:x' s:mustUnderstand='1'/>";
        Map<String, String> replies = new LinkedHashMap<>();
        replies.put(
                Raw.response("502 Bad Gateway", "text/html", page),
                "in doubt: .*got HTTP status 502 with text/html: Bad Gateway Try later; .*");
        replies.put(
                Raw.response("200 OK", "text/html", page),
                "in doubt: .*expected a SOAP reply, but got HTTP status 200 with text/html.*");
        replies.put(
                Raw.response("401 Unauthorized", "text/plain", "who?"),
                "undelivered: .*HTTP status 401 with text/plain: who\\?; .*");
        replies.put(
                Raw.response("307 Moved\r\nLocation: /new", "text/plain", ""),
                "undelivered: .*HTTP status 307.*see /new; .*");
        replies.put(Raw.response("200 OK", "text/xml", ""), "bad reply: the reply to Echo cannot be used: it is empty");
        replies.put(Raw.response("200 OK", "text/xml", "<s:Envelope"), "bad reply: .*the envelope is malformed.*");
        replies.put(
                soap("200 OK", "", Raw.QUESTION),
                "bad reply: .*expected \\{urn:example:shop}Answer in the Body, but found .*Question");
        replies.put(soap("200 OK", mandatory, Raw.QUESTION), "bad reply: .*\\{urn:x}Seal is marked mustUnderstand.*");
        replies.put(
                soap(
                        "500 Oops",
                        "",
                        "<s:Fault><faultcode>s:Client.Login</faultcode><faultstring>no</faultstring></s:Fault>"),
                "fault SENDER \\{.*}Client.Login: no");
        replies.put(Raw.response("200 OK", "multipart/related; boundary=b", "--b"), "bad reply: .*MTOM.*");
        return Stream.of(Side.values())
                .flatMap(side ->
                        replies.entrySet().stream().map(reply -> Arguments.of(side, reply.getValue(), reply.getKey())));
    }

    private static String soap(String status, String headers, String body) {
        return Raw.response(status, "text/xml", Raw.envelope(Raw.SOAP_11, headers, body));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("httpReplies")
    void anOddHttpReplyIsExplained(Side side, String outcome, String response) throws IOException {
        assertThat(echoThrough(side, Wire.HTTP, FakeServer.answering(response))).matches(outcome);
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void aDetailThatBreaksTheContractLeavesTheFaultUntyped(Side side) throws IOException {
        String fault = "<s:Fault><faultcode>s:Server</faultcode><faultstring>gone</faultstring>"
                + "<detail><OutOfStock xmlns='urn:example:shop'/></detail></s:Fault>";
        try (FakeServer server = FakeServer.answering(soap("500 Oops", "", fault));
                Client client = side.connect(server.uri(Wire.HTTP))) {
            assertThat(client.buy("tea")).isEqualTo("fault RECEIVER: gone");
        }
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void theActionTravelsAsEachVersionHasIt(Side side) throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        FakeServer.Script listen = socket -> {
            requests.add(Raw.readHttp(socket));
            Raw.write(socket, Raw.response("200 OK", "text/xml", Raw.ANSWER));
        };
        echoThrough(side, Wire.HTTP, new FakeServer(listen));
        echoThrough(side, Wire.HTTP, new FakeServer(listen), "SOAP_12");
        assertThat(requests.get(0))
                .contains("SOAPAction: \"urn:example:shop/Echo\"", "text/xml; charset=utf-8", Raw.SOAP_11);
        assertThat(requests.get(1))
                .contains("application/soap+xml; charset=utf-8; action=\"urn:example:shop/Echo\"", Raw.SOAP_12)
                .doesNotContain("SOAPAction");
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void givingUpEndsACallAtOnce(Side side) {
        for (Wire wire : Wire.values()) {
            try (Server server = Side.JAVA.serve(wire);
                    Client client = side.connect(server.uri(), "callMs=600000")) {
                CompletableFuture<String> held = client.buyLater("HOLD");
                server.await("buy HOLD");
                side.command("cancel", client.id());
                assertThat(held.join()).contains(side == Side.JAVA ? "the thread was interrupted" : "cancelled");
            }
        }
    }
}
