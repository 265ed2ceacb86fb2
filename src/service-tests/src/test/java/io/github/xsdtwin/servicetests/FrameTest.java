package io.github.xsdtwin.servicetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The TCP servers, seen through a bare socket. */
class FrameTest {
    private static final Raw.Frame ECHO =
            new Raw.Frame(1, 7, ":content-type=text/xml\n", Raw.envelope(Raw.SOAP_11, "", Raw.QUESTION));

    @ParameterizedTest
    @EnumSource(Side.class)
    void storedVersionOneFramesStillMatch(Side side) throws IOException {
        byte[] reply = stored("reply-v1.hex");
        try (Server server = side.serve(Wire.TCP);
                Socket socket = Raw.connect(server.uri())) {
            for (int call = 0; call < 2; call++) {
                socket.getOutputStream().write(stored("request-v1.hex"));
                assertThat(socket.getInputStream().readNBytes(reply.length)).isEqualTo(reply);
            }
        }
    }

    private static byte[] stored(String name) throws IOException {
        return HexFormat.of()
                .parseHex(Files.readString(Programs.MODULE.resolve("src/test/frames/" + name))
                        .replaceAll("\\s", ""));
    }

    static Stream<Arguments> badFrames() {
        Map<String, byte[]> frames = new LinkedHashMap<>();
        frames.put("the frame was cut short after 9 of the 16 bytes of its head", Arrays.copyOf(ECHO.toBytes(), 9));
        frames.put(
                "the frame was cut short after 11 of the " + ECHO.content().length() + " bytes of its content",
                Arrays.copyOf(ECHO.toBytes(), 50));
        frames.put(
                "the frame's content of 4294967295 bytes is larger than the limit of 16777216 bytes",
                Raw.head(1, 1, 1, 0, -1));
        frames.put(
                "the frame's field section of 65537 bytes is larger than the limit of 65536 bytes",
                Raw.head(1, 1, 1, 65537, 0));
        frames.put("the frame has version 2, but this release reads only version 1", Raw.head(2, 1, 1, 0, 0));
        frames.put("the frame is of the unknown kind 9", Raw.head(1, 9, 1, 0, 0));
        frames.put("the frame is not a request", Raw.head(1, 2, 1, 0, 0));
        frames.put(
                "the frame has a bad field: \"a b\" is no property name", new Raw.Frame(1, 1, "a b=c\n", "").toBytes());
        frames.put(
                "the data is not an xsdtwin frame; the peer may be speaking HTTP or TLS",
                "GET / HTTP/1.1\r\n".getBytes(UTF_8));
        return Stream.of(Side.values())
                .flatMap(side ->
                        frames.entrySet().stream().map(frame -> Arguments.of(side, frame.getKey(), frame.getValue())));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("badFrames")
    void aBadFrameIsRefusedWithItsReason(Side side, String reason, byte[] bytes) throws IOException {
        try (Server server = side.serve(Wire.TCP);
                Socket socket = Raw.connect(server.uri())) {
            socket.getOutputStream().write(bytes);
            socket.shutdownOutput();
            assertThat(Raw.readFrame(socket)).isEqualTo(new Raw.Frame(3, 0, "", reason));
            server.assertServing();
        }
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void aMalformedEnvelopeLeavesTheConnectionOpen(Side side) throws IOException {
        try (Server server = side.serve(Wire.TCP);
                Socket socket = Raw.connect(server.uri())) {
            socket.getOutputStream().write(new Raw.Frame(1, 1, ":later-field=ignored\n", "<oops").toBytes());
            assertThat(Raw.readFrame(socket).content()).contains("soap:Client", "the envelope is malformed");
            socket.getOutputStream().write(ECHO.toBytes());
            assertThat(Raw.readFrame(socket).content()).contains(">HI<");
        }
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void anIdleConnectionGetsAGoodbye(Side side) throws IOException {
        try (Server server = side.serve(Wire.TCP, "idleMs=100");
                Socket socket = Raw.connect(server.uri())) {
            assertThat(Raw.readFrame(socket)).isEqualTo(new Raw.Frame(4, 0, "", ""));
            assertThat(socket.getInputStream().read()).isEqualTo(-1);
        }
    }
}
