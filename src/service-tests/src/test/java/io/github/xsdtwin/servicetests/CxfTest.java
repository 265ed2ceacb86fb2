package io.github.xsdtwin.servicetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cxf.goods.Receipt;
import cxf.shop.OutOfStock;
import cxf.shop.OutOfStockFault;
import cxf.shop.Session;
import cxf.shop.Shop;
import cxf.shop.ShopService;
import cxf.shop.Tracking;
import io.github.xsdtwin.services.SoapVersion;
import jakarta.jws.WebService;
import jakarta.xml.ws.Holder;
import jakarta.xml.ws.soap.SOAPBinding;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.jaxws.JaxWsServerFactoryBean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Apache CXF, with the code that its own wsdl2java makes from the same WSDL, on the other end. */
class CxfTest {
    @ParameterizedTest
    @CsvSource({"JAVA,SOAP_11", "JAVA,SOAP_12", "CSHARP,SOAP_11", "CSHARP,SOAP_12"})
    void aCxfClientCallsOurServer(Side side, SoapVersion version) throws IOException, OutOfStockFault {
        try (Server server = side.serve(Wire.HTTP)) {
            // The client learns the address and the schemas from the server.
            ShopService service =
                    new ShopService(URI.create(server.uri() + "?wsdl").toURL());
            Shop shop = version == SoapVersion.SOAP_11 ? service.getShopSoap() : service.getShopSoap12();
            Session session = new Session();
            session.setUser("Zoë");
            Holder<Tracking> tracking = new Holder<>();

            Receipt receipt = shop.buy("tea", 3, session, tracking);
            assertThat(List.of(receipt.getItem(), receipt.getQuantity(), receipt.getBuyer(), tracking.value.getId()))
                    .isEqualTo(List.of("tea", 3, "Zoë", "T-tea"));
            assertThat(shop.echo("bare")).isEqualTo("BARE");
            shop.ping();
            shop.announce("news");
            server.await("announce news");
            assertThatExceptionOfType(OutOfStockFault.class)
                    .isThrownBy(() -> shop.buy("NONE", 3, session, new Holder<>()))
                    .withMessage("sold out <&>")
                    .satisfies(fault ->
                            assertThat(fault.getFaultInfo().getAvailable()).isEqualTo(1));
            assertThatThrownBy(() -> shop.buy("CRASH", 3, session, new Holder<>()))
                    .cause()
                    .isInstanceOf(SoapFault.class)
                    .hasMessageStartingWith("the service failed");
        }
    }

    @ParameterizedTest
    @CsvSource({"JAVA,SOAP_11", "JAVA,SOAP_12", "CSHARP,SOAP_11", "CSHARP,SOAP_12"})
    void ourGatewayCallsACxfServer(Side side, SoapVersion version) throws IOException {
        CxfShop shop = new CxfShop();
        JaxWsServerFactoryBean factory = new JaxWsServerFactoryBean();
        factory.setServiceBean(shop);
        factory.setAddress(Wire.HTTP.at(freePort()).toString());
        factory.setBindingId(
                version == SoapVersion.SOAP_11 ? SOAPBinding.SOAP11HTTP_BINDING : SOAPBinding.SOAP12HTTP_BINDING);
        org.apache.cxf.endpoint.Server server = factory.create();
        try (Client client = side.connect(URI.create(factory.getAddress()), version.name());
                Client sealed = side.connect(URI.create(factory.getAddress()), "token=unknown")) {
            assertThat(client.buy("tea")).isEqualTo("2 tea for Zoë, tracked as T-tea");
            assertThat(client.echo("bare")).isEqualTo("BARE");
            assertThat(client.ping()).isEqualTo("done");
            assertThat(client.buy("NONE")).isEqualTo("out of stock: sold out, 5 left");
            assertThat(client.buy("CRASH")).isEqualTo("fault RECEIVER: broken");
            assertThat(client.announce("news")).isEqualTo("done");
            Waiting.until("the announcement", () -> shop.heard.contains("news"));
            if (version == SoapVersion.SOAP_11) {
                assertThat(sealed.echo("hi")).startsWith("fault MUSTUNDERSTAND");
            }
        } finally {
            server.destroy();
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    @WebService(endpointInterface = "cxf.shop.Shop", targetNamespace = "urn:example:shop")
    public static final class CxfShop implements Shop {
        final List<String> heard = new CopyOnWriteArrayList<>();

        @Override
        public Receipt buy(String item, int quantity, Session session, Holder<Tracking> tracking)
                throws OutOfStockFault {
            if (item.equals("CRASH")) {
                throw new IllegalStateException("broken");
            }
            if (item.equals("NONE")) {
                OutOfStock detail = new OutOfStock();
                detail.setItem(item);
                detail.setAvailable(5);
                throw new OutOfStockFault("sold out", detail);
            }
            tracking.value = new Tracking();
            tracking.value.setId("T-" + item);
            Receipt receipt = new Receipt();
            receipt.setItem(item);
            receipt.setQuantity(quantity);
            receipt.setBuyer(session.getUser());
            return receipt;
        }

        @Override
        public String echo(String question) {
            return question.toUpperCase(Locale.ROOT);
        }

        @Override
        public void announce(String text) {
            heard.add(text);
        }

        @Override
        public void ping() {
            heard.add("ping");
        }
    }
}
