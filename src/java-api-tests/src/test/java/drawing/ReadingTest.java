package drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

class ReadingTest {
    @Test
    void anEmptyElementGivesItsDefault() {
        assertThat(Drawings.XML.fromXml(Drawings.document("<d:paper/>")).getPaper())
                .isEqualTo("A4");
        assertThat(Drawings.XML.fromXml(Drawings.document("")).getPaper()).isNull();
    }

    @Test
    void anXsiTypeOnASimpleValueLastsAsLongAsTheValue() {
        String xml = Drawings.document("<d:scale xsi:type=\"d:Price\" reason=\"why\">+1.50</d:scale>");
        Drawing drawing = Drawings.XML.fromXml(xml);
        assertThat(drawing.getScale()).isEqualByComparingTo("1.5");
        assertThat(Drawings.XML.toXml(drawing.copy())).isEqualTo(xml);
        assertThat(Drawings.XML.toXml(drawing.setScale(BigDecimal.TEN)))
                .isEqualTo(Drawings.document("<d:scale>10</d:scale>"));
    }

    @Test
    void aKnownElementInAWildcardConvertsInOneCall() {
        Stamp stamp = new RedStamp().setInk("pink");
        Drawing drawing = Drawings.titled()
                .setExtras(new DrawingExtras()
                        .setAny(List.of(DrawingContract.stamp().toElement(stamp))));
        Drawing back = Drawings.XML.read(Drawings.XML.toBytes(drawing));
        assertThat(DrawingContract.stamp().read(back.getExtras().getAny().get(0)))
                .isEqualTo(stamp);
    }

    @Test
    void theContractReadsAnyRoot() {
        RootElement root = DrawingContract.anyRoot().fromXml("<amount xmlns='urn:drawing'>4.50</amount>");
        assertThat(root).isEqualTo(new RootElement(DrawingContract.amount().elementName(), new BigDecimal("4.50")));
        assertThat(DrawingContract.contract().assembler(root.name())).isSameAs(DrawingContract.amount());
        assertThat(DrawingContract.contract().assembler(new QName("urn:drawing", "shape")))
                .isNull();
    }

    @Test
    void aCallersReaderAndWriterCarryAnElementInsideTheirOwn() throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        writer.writeStartElement("envelope");
        writer.writeDefaultNamespace("urn:envelope");
        Drawing drawing = Drawings.full().setFormat(new QName("inNoNamespace"));
        Drawings.XML.write(drawing, writer);
        writer.writeEmptyElement("after");
        writer.writeEndDocument();

        XMLStreamReader reader =
                XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(text.toString()));
        reader.nextTag();
        reader.nextTag();
        assertThat(Drawings.XML.with(ReadOptions.STRICT.validating()).read(reader))
                .isEqualTo(drawing);
        reader.nextTag();
        assertThat(reader.getLocalName()).isEqualTo("after");
    }

    @Test
    void aWriterThatWouldChangeAnAttributeIsRefused() throws XMLStreamException {
        XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(new StringWriter());
        assertThatThrownBy(() -> DrawingContract.stamp().write(new Stamp().setInk("a\nb"), writer))
                .hasMessageStartingWith("/stamp/@ink: this XML writer does not escape");
    }

    @Test
    void theRuntimeIsNoStaxProvider() {
        assertThat(XMLInputFactory.newFactory().getClass().getName()).doesNotContain("xsdtwin");
    }

    @Test
    void aDocumentAtTheDepthLimitFitsTheStack() {
        int levels = ReadOptions.STRICT.maxDepth() - 2;
        String xml = Drawings.document(
                "<d:caption>" + "<d:bold>".repeat(levels) + "x" + "</d:bold>".repeat(levels) + "</d:caption>");
        Drawing drawing = Drawings.XML.fromXml(xml);
        assertThat(drawing.copy().equals(drawing)).isTrue();
        assertThat(drawing.hashCode()).isEqualTo(drawing.copy().hashCode());
        assertThat(drawing.toString()).contains("Text(\"x\")");
        assertThat(Drawings.XML.toXml(drawing)).isEqualTo(xml);
    }

    @Test
    void threadsShareAnAssembler() {
        byte[] expected = Drawings.XML.toBytes(Drawings.full());
        assertThat(IntStream.range(0, 2_000)
                        .parallel()
                        .allMatch(i -> Arrays.equals(Drawings.XML.toBytes(Drawings.XML.read(expected)), expected)))
                .isTrue();
    }
}
