package io.github.xsdtwin.servicetests;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;

/** A server on loopback that plays a script on each connection. */
final class FakeServer implements AutoCloseable {
    interface Script {
        void play(Socket socket) throws IOException;
    }

    final AtomicInteger connections = new AtomicInteger();
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    FakeServer(Script script) throws IOException {
        Waiting.startDaemon(() -> {
            try {
                while (true) {
                    Socket socket = listener.accept();
                    connections.incrementAndGet();
                    Waiting.startDaemon(() -> play(script, socket));
                }
            } catch (IOException e) {
                // The test has closed the listener.
            }
        });
    }

    /** Returns an HTTP server that answers each request with this text. */
    static FakeServer answering(String response) throws IOException {
        return new FakeServer(socket -> {
            while (true) {
                Raw.readHttp(socket);
                Raw.write(socket, response);
            }
        });
    }

    /** Says nothing more until the client hangs up. */
    static void stall(Socket socket) throws IOException {
        socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    }

    URI uri(Wire wire) {
        return wire.at(listener.getLocalPort());
    }

    private static void play(Script script, Socket socket) {
        try (socket) {
            script.play(socket);
        } catch (IOException | AssertionError e) {
            // The client has hung up; the test judges what it made of the script.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
