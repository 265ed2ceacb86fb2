package io.github.xsdtwin.servicetests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.fulfillment.center.FulfillmentCenterGateway;
import io.github.xsdtwin.services.ServiceMessage;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** HTTP clients that send prepared bytes from one thread, so that the server gets most of the machine. */
final class BareLoad implements Load {
    private static final long PATIENCE_MILLIS = 60_000;

    private final InetSocketAddress server;
    private final byte[] template;
    private final int numberAt;
    private final int items;
    private int sent;
    private int answered;
    private int right;

    BareLoad(URI endpoint, int items) {
        this.server = new InetSocketAddress(endpoint.getHost(), endpoint.getPort());
        this.items = items;
        ServiceMessage message = envelope(items);
        String request = "POST / HTTP/1.1\r\nHost: " + endpoint.getAuthority() + "\r\nContent-Type: "
                + message.contentType() + "\r\nSOAPAction: \"" + message.action() + "\"\r\nContent-Length: "
                + message.content().length + "\r\n\r\n" + message;
        this.template = request.getBytes(UTF_8);
        this.numberAt = request.indexOf(Orders.number(0));
    }

    /** Returns what a gateway sends for an order. */
    static ServiceMessage envelope(int items) {
        AtomicReference<ServiceMessage> seen = new AtomicReference<>();
        new FulfillmentCenterGateway(BenchServer.dispatcher().with((request, next) -> {
                    seen.set(request);
                    return next.send(request);
                }))
                .submitOrder(Orders.order(0, items));
        return seen.get();
    }

    @Override
    public int run(int calls) throws IOException {
        sent = 0;
        answered = 0;
        right = 0;
        List<Client> clients = new ArrayList<>();
        try (Selector selector = Selector.open()) {
            while (clients.size() < Math.min(CLIENTS, calls)) {
                clients.add(new Client(selector));
            }
            while (answered < calls && selector.select(PATIENCE_MILLIS) > 0) {
                for (SelectionKey key : selector.selectedKeys()) {
                    ((Client) key.attachment()).read(calls);
                }
                selector.selectedKeys().clear();
            }
        } finally {
            for (Client client : clients) {
                client.channel.close();
            }
        }
        return right;
    }

    private final class Client {
        private final SocketChannel channel = SocketChannel.open(server);
        private final ByteBuffer request =
                ByteBuffer.allocateDirect(template.length).put(template);
        private final ByteBuffer reply = ByteBuffer.allocate(16 * 1024);
        private String number;

        Client(Selector selector) throws IOException {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, this);
            send();
        }

        private void send() throws IOException {
            number = Orders.number(sent++);
            request.clear().put(numberAt, number.getBytes(UTF_8));
            while (request.hasRemaining()) {
                channel.write(request);
            }
        }

        void read(int calls) throws IOException {
            if (channel.read(reply) < 0) {
                throw new EOFException("the server closed a connection");
            }
            String text = new String(reply.array(), 0, reply.position(), StandardCharsets.ISO_8859_1);
            if (text.endsWith(text.contains("chunked") ? "\r\n0\r\n\r\n" : "Envelope>")) {
                answered++;
                if (text.startsWith("HTTP/1.1 200")
                        && text.contains(">" + number + "<")
                        && text.contains(">" + items + "<")) {
                    right++;
                }
                reply.clear();
                if (sent < calls) {
                    send();
                }
            }
        }
    }
}
