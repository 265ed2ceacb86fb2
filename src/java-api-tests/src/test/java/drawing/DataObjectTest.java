package drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DataObjectTest {
    @Test
    void aCopyIsEqualAndSharesNothingMutable() {
        Drawing original = Drawings.full();
        Drawing copy = original.copy();
        assertThat(copy).isEqualTo(original).hasSameHashCodeAs(original);

        copy.getData()[0] = 9;
        copy.getLayer().get(0).getPoint().add(3);
        ((CaptionContent.Bold) copy.getCaption().getContent().get(1))
                .value()
                .getContent()
                .clear();
        copy.getExtras().getAny().get(0).setTextContent("changed");
        copy.getOtherAttributes().clear();
        copy.getShape().get(1).setElementName(null);
        assertThat(original).isEqualTo(Drawings.full());
    }

    @Test
    void everyKindOfMemberCountsForEquality() {
        List<Consumer<Drawing>> changes = List.of(
                drawing -> drawing.getData()[0] = 9,
                drawing -> drawing.setPriceNil(false),
                drawing -> drawing.setWidth(Width.parse("auto")),
                drawing -> drawing.getLayer().get(0).getPoint().add(3),
                drawing -> drawing.getCaption().getContent().remove(0),
                drawing -> drawing.getExtras().getAny().get(0).setAttribute("new", "1"),
                drawing -> drawing.getOtherAttributes().clear(),
                drawing ->
                        DrawingContract.line().named((Stroke) drawing.getShape().get(1)));
        for (Consumer<Drawing> change : changes) {
            Drawing changed = Drawings.full();
            change.accept(changed);
            assertThat(changed).isNotEqualTo(Drawings.full());
        }
        assertThat(new RedStamp()).isNotEqualTo(new Stamp());
    }

    @Test
    void anUnusedListAndADecimalsScaleDoNot() {
        Drawing used = new Drawing().setScale(new BigDecimal("1.50"));
        used.getLayer().clear();
        assertThat(used)
                .isEqualTo(new Drawing().setScale(new BigDecimal("1.5")))
                .hasSameHashCodeAs(new Drawing().setScale(new BigDecimal("1.500")));
        assertThat(new CaptionContent.Size(new BigDecimal("2.0")))
                .isEqualTo(new CaptionContent.Size(new BigDecimal("2")));
    }

    @Test
    void theTextShowsWhatIsSetOnOneLine() {
        Drawing drawing = new Drawing()
                .setTitle("a\nb")
                .setPriceNil(true)
                .setShape(List.of(DrawingContract.arrow().named(new Stroke())));
        assertThat(drawing).hasToString("Drawing{version=\"2\", title=\"a\\nb\", price=nil, shape=[arrow:Stroke{}]}");
    }

    @Test
    void aCycleCanBePrintedAndCopied() {
        Layer layer = new Layer();
        Layer copy = layer.setLayerElement(layer).copy();
        assertThat(layer).hasToString("Layer{layerElement=Layer{...}}");
        assertThat(copy.getLayerElement()).isSameAs(copy).isNotSameAs(layer);
    }

    @Test
    void defaultsComeFromTheGetterAndStayAbsent() {
        assertThat(new Drawing().getWidth().asToken()).isEqualTo("auto");
        assertThat(new Drawing().hasWidth()).isFalse();
        assertThat(new Stamp().getInk()).isNull();
        assertThat(new RedStamp().getInk()).isEqualTo("red");
        assertThat(new RedStamp().setInk("pink").getInk()).isEqualTo("pink");
        assertThat(DrawingContract.stamp().toXml(new RedStamp())).doesNotContain("ink=");
    }

    @Test
    void aValueAndTheNilFlagClearEachOther() {
        Drawing drawing = new Drawing().setPriceNil(true).setPrice(new Price(BigDecimal.ONE));
        assertThat(drawing.isPriceNil()).isFalse();
        assertThat(drawing.setPriceNil(true).getPrice()).isNull();
    }

    @Test
    void aUnionShowsItsTextAsEachMember() {
        assertThat(Width.parse(" 07 ").asInt()).isEqualTo(7);
        assertThat(Width.parse(" 07 ").text()).isEqualTo("07");
        assertThat(Width.ofToken("wide").asInt()).isNull();
    }
}
