package drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdtwin.runtime.ChildStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamingTest {
    private static final ChildStream<Drawing, Integer> POINTS = Drawings.XML.children("layer/point", Integer.class);

    @Test
    void handsOverEachChildWithItsParentsAndKeepsTheRest() {
        String xml = Drawings.document(
                "<d:layer name='a'><d:point>1</d:point><d:layer><d:point>9</d:point></d:layer></d:layer><d:layer name='b'><d:point>2</d:point></d:layer>");
        List<String> seen = new ArrayList<>();
        Drawing rest = POINTS.read(
                new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
                (point, parents) -> seen.add(parents.nearest(Drawing.class).getTitle()
                        + parents.nearest(Layer.class).getName()
                        + point));
        assertThat(seen).containsExactly("ta1", "tb2");
        assertThat(rest.getLayer())
                .containsExactly(
                        new Layer().setName("a").setLayerElement(new Layer().setPoint(List.of(9))),
                        new Layer().setName("b"));
    }

    @Test
    void writesTheChildrenIntoTheLastParentAndLeavesTheRootAlone() {
        Drawing root = Drawings.titled().setLayer(List.of(new Layer(), new Layer().setPoint(List.of(1))));
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        POINTS.write(root, List.of(2, 3), stream);
        assertThat(Drawings.XML.read(stream.toByteArray()).getLayer())
                .containsExactly(new Layer(), new Layer().setPoint(List.of(1, 2, 3)));
        assertThat(root.getLayer().get(1).getPoint()).containsExactly(1);
    }

    @Test
    void aWrongPathIsRefusedAtOnce() {
        assertThatThrownBy(() -> Drawings.XML.children("layer/dot", Integer.class))
                .hasMessage("in Layer: expected element point or layer, found element dot");
        assertThatThrownBy(() -> Drawings.XML.children("title", String.class))
                .hasMessage("the element at title does not repeat");
        assertThatThrownBy(() -> Drawings.XML.children("shape", Circle.class))
                .hasMessage("the list at shape holds Shape, not Circle");
    }
}
