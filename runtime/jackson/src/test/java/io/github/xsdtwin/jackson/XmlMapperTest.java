package io.github.xsdtwin.jackson;

import static io.github.xsdtwin.jackson.Shop.FULL_ORDER;
import static io.github.xsdtwin.jackson.Shop.ORDER;
import static io.github.xsdtwin.jackson.Shop.XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.Skip;
import io.github.xsdtwin.runtime.XmlDataException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.dataformat.xml.XmlMapper;

class XmlMapperTest {
    private static final String UNKNOWN_CHILD =
            "<order xmlns='urn:shop' number='1'><placed>2024-01-01T00:00:00</placed><new/></order>";

    @Test
    void readsWhatTheAssemblerReads() {
        assertThat(XML.readValue(FULL_ORDER, ORDER)).isEqualTo(Shop.read(FULL_ORDER));
        assertThat(XML.readValue(FULL_ORDER, RootElement.class).name().getLocalPart())
                .isEqualTo("order");
    }

    @Test
    void writesWhatTheAssemblerWritesAndKeepsAPrefixThatIsBoundAnew() {
        String xml = XML.writeValueAsString(Shop.read(FULL_ORDER));

        assertThat(Shop.read(xml)).isEqualTo(Shop.read(FULL_ORDER));
        assertThat(xml)
                .startsWith("<shop:order xmlns:shop=\"urn:shop\"")
                .containsPattern("<y:deep[^>]* xmlns:x=\"urn:other\"");
    }

    @Test
    void indentsWhereTheMapperDoes() {
        assertThat(XML.writerWithDefaultPrettyPrinter().writeValueAsString(Shop.read(FULL_ORDER)))
                .contains("\n  <shop:placed>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<reply xmlns='urn:shop' id='a'/>",
                "<request xmlns='urn:shop' id='a' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:nil='true'/>"
            })
    void anObjectRemembersWhichOfItsRootsItWasEvenWhenNil(String xml) {
        DataObject ticket = XML.readValue(xml, Shop.type("Ticket"));

        assertThat(Shop.CONTRACT.anyRoot().fromXml(XML.writeValueAsString(ticket)))
                .isEqualTo(Shop.CONTRACT.anyRoot().fromXml(xml));
    }

    @Test
    void aClassOfSeveralRootsNeedsAName() {
        DataObject ticket = Shop.read("<reply xmlns='urn:shop'/>");

        assertThat(XML.writer().withRootName("request").writeValueAsString(ticket))
                .startsWith("<request xmlns=\"urn:shop\"");
        assertThatExceptionOfType(DatabindException.class)
                .isThrownBy(() -> XML.writeValueAsString(ticket))
                .withMessageContaining("is the class of the roots reply, request");
    }

    @Test
    void aBadDocumentGivesTheAssemblersMessage() {
        assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> XML.readValue(UNKNOWN_CHILD, ORDER))
                .withMessageStartingWith("/order/new:")
                .withCauseInstanceOf(XmlDataException.class);
        assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> XML.readValue("<order number='1'/>", ORDER))
                .withMessageContaining("urn:shop");
        assertThatExceptionOfType(StreamReadException.class)
                .isThrownBy(() -> XML.readValue(FULL_ORDER + "<more/>", ORDER));
    }

    @Test
    void takesReadOptions() {
        List<Skip> skips = new ArrayList<>();
        XmlMapper lenient = XmlMapper.builder()
                .addModule(Shop.MODULE.with(ReadOptions.STRICT.lenient(skips::add)))
                .build();

        assertThat(lenient.readValue(UNKNOWN_CHILD, ORDER)).isNotNull();
        assertThat(skips).singleElement().extracting(Skip::path).isEqualTo("/order/new");
    }

    @Test
    void nothingIsWrittenOfAValueThatCannotBeWritten() {
        DataObject withoutDate = Shop.JSON.readValue("{\"number\": 1}", ORDER);
        StringWriter out = new StringWriter();

        assertThatExceptionOfType(DatabindException.class)
                .isThrownBy(() -> XML.writeValue(out, withoutDate))
                .withMessageContaining("placed");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void refusesAGeneratedObjectInsideAnotherValue() {
        assertThatExceptionOfType(DatabindException.class)
                .isThrownBy(() -> XML.writeValueAsString(Map.of("order", Shop.read(FULL_ORDER))))
                .withMessageContaining("only the root value");
        assertThatExceptionOfType(MismatchedInputException.class)
                .isThrownBy(() -> XML.readerForListOf(ORDER).readValue("<list>" + FULL_ORDER + "</list>"))
                .withMessageContaining("only the root value");
    }
}
