namespace Bench
{
    using global::System;
    using global::System.Text;

    /// <summary>Makes fulfillment orders of a given size, of the same shape as those of the Java benchmark.</summary>
    internal static class Orders
    {
        private const string Start =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?><CustomerOrder xmlns=\"http://example.com/fulfillment\">"
            + "<OrderNumber>A-2041177</OrderNumber><Rating>Good</Rating><PlacedAt>2026-03-14T09:26:53-05:00</PlacedAt>"
            + "<DeliverBy>2026-03-20</DeliverBy><ShipTo><Name>Harbor Street Kitchen</Name><Street>410 Harbor Street</Street>"
            + "<City>Springfield</City><State>IL</State><PostalCode>62704</PostalCode><Country>US</Country></ShipTo><Items>";

        private const string End =
            "</Items><Card><Holder>Harbor Street Kitchen</Holder><Token>tok_8f3a61c2d94b</Token><LastDigits>4242</LastDigits>"
            + "<Expires>2028-11</Expires></Card><Total currency=\"USD\">1843.20</Total></CustomerOrder>";

        private static readonly string[] Products =
        {
            "Stainless steel kettle, 1.7 l", "Caf\u00e9 cr\u00e8me beans, 500 g", "Salt &amp; pepper mills", "Linen tea towel",
            "Cast iron skillet, 28 cm"
        };

        internal static string OfSize(int bytes)
        {
            var random = new Random(1);
            var xml = new StringBuilder(Start);
            while (xml.Length + End.Length < bytes)
            {
                xml.Append($"<OrderItem><Sku>W-{random.Next(100000):D5}</Sku><Description>{Products[random.Next(Products.Length)]}</Description>")
                    .Append($"<Quantity>{1 + random.Next(40)}</Quantity>")
                    .Append($"<UnitPrice currency=\"USD\">{random.Next(300)}.{random.Next(100):D2}</UnitPrice></OrderItem>");
            }
            return xml.Append(End).ToString();
        }
    }
}
