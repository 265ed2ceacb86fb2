package app;

class Main {
    byte[] xml = it.order.OrderContract.order().toBytes(new it.order.Order().setShipTo(new it.common.Address()));
}
