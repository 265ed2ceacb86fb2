package io.github.xsdtwin.servicetests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.shop.OutOfStockException;
import example.shop.Shop;
import example.shop.ShopDispatcher;
import example.shop.ShopGateway;
import example.shop.ShopHeaders;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.services.ClientOptions;
import io.github.xsdtwin.services.Dispatcher;
import io.github.xsdtwin.services.EndpointResolver;
import io.github.xsdtwin.services.FaultCode;
import io.github.xsdtwin.services.FaultException;
import io.github.xsdtwin.services.Interceptor;
import io.github.xsdtwin.services.ServiceMessage;
import io.github.xsdtwin.services.ServiceOptions;
import io.github.xsdtwin.services.http.HttpTransport;
import io.github.xsdtwin.services.tcp.TcpTransport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A gateway straight on a dispatcher, as users' own tests and transports have it. */
class InProcessTest {
    @Test
    void interceptorsRunFromTheLastAddedInwards() {
        List<String> seen = new ArrayList<>();
        Function<String, Interceptor> noting = name -> (request, next) -> {
            seen.add(name + " " + request.service().getLocalPart() + " " + request.action());
            ServiceMessage reply = next.send(request);
            seen.add(name + " " + reply.operation() + " " + reply.faultCode());
            return reply;
        };
        Shop shop = new ShopGateway(
                new ShopDispatcher(new TestShop()).with(noting.apply("inner")).with(noting.apply("outer")));
        assertThatThrownBy(() -> shop.buy("NONE", 1, new ShopHeaders())).isInstanceOf(OutOfStockException.class);
        assertThat(seen)
                .containsExactly(
                        "outer Shop urn:example:shop/Buy",
                        "inner Shop urn:example:shop/Buy",
                        "inner Buy RECEIVER",
                        "outer Buy RECEIVER");
    }

    @Test
    void anotherServicesFaultIsNotPassedOffAsOurs() {
        Shop supplier = new ShopGateway(new ShopDispatcher(new TestShop()));
        List<Throwable> heard = new ArrayList<>();
        ServiceOptions options = ServiceOptions.defaults().withErrorListener((message, error) -> heard.add(error));
        Shop reseller = new ShopGateway(new ShopDispatcher(supplier, options));
        assertThatThrownBy(() -> reseller.buy("BANNED", 1, new ShopHeaders()))
                .hasMessageStartingWith("the service failed");
        assertThat(heard).singleElement().isInstanceOf(FaultException.class);
        assertThatThrownBy(() -> reseller.buy("NONE", 1, new ShopHeaders())).isInstanceOf(OutOfStockException.class);
    }

    @Test
    void lenientReadingLetsAnOlderServiceTakeANewerRequest() {
        List<String> skipped = new ArrayList<>();
        ReadOptions lenient = ReadOptions.STRICT.lenient(skip -> skipped.add(skip.path()));
        ServiceMessage request = ServiceMessage.of(
                "text/xml",
                Raw.envelope(
                                Raw.SOAP_11,
                                "",
                                "<Buy xmlns='urn:example:shop'><Item>tea</Item><Quantity>2</Quantity><Gift/></Buy>")
                        .getBytes(UTF_8));
        assertThat(new ShopDispatcher(new TestShop()).send(request).faultCode()).isEqualTo(FaultCode.SENDER);
        assertThat(new ShopDispatcher(new TestShop(), ServiceOptions.defaults().withReadOptions(lenient))
                        .send(request)
                        .faultCode())
                .isNull();
        assertThat(skipped).singleElement().asString().startsWith("/Buy");
    }

    @Test
    void validatingReadsOnlyThePayloadAgainstTheSchema() {
        ServiceOptions validating = ServiceOptions.defaults().withReadOptions(ReadOptions.STRICT.validating());
        Dispatcher dispatcher = new ShopDispatcher(new TestShop(), validating);
        assertThat(new ShopGateway(dispatcher, validating)
                        .buy("tea", 1, new ShopHeaders())
                        .getItem())
                .isEqualTo("tea");
        String swapped = "<Buy xmlns='urn:example:shop'><Quantity>2</Quantity><Item>tea</Item></Buy>";
        ServiceMessage request = ServiceMessage.of(
                "text/xml", Raw.envelope(Raw.SOAP_11, "", swapped).getBytes(UTF_8));
        assertThat(dispatcher.send(request).toString()).contains("the body breaks the contract");
    }

    @Test
    void aPropertyCannotSmuggleASecondOne() {
        assertThatThrownBy(() -> ServiceMessage.empty().withProperty("X-User", "a\r\nX-Admin: yes"))
                .hasMessage("a property holds a control character");
    }

    @Test
    void aBadAddressOrResolverIsNamed() {
        try (TcpTransport wrongScheme = new TcpTransport(Wire.HTTP.at(1))) {
            assertThatThrownBy(() -> new ShopGateway(wrongScheme).ping())
                    .hasMessageContaining("such as tcp://host:port");
        }
        EndpointResolver broken = service -> {
            throw new IllegalStateException("no such entry");
        };
        assertThatThrownBy(() -> new ShopGateway(new HttpTransport(broken, ClientOptions.defaults())).ping())
                .hasMessage(
                        "cannot find the address of {urn:example:shop}Shop: no such entry; the request was not delivered");
    }
}
