package io.github.xsdtwin.services.tcp;

import io.github.xsdtwin.services.ServerOptions;
import io.github.xsdtwin.services.internal.Alarm;
import io.github.xsdtwin.services.internal.CallGate;
import io.github.xsdtwin.services.internal.Servers;
import io.github.xsdtwin.services.internal.Wording;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** A server's end of a connection: frames in and out, each within its time. Used by one thread at a time. */
final class ServerConnection {
    /** How often an idle connection looks whether the server is stopping. */
    private static final int POLL_MILLIS = 200;

    /** How long a refused peer gets to finish sending, since a close with unread data would wipe out the refusal. */
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final Socket plain;
    private final Socket socket;
    private final ServerOptions options;
    private final InputStream in;
    private final OutputStream out;

    ServerConnection(Socket plain, ServerOptions options) throws IOException {
        plain.setTcpNoDelay(true);
        SSLContext tls = options.tls();
        this.plain = plain;
        this.options = options;
        this.socket = tls == null ? plain : secure(tls);
        this.in = new BufferedInputStream(socket.getInputStream());
        this.out = new BufferedOutputStream(socket.getOutputStream());
    }

    private Socket secure(SSLContext tls) throws IOException {
        SSLSocket secured = (SSLSocket) tls.getSocketFactory().createSocket(plain, null, true);
        secured.setNeedClientAuth(options.isClientCertificateRequired());
        Alarm alarm = Alarm.after(options.transferTimeout(), plain);
        try (alarm) {
            secured.startHandshake();
        }
        return secured;
    }

    /** Returns the next request, or null when the connection is to end; the peer has then been told why. */
    @Nullable
    Frame nextRequest(CallGate gate) throws IOException {
        if (!awaitData(gate)) {
            sendLast(Frame.goodbye());
            return null;
        }
        Alarm alarm = Alarm.after(options.transferTimeout(), plain::shutdownInput);
        String problem;
        try (alarm) {
            Frame frame = FrameFormat.read(in, options.maxMessageBytes());
            if (frame == null || frame.kind() == Frame.Kind.REQUEST) {
                return frame;
            }
            problem = "the frame is not a request";
        } catch (BadFrameException e) {
            problem = alarm.rang()
                    ? "the frame did not arrive whole within " + Wording.duration(options.transferTimeout())
                    : Wording.cause(e);
        }
        refuse(0, problem);
        return null;
    }

    private boolean awaitData(CallGate gate) throws IOException {
        long deadline = System.nanoTime() + options.idleTimeout().toNanos();
        socket.setSoTimeout(POLL_MILLIS);
        // The alarm ends a TLS record that trickles in, which no single read would time out on.
        Alarm alarm = Alarm.at(deadline + options.transferTimeout().toNanos(), plain);
        try (alarm) {
            while (!gate.isStopping() && System.nanoTime() - deadline < 0) {
                if (peek()) {
                    socket.setSoTimeout(0);
                    return true;
                }
            }
            return false;
        }
    }

    private boolean peek() throws IOException {
        try {
            in.mark(1);
            in.read();
            in.reset();
            return true;
        } catch (SocketTimeoutException e) {
            return false;
        }
    }

    void send(Frame frame) throws IOException {
        Alarm alarm = Alarm.after(options.transferTimeout(), plain);
        try (alarm) {
            FrameFormat.write(frame, out);
        }
    }

    void refuse(int id, String reason) throws IOException {
        Servers.LOG.log(System.Logger.Level.DEBUG, () -> "refused " + plain.getRemoteSocketAddress() + ": " + reason);
        sendLast(Frame.refusal(id, reason));
    }

    private void sendLast(Frame frame) throws IOException {
        send(frame);
        Alarm alarm = Alarm.after(LINGER, plain);
        try (alarm) {
            plain.shutdownOutput();
            plain.setSoTimeout(0);
            plain.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
