package io.github.xsdtwin.jackson;

import static io.github.xsdtwin.jackson.Shop.FULL_ORDER;
import static io.github.xsdtwin.jackson.Shop.ORDER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.xsdtwin.runtime.DataObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.converter.xml.JacksonXmlHttpMessageConverter;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.MockHttpOutputMessage;
import tools.jackson.dataformat.xml.XmlMapper;

class SpringConverterTest {
    private final JacksonJsonHttpMessageConverter json = new JacksonJsonHttpMessageConverter(Shop.JSON);
    private final JacksonXmlHttpMessageConverter xml =
            new JacksonXmlHttpMessageConverter(XmlMapper.builder(JacksonXmlHttpMessageConverter.defensiveXmlFactory())
                    .addModule(Shop.MODULE)
                    .build());

    @Test
    void anOrderArrivesAsXmlAndLeavesAsJsonAndAsXml() throws IOException {
        DataObject expected = Shop.read(FULL_ORDER);
        MockHttpOutputMessage asJson = new MockHttpOutputMessage();
        MockHttpOutputMessage asXml = new MockHttpOutputMessage();

        Object order = xml.read(ORDER, body(FULL_ORDER));
        json.write(order, MediaType.APPLICATION_JSON, asJson);
        xml.write(json.read(ORDER, body(asJson.getBodyAsString())), MediaType.APPLICATION_XML, asXml);

        assertThat(xml.canRead(ORDER, MediaType.APPLICATION_XML)).isTrue();
        assertThat(order).isEqualTo(expected);
        assertThat(Shop.read(asXml.getBodyAsString())).isEqualTo(expected);
    }

    /** Spring answers this exception with status 400. */
    @Test
    void aBadBodyIsNotReadable() {
        assertThatExceptionOfType(HttpMessageNotReadableException.class)
                .isThrownBy(() -> xml.read(ORDER, body(FULL_ORDER.replace("number=\"7\"", "number=\"seven\""))))
                .withMessageContaining("/order/@number");
    }

    private static MockHttpInputMessage body(String text) {
        return new MockHttpInputMessage(text.getBytes(UTF_8));
    }
}
