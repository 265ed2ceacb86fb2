package io.github.xsdtwin.servicetests.bench;

import com.example.fulfillment.FulfillmentRecord;
import com.example.fulfillment.center.FulfillmentCenter;
import com.example.fulfillment.center.FulfillmentCenterGateway;
import io.github.xsdtwin.services.Transport;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A thread for each client, all on one generated gateway. */
final class GatewayLoad implements Load {
    private final FulfillmentCenter center;
    private final int items;

    GatewayLoad(Transport transport, int items) {
        this.center = new FulfillmentCenterGateway(transport);
        this.items = items;
    }

    @Override
    public int run(int calls) throws InterruptedException {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger right = new AtomicInteger();
        Runnable client = () -> {
            for (int call = next.getAndIncrement(); call < calls; call = next.getAndIncrement()) {
                FulfillmentRecord record = center.submitOrder(Orders.order(call, items));
                if (record.getOrderNumber().equals(Orders.number(call)) && record.getId() == items) {
                    right.incrementAndGet();
                }
            }
        };
        List<Thread> threads =
                Stream.generate(() -> new Thread(client)).limit(CLIENTS).toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        return right.get();
    }
}
