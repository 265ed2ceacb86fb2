package com.example.warehouse;

import com.example.fulfillment.FulfillmentRecord;
import com.example.fulfillment.center.FulfillmentCenterDispatcher;
import com.example.fulfillment.processing.CustomerOrderProcessing;
import com.example.fulfillment.processing.CustomerOrderProcessingGateway;
import io.github.xsdtwin.services.ClientOptions;
import io.github.xsdtwin.services.tcp.TcpServer;
import io.github.xsdtwin.services.tcp.TcpTransport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.xml.namespace.QName;

/** Serves the FulfillmentCenter over TCP, ships one order, and tells the shop. */
public final class Warehouse {
    private Warehouse() {}

    /** The argument is a folder in which each service leaves its address. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path addresses = Path.of(arguments[0]);
        Stockroom stockroom = new Stockroom();
        try (TcpServer server = TcpServer.start(new FulfillmentCenterDispatcher(stockroom));
                TcpTransport transport =
                        new TcpTransport(service -> lookUp(addresses, service), ClientOptions.defaults())) {
            Path draft = Files.writeString(
                    addresses.resolve("center.draft"), server.uri().toString());
            Files.move(draft, addresses.resolve("FulfillmentCenter"), StandardCopyOption.ATOMIC_MOVE);

            CustomerOrderProcessing shop = new CustomerOrderProcessingGateway(transport);
            FulfillmentRecord shipped = stockroom.nextToShip();
            shop.orderShipped(shipped.getOrderNumber(), "PARCEL-" + shipped.getId());
        }
    }

    private static URI lookUp(Path addresses, QName service) {
        try {
            return URI.create(Files.readString(addresses.resolve(service.getLocalPart())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
