package drawing;

import io.github.xsdtwin.runtime.AnyXml;
import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.WriteOptions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** What the tests share. */
final class Drawings {
    static final Assembler<Drawing> XML = DrawingContract.drawing().with(WriteOptions.COMPACT.withoutDeclaration());

    static final String START =
            "<d:drawing xmlns:d=\"urn:drawing\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" version=\"2\">";

    private Drawings() {}

    static String document(String content) {
        return START + "<d:title>t</d:title>" + content + "</d:drawing>";
    }

    static Drawing titled() {
        return new Drawing().setTitle("t");
    }

    static Drawing full() {
        Caption bold = new Caption().setContent(List.of(new CaptionContent.Size(new BigDecimal("1.5"))));
        return new Drawing()
                .setTitle("Caf\u00e9 <&> \r\n \ud83d\ude00")
                .setOtherAttributes(Map.of(new QName("urn:other", "mark"), "\"x\""))
                .setPriceNil(true)
                .setData(new byte[] {1, 2, 3})
                .setFormat(new QName("urn:formats", "png"))
                .setShape(List.of(
                        new Circle().setColour("red").setRadius((short) 200),
                        DrawingContract.arrow().named(new Stroke())))
                .setCaption(new Caption()
                        .setContent(List.of(new CaptionContent.Text("see "), new CaptionContent.Bold(bold))))
                .setLayer(List.of(new Layer().setPoint(List.of(1, 2))))
                .setExtras(
                        new DrawingExtras().setAny(List.of(AnyXml.parse("<note xmlns='urn:notes' by='me'>hi</note>"))));
    }
}
