package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Makes fulfillment orders of a given size, indented by two spaces. */
final class Orders {
    static final String NAME = "order";
    static final String SCHEMA = "schemas/fulfillment.xsd";

    private static final List<String> PRODUCTS = List.of(
            "Stainless steel kettle, 1.7 l",
            "Caf\u00e9 cr\u00e8me beans, 500 g",
            "Salt &amp; pepper mills",
            "Linen tea towel",
            "Cast iron skillet, 28 cm");

    private static final String START = """
            <?xml version="1.0" encoding="utf-8"?>
            <CustomerOrder xmlns="http://example.com/fulfillment">
              <OrderNumber>A-2041177</OrderNumber>
              <Rating>Good</Rating>
              <PlacedAt>2026-03-14T09:26:53-05:00</PlacedAt>
              <DeliverBy>2026-03-20</DeliverBy>
              <ShipTo>
                <Name>Harbor Street Kitchen</Name>
                <Street>410 Harbor Street</Street>
                <City>Springfield</City>
                <State>IL</State>
                <PostalCode>62704</PostalCode>
                <Country>US</Country>
              </ShipTo>
              <Items>
            """;

    private static final String END = """
              </Items>
              <Card>
                <Holder>Harbor Street Kitchen</Holder>
                <Token>tok_8f3a61c2d94b</Token>
                <LastDigits>4242</LastDigits>
                <Expires>2028-11</Expires>
              </Card>
              <Total currency="USD">1843.20</Total>
            </CustomerOrder>
            """;

    private Orders() {}

    /** The orders of 1 and 100 KB, each with the same values as JSON beside it. */
    static Contract contract(Checkout checkout, Options options) throws IOException {
        Contract contract =
                Contract.open(checkout, NAME, List.of(checkout.root().resolve(SCHEMA)));
        for (int kilobytes : new int[] {1, 100}) {
            String name = NAME + " " + kilobytes + " KB";
            if (options.wants(name)) {
                byte[] order = ofSize(kilobytes * 1000).getBytes(StandardCharsets.UTF_8);
                Path file = contract.save(kilobytes + ".xml", order);
                if (options.platforms.contains(Platform.JAVA) && options.wants(Library.JSON)) {
                    Files.write(JsonCodec.beside(file), JsonCodec.fromXml(order));
                }
                contract.workloads().add(new Workload(name, List.of(file)));
            }
        }
        return contract;
    }

    /** An order with as many lines as it takes to reach that size. */
    static String ofSize(int bytes) {
        Random random = new Random(1);
        StringBuilder xml = new StringBuilder(START);
        while (xml.length() + END.length() < bytes) {
            xml.append(String.format(
                            Locale.ROOT,
                            """
                            <OrderItem>
                              <Sku>W-%05d</Sku>
                              <Description>%s</Description>
                              <Quantity>%d</Quantity>
                              <UnitPrice currency="USD">%d.%02d</UnitPrice>
                            </OrderItem>
                            """,
                            random.nextInt(100_000),
                            PRODUCTS.get(random.nextInt(PRODUCTS.size())),
                            1 + random.nextInt(40),
                            random.nextInt(300),
                            random.nextInt(100))
                    .indent(4));
        }
        return xml.append(END).toString();
    }
}
