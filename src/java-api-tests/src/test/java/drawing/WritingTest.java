package drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.WriteOptions;
import io.github.xsdtwin.runtime.XmlDataException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
    @Test
    void writesEveryKindOfMemberAndReadsItBack() {
        String xml = Drawings.XML.toXml(Drawings.full());
        assertThat(xml).isEqualTo("""
                <d:drawing xmlns:d="urn:drawing" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="2" \
                xmlns:q1="urn:other" q1:mark="&quot;x&quot;"><d:title>Caf\u00e9 &lt;&amp;&gt; &#xD;\n \ud83d\ude00</d:title>\
                <d:price xsi:nil="true"/><d:data>AQID</d:data><d:format xmlns:q2="urn:formats">q2:png</d:format>\
                <d:circle colour="red" radius="200"/><d:arrow/>\
                <d:caption>see <d:bold><d:size>1.5</d:size></d:bold></d:caption>\
                <d:layer><d:point>1</d:point><d:point>2</d:point></d:layer>\
                <d:extras><note xmlns="urn:notes" by="me">hi</note></d:extras></d:drawing>""");
        assertThat(Drawings.XML.with(ReadOptions.STRICT.validating()).fromXml(xml))
                .isEqualTo(Drawings.full());
    }

    @Test
    void indentsAllButMixedContent() {
        Drawing drawing = Drawings.titled()
                .setCaption(Drawings.full().getCaption())
                .setLayer(List.of(new Layer().setPoint(List.of(1))));
        assertThat(DrawingContract.drawing().with(WriteOptions.INDENTED).toXml(drawing))
                .isEqualTo("""
                <?xml version="1.0" encoding="utf-8"?>
                %s
                  <d:title>t</d:title>
                  <d:caption>see <d:bold><d:size>1.5</d:size></d:bold></d:caption>
                  <d:layer>
                    <d:point>1</d:point>
                  </d:layer>
                </d:drawing>""".formatted(Drawings.START));
    }

    @Test
    void textsOfEveryLengthCrossTheBuffersEdges() {
        Random random = new Random(7);
        String[] pieces = {"a", "bcdefgh", "\u00e9", "\u20ac", "\ud83d\ude00", "\"", "&", "\t", "\r"};
        Drawing drawing = Drawings.titled();
        for (int length = 0; length < 700; length++) {
            StringBuilder text = new StringBuilder();
            while (text.length() < length) {
                text.append(pieces[random.nextInt(length % 2 == 0 ? 1 : pieces.length)]);
            }
            drawing.getShape().add(new Circle().setColour(text.toString()));
            Drawing alone = new Drawing().setTitle(text.toString());
            assertThat(Drawings.XML.read(Drawings.XML.toBytes(alone))).isEqualTo(alone);
        }
        drawing.setData(new byte[600_000]).setFormat(new QName("raw"));
        random.nextBytes(drawing.getData());
        assertThat(Drawings.XML.read(Drawings.XML.toBytes(drawing)).equals(drawing))
                .isTrue();
    }

    @Test
    void refusesAnIncompleteOrImpossibleValueAndNamesItsPath() {
        refused(new Drawing(), "/drawing: expected element title, which is required, found none");
        refused(Drawings.full().setFile("a.png"), "/drawing: expected either element data or element file, found both");
        refused(Drawings.full().setFormat(null), "/drawing: expected element format, which is required, found none");
        refused(
                new Drawing().setTitle("bell\u0007"),
                "/drawing/title: expected a character that XML allows, found U+0007");
        refused(new Drawing().setTitle("\ud83d"), "/drawing/title: expected a character that XML allows, found U+D83D");
        refused(
                Drawings.titled().setPaper(""),
                "/drawing/paper: expected a value that is not empty, as an empty element means \"A4\", found \"\"");
        refused(
                Drawings.titled().setShape(List.of(new Circle(), new Circle().setRadius((short) -1))),
                "/drawing/circle[2]/@radius: expected an xs:unsignedByte from 0 to 255, found \"-1\"");
        refused(
                Drawings.titled().setShape(List.of(new Stroke())),
                "/drawing/shape: expected an element name on this Stroke to choose arrow or line, found none");
        refused(
                Drawings.titled().setLayer(List.of(new Layer().setPoint(Arrays.asList(1, null)))),
                "/drawing/layer[1]/point[2]: expected a value, found null");
        refused(
                Drawings.titled().setOtherAttributes(Map.of(new QName("urn:x", "a b"), "")),
                "/drawing: expected an XML name, found \"a b\"");
        assertThatThrownBy(() -> DrawingContract.stamp().toXml(new RedStamp().setOffice("x")))
                .hasMessage("/stamp: expected no Office in a RedStamp, found one");
    }

    @Test
    void refusesACycleButNotAnObjectThatAppearsTwice() {
        Layer layer = new Layer();
        assertThat(Drawings.XML.toXml(Drawings.titled().setLayer(List.of(layer, layer))))
                .contains("<d:layer/><d:layer/>");
        layer.setLayerElement(new Layer().setLayerElement(layer));
        refused(
                Drawings.titled().setLayer(List.of(layer)),
                "/drawing/layer[1]/layer/layer: expected a tree, found an object that contains itself");
    }

    @Test
    void aNilElementKeepsItsAttributesAndHasNoContent() {
        Price unknown = new Price().setReason("secret");
        unknown.setXsiNil(true);
        assertThat(Drawings.XML.toXml(Drawings.titled().setPrice(unknown)))
                .contains("<d:price xsi:nil=\"true\" reason=\"secret\"/>");
        refused(
                Drawings.titled().setPrice(unknown.setValue(BigDecimal.ONE)),
                "/drawing/price: expected no content in a nil element, found some");
        assertThat(DrawingContract.amount().read(DrawingContract.amount().toBytes(null)))
                .isNull();
    }

    @Test
    void aFailureLeavesAStreamEmptyAndAFileAsItWas(@TempDir Path folder) throws IOException {
        Drawing bad = Drawings.titled().setData(new byte[100_000]);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        Path file = Files.writeString(folder.resolve("drawing.xml"), "old");
        assertThatThrownBy(() -> Drawings.XML.write(bad, stream)).isInstanceOf(XmlDataException.class);
        assertThatThrownBy(() -> Drawings.XML.write(bad, file)).isInstanceOf(XmlDataException.class);
        assertThat(stream.size()).isZero();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("drawing.xml");

        Drawings.XML.write(Drawings.full(), file);
        assertThat(Drawings.XML.read(file)).isEqualTo(Drawings.full());
    }

    @Test
    void validationFindsWhatOnlyTheSchemaKnows() {
        Drawings.XML.validate(Drawings.full());
        assertThatThrownBy(() -> Drawings.XML.validate(
                        Drawings.titled().setLayer(List.of(new Layer(), new Layer().setName("background")))))
                .isInstanceOf(XmlDataException.class)
                .hasMessageStartingWith("/drawing/layer[2]: not valid by the schema: cvc-maxLength-valid");
    }

    @Test
    void theSchemaLocationGoesOnTheRoot() {
        assertThat(Drawings.XML
                        .with(WriteOptions.COMPACT.withSchemaLocation("drawing.xsd"))
                        .toXml(Drawings.titled()))
                .contains(" xsi:schemaLocation=\"urn:drawing drawing.xsd\"");
    }

    private static void refused(Drawing drawing, String message) {
        assertThatThrownBy(() -> Drawings.XML.toBytes(drawing))
                .isInstanceOf(XmlDataException.class)
                .hasMessage(message);
    }
}
