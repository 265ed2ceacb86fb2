package io.github.xsdtwin.servicetests.bench;

import com.example.fulfillment.Address;
import com.example.fulfillment.CreditRating;
import com.example.fulfillment.CustomerOrder;
import com.example.fulfillment.Money;
import com.example.fulfillment.OrderItem;
import io.github.xsdtwin.runtime.XsDateTime;
import java.math.BigDecimal;

/** The benchmark's request. Each has a number of its own, which the reply must repeat. */
final class Orders {
    private Orders() {}

    static String number(int call) {
        return Integer.toString(1_000_000_000 + call);
    }

    static CustomerOrder order(int call, int items) {
        CustomerOrder order = new CustomerOrder()
                .setOrderNumber(number(call))
                .setRating(CreditRating.GOOD)
                .setPlacedAt(XsDateTime.parse("2026-03-14T09:26:53+01:00"))
                .setShipTo(new Address()
                        .setName("Receiving desk")
                        .setStreet("1 Harbour Road")
                        .setCity("Springfield")
                        .setPostalCode("01101")
                        .setCountry("US"));
        for (int i = 1; i <= items; i++) {
            order.getItems()
                    .add(new OrderItem()
                            .setSku("W-" + i)
                            .setDescription("Widget, size " + i)
                            .setQuantity(i)
                            .setUnitPrice(new Money().setValue(BigDecimal.valueOf(1999L * i, 2))));
        }
        return order;
    }
}
