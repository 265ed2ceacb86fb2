package com.example.warehouse;

import com.example.fulfillment.CustomerOrder;
import com.example.fulfillment.FulfillmentRecord;
import com.example.fulfillment.OrderItem;
import com.example.fulfillment.StorageCondition;
import com.example.fulfillment.center.FulfillmentCenter;
import com.example.fulfillment.center.UnknownProduct;
import com.example.fulfillment.center.UnknownProductException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;

/** The business code. It sees DTOs and typed exceptions, and nothing of the wire. */
final class Stockroom implements FulfillmentCenter {
    private static final Map<String, Integer> ON_HAND = Map.of("W-1", 40, "W-2", 3);

    private final AtomicLong lastId = new AtomicLong(1000);
    private final BlockingQueue<FulfillmentRecord> toShip = new LinkedBlockingQueue<>();

    @Override
    public FulfillmentRecord submitOrder(CustomerOrder order) {
        boolean backOrdered = false;
        for (OrderItem item : order.getItems()) {
            Integer onHand = ON_HAND.get(item.getSku());
            if (onHand == null) {
                throw new UnknownProductException("not in the catalog", new UnknownProduct().setSku(item.getSku()));
            }
            backOrdered |= item.getQuantity() > onHand;
        }
        System.out.println("Java took order " + order.getOrderNumber() + " with "
                + order.getItems().size() + " items");
        FulfillmentRecord record = new FulfillmentRecord()
                .setId(lastId.incrementAndGet())
                .setOrderNumber(order.getOrderNumber())
                .setBackOrdered(backOrdered)
                .setStorage(StorageCondition.AMBIENT);
        toShip.add(record);
        return record;
    }

    /** Waits until there is an order to ship. */
    FulfillmentRecord nextToShip() throws InterruptedException {
        return toShip.take();
    }
}
