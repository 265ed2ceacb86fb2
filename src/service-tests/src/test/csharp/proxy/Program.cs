using System;
using System.Web.Services.Protocols;

/// <summary>Calls the test shop through the proxy that Mono's wsdl tool has made.</summary>
internal static class Program
{
    private static void Main()
    {
        var shop = new ShopService { SessionValue = new Session { User = "Ann", MustUnderstand = true } };
        Receipt receipt = shop.Buy("tea", 3);
        Console.WriteLine(receipt.Quantity + " " + receipt.Item + " for " + receipt.Buyer + ", tracked as " + shop.TrackingValue.Id);
        Console.WriteLine(shop.Echo("bare"));
        shop.Ping();
        shop.Announce("news");
        try
        {
            shop.Buy("NONE", 3);
        }
        catch (SoapException e)
        {
            string available = e.Detail["OutOfStock", "urn:example:shop"]["Available", "urn:example:shop"].InnerText;
            Console.WriteLine(e.Code.Name + ": " + e.Message + ", " + available + " left");
        }
    }
}
