package app;

import com.example.common.Address;
import it.order.Order;
import it.order.OrderContract;

public class Main {
    public static String run() {
        String xml = OrderContract.order().toXml(new Order().setShipTo(new Address().setCity("Oslo")));
        return OrderContract.order().toXml(OrderContract.order().fromXml(xml));
    }
}
