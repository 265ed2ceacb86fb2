package io.github.xsdtwin.jackson;

import static io.github.xsdtwin.jackson.Shop.FULL_ORDER;
import static io.github.xsdtwin.jackson.Shop.JSON;
import static io.github.xsdtwin.jackson.Shop.ORDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.XsDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.exc.MismatchedInputException;

class JsonMapperTest {
    public record Delivery(XsDate day, List<DataObject> parts) {}

    @Test
    void writesNaturalJsonAndReadsItBack() {
        DataObject order = Shop.read(FULL_ORDER.replaceAll("<x:extra>.*", ""));

        String json = JSON.writeValueAsString(order);

        assertThat(json).isEqualTo("""
                {"number":7,"sizes":[1,2],"code":"{urn:x}c",\
                "placed":"2024-03-01T10:00:00.12+05:30","total":12345678901234567890.10,"weight":[0.1,"-INF"],\
                "gift":null,"payment":{"@type":"Card","holder":"Zoë\\n"},\
                "parcel":[{},{"@element":"letter"},{"@typeOf":"crate","fragile":true}],\
                "note":{"content":["Ring ",{"em":"twice"},{"count":2}]}}""");
        assertThat(JSON.readValue(json, ORDER)).isEqualTo(order);
    }

    @Test
    void aWildcardsElementKeepsItsNamespaces() {
        DataObject back = JSON.readValue(JSON.writeValueAsString(Shop.read(FULL_ORDER)), ORDER);

        assertThat(back).isEqualTo(Shop.read(FULL_ORDER));
        assertThat(Shop.XML.writeValueAsString(back)).contains("xmlns:x=\"urn:other\"");
    }

    @Test
    void keysMayComeInAnyOrderAndNumbersInAnyForm() {
        DataObject order = JSON.readValue("""
                {"payment": {"holder": "A", "@type": "{urn:shop}Card"}, "total": 1.5e3, "number": "7", "placed": "2024-01-01T00:00:00"}
                """, ORDER);

        assertThat(Shop.XML.writeValueAsString(order))
                .contains("number=\"7\"", "total>1500<", "xsi:type=\"shop:Card\"");
    }

    @Test
    void objectsAndDatesGoInsideTheUsersOwnBeans() {
        DataObject card = JSON.readValue("{\"holder\": \"A\"}", Shop.type("Card"));
        Delivery delivery = new Delivery(XsDate.parse("2024-02-29-05:00"), List.of(card));

        String json = JSON.writeValueAsString(delivery);

        assertThat(json)
                .isEqualTo(
                        "{\"day\":\"2024-02-29-05:00\",\"parts\":[{\"@type\":\"{urn:shop}Card\",\"holder\":\"A\"}]}");
        assertThat(JSON.readValue(json, Delivery.class)).isEqualTo(delivery);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                           | $: the key "number" is missing
            {"number": 1.5}                              | $.number: expected an xs:int
            {"number": 1, "number": 2}                   | $: the key "number" is there twice
            {"placed": "today"}                          | $.placed: expected an xs:dateTime
            {"total": 1e999999999}                       | $.total: expected an xs:decimal
            {"weight": [1, null]}                        | $.weight[1]: expected a string, number or boolean, found null
            {"sizes": ["1 2"]}                           | $.sizes[0]: expected a list item
            {"payment": {}}                              | $.payment: Payment is abstract
            {"payment": {"@type": "Ticket"}}             | $.payment.@type: expected Payment or a subtype
            {"payment": {"@type": "java.lang.Thread"}}   | $.payment.@type: expected Payment or a subtype
            {"note": {"content": [{"strong": "x"}]}}     | $.note.content[0]: expected exactly one of the keys
            {"any": "<open>"}                            | $.any: expected an XML element
            []                                           | $: expected an object, found an array
            """)
    void aBadValueIsNamedWithItsPath(String json, String message) {
        assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> JSON.readValue(json, ORDER))
                .withMessageStartingWith(message);
    }

    @Test
    void aHugeNumberInAStringIsRefused() {
        assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> JSON.readValue("{\"total\": \"" + "9".repeat(5000) + "\"}", ORDER))
                .withMessageContaining("more than 4096 digits");
    }

    @Test
    void theMapperDecidesAboutUnknownKeys() {
        String json = "{\"number\": 1, \"colour\": \"red\"}";

        assertThat(JSON.readValue(json, ORDER)).isEqualTo(JSON.readValue("{\"number\": 1}", ORDER));
        assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> JSON.readerFor(ORDER)
                        .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .readValue(json))
                .withMessageStartingWith("$.colour: unknown key");
    }
}
