package io.github.xsdtwin.servicetests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.fulfillment.FulfillmentRecord;
import com.example.fulfillment.StorageCondition;
import com.example.fulfillment.center.FulfillmentCenterDispatcher;
import io.github.xsdtwin.services.Dispatcher;
import io.github.xsdtwin.services.http.SoapServer;
import io.github.xsdtwin.services.tcp.TcpServer;
import jakarta.jws.WebService;
import jakarta.xml.ws.Endpoint;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;

/** One server in a process of its own. It prints its address, then its live heap for each line of input. */
public final class BenchServer {
    enum Kind {
        CXF,
        SOAP,
        TCP
    }

    private BenchServer() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println(start(Kind.valueOf(arguments[0])));
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        while (requests.readLine() != null) {
            System.out.println(liveHeap());
        }
        System.exit(0);
    }

    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    static Dispatcher dispatcher() {
        return new FulfillmentCenterDispatcher(order -> new FulfillmentRecord()
                .setId(order.getItems().size())
                .setOrderNumber(order.getOrderNumber())
                .setBackOrdered(false)
                .setStorage(StorageCondition.AMBIENT));
    }

    private static URI start(Kind kind) throws IOException {
        return switch (kind) {
            case SOAP -> SoapServer.start(dispatcher()).uri();
            case TCP -> TcpServer.start(dispatcher()).uri();
            case CXF -> startCxf();
        };
    }

    private static URI startCxf() throws IOException {
        URI address;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = URI.create("http://127.0.0.1:" + probe.getLocalPort() + "/");
        }
        Endpoint.publish(address.toString(), new CxfCenter());
        return address;
    }

    @WebService(endpointInterface = "cxf.center.FulfillmentCenter")
    public static final class CxfCenter implements cxf.center.FulfillmentCenter {
        @Override
        public cxf.fulfillment.FulfillmentRecord submitOrder(cxf.fulfillment.CustomerOrder order) {
            cxf.fulfillment.FulfillmentRecord record = new cxf.fulfillment.FulfillmentRecord();
            record.setId(order.getItems().getOrderItem().size());
            record.setOrderNumber(order.getOrderNumber());
            record.setStorage(cxf.fulfillment.StorageCondition.AMBIENT);
            return record;
        }
    }
}
