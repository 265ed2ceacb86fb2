using It.Order;

internal static class Program
{
    private static void Main()
    {
        string xml = OrderContract.Order.ToXml(new Order { ShipTo = new Example.Common.Address { City = "Oslo" } });
        System.Console.Write(OrderContract.Order.ToXml(OrderContract.Order.FromXml(xml)));
    }
}
