package io.github.xsdtwin.services.tcp;

import io.github.xsdtwin.services.Dispatcher;
import io.github.xsdtwin.services.ServerOptions;
import io.github.xsdtwin.services.ServiceMessage;
import io.github.xsdtwin.services.Transport;
import io.github.xsdtwin.services.internal.CallGate;
import io.github.xsdtwin.services.internal.Servers;
import io.github.xsdtwin.services.internal.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Serves dispatchers over TCP or TLS until it is closed. It listens on loopback unless told otherwise. */
public final class TcpServer implements AutoCloseable {
    /** How many connections beyond the limit may be open just to be told that they are. */
    private static final int TURNED_AWAY_AT_ONCE = 16;

    private static final long ACCEPT_RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Map<String, Transport> services;
    private final ServerOptions options;
    private final ServerSocket listener;
    private final CallGate gate;
    private final Semaphore served;
    private final Semaphore turnedAway = new Semaphore(TURNED_AWAY_AT_ONCE);
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();

    /** Every task holds a permit of the gate or of a semaphore above, and those bound the threads. */
    private final ExecutorService threads = Servers.threads("xsdtwin-tcp");

    private final Thread acceptor = new Thread(this::acceptAll, "xsdtwin-tcp-acceptor");

    private TcpServer(Map<String, Transport> services, ServerOptions options) throws IOException {
        this.services = services;
        this.options = options;
        this.gate = new CallGate(options);
        this.served = new Semaphore(options.maxConnections());
        this.listener = new ServerSocket(options.port(), Math.max(50, options.maxConnections()), options.address());
    }

    /** Serves one dispatcher at {@link #uri()}, on a free port of loopback. */
    public static TcpServer start(Dispatcher service) {
        return start(service, ServerOptions.defaults());
    }

    /** Serves one dispatcher at {@link #uri()}. */
    public static TcpServer start(Dispatcher service, ServerOptions options) {
        return start(Map.of("/", service), options);
    }

    /**
     * Serves each dispatcher at its path below {@link #uri()}.
     *
     * @throws UncheckedIOException if the port cannot be had
     */
    public static TcpServer start(Map<String, ? extends Dispatcher> services, ServerOptions options) {
        try {
            TcpServer server = new TcpServer(Servers.byPath(services), options);
            server.acceptor.start();
            return server;
        } catch (IOException e) {
            throw Servers.cannotListen(options, e);
        }
    }

    /** The address of this server, such as {@code tcp://127.0.0.1:9000/}. */
    public URI uri() {
        return Servers.uri(options.tls() == null ? "tcp" : "tls", options.address(), listener.getLocalPort());
    }

    /** Takes no more calls, lets running ones finish within the stop time-out, and then interrupts the rest. */
    @Override
    public void close() {
        gate.shut();
        Servers.closeQuietly(listener);
        try {
            acceptor.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        gate.drain();
        sockets.forEach(Servers::closeQuietly);
        threads.shutdownNow();
    }

    private void acceptAll() {
        while (!listener.isClosed()) {
            try {
                admit(listener.accept());
            } catch (IOException e) {
                if (!listener.isClosed()) {
                    Servers.LOG.log(System.Logger.Level.WARNING, "accepting a connection failed", e);
                    LockSupport.parkNanos(ACCEPT_RETRY_NANOS);
                }
            }
        }
    }

    private void admit(Socket socket) {
        if (served.tryAcquire()) {
            Session session = new Session(socket, served);
            session.continueWith(() -> session.serve(new ServerConnection(socket, options)));
        } else if (turnedAway.tryAcquire()) {
            new Session(socket, turnedAway).continueWith(() -> {
                new ServerConnection(socket, options).refuse(0, Wording.tooManyConnections(options.maxConnections()));
                return false;
            });
        } else {
            Servers.closeQuietly(socket);
        }
    }

    /** Work on a connection. It returns whether another thread has taken the connection over. */
    private interface Step {
        boolean run() throws IOException;
    }

    /** The life of one connection, which moves to another thread when a one-way call keeps the present one. */
    private final class Session {
        private final Socket socket;
        private final Semaphore slot;

        Session(Socket socket, Semaphore slot) {
            this.socket = socket;
            this.slot = slot;
            sockets.add(socket);
        }

        void continueWith(Step step) {
            try {
                threads.execute(() -> run(step));
            } catch (RejectedExecutionException e) {
                end();
            }
        }

        private void run(Step step) {
            boolean handedOver = false;
            try {
                handedOver = step.run();
            } catch (IOException e) {
                Servers.LOG.log(System.Logger.Level.DEBUG, () -> "lost " + socket.getRemoteSocketAddress(), e);
            } finally {
                if (!handedOver) {
                    end();
                }
            }
        }

        private void end() {
            if (sockets.remove(socket)) {
                slot.release();
            }
            Servers.closeQuietly(socket);
        }

        boolean serve(ServerConnection connection) throws IOException {
            for (Frame request = connection.nextRequest(gate);
                    request != null;
                    request = connection.nextRequest(gate)) {
                String path = Servers.path(request.path());
                Transport service = services.get(path);
                String refusal = service == null ? Wording.noService(path) : gate.enter();
                if (service == null || refusal != null) {
                    connection.refuse(request.id(), String.valueOf(refusal));
                    return false;
                }
                try {
                    if (call(service, request, connection)) {
                        return true;
                    }
                } finally {
                    gate.leave();
                }
            }
            return false;
        }

        private boolean call(Transport service, Frame request, ServerConnection connection) throws IOException {
            AtomicBoolean answered = new AtomicBoolean();
            ServiceMessage reply = service.send(request.message().onAccepted(() -> {
                if (answered.compareAndSet(false, true)) {
                    acknowledge(request, connection);
                }
            }));
            if (!answered.compareAndSet(false, true)) {
                return true;
            }
            connection.send(Frame.reply(request.id(), reply));
            return false;
        }

        private void acknowledge(Frame request, ServerConnection connection) {
            run(() -> {
                connection.send(Frame.reply(request.id(), ServiceMessage.empty()));
                continueWith(() -> serve(connection));
                return true;
            });
        }
    }
}
