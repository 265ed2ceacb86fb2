package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wildcards with many names, attributes and declarations, which are read, copied, compared and written. */
class LargeDomTest {
    private static String many(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    }

    private static String depot(String attributes, String content) {
        return Depot.with("<Name>n</Name>" + content).replaceFirst(">", attributes + ">");
    }

    private static String declarations(int count) {
        return many(count, i -> " xmlns:p" + (10_000 + i) + "=\"u:" + (10_000 + i) + "\"");
    }

    /** All have one hash code in Java, and they are in alphabetical order. */
    private static String collidingName(int number) {
        return many(14, bit -> (number >> (13 - bit) & 1) == 0 ? "Aa" : "BB");
    }

    private static void assertCopiedExactly(Twin twin, String how, String document) {
        String copy = twin.ask("read", how, document);
        assertThat(copy.equals(document))
                .as(copy.substring(0, Math.min(copy.length(), 500)))
                .isTrue();
    }

    @BothTwins
    void manyNames(Twin twin) {
        assertCopiedExactly(
                twin, "copy", depot("", "<x xmlns=\"u:x\">" + many(100_000, i -> "<n" + i + "/>") + "</x>"));
    }

    @BothTwins
    void manyAttributesWhoseHashesCollide(Twin twin) {
        String attributes = many(9_990, i -> " q1:" + collidingName(i) + "=\"1\"");
        assertCopiedExactly(twin, "copy", depot(" xmlns:q1=\"u:x\"" + attributes, "<q1:e" + attributes + "/>"));
    }

    @BothTwins
    void manyDeclarations(Twin twin) {
        String attributes = many(4_990, i -> " p" + (10_000 + i) + ":a=\"1\"");
        String children = many(4_990, i -> "<p" + (10_000 + i) + ":c" + i + " xmlns:p10000=\"u:0\"/>");
        assertCopiedExactly(
                twin,
                "copy",
                depot("", "<x xmlns=\"u:x\"" + declarations(4_990) + attributes + ">" + children + "</x>"));
    }

    @Test
    void bothMakeUpTheSamePrefixes() {
        String document = depot(declarations(4_990) + many(4_990, i -> " p" + (10_000 + i) + ":a=\"1\""), "");
        String copy = JavaTwin.INSTANCE.ask("read", "copy", document);

        assertThat(copy).contains(" xmlns:q1=\"u:10000\" q1:a=", " xmlns:q4990=\"u:14989\" q4990:a=");
        assertThat(CSharpTwin.INSTANCE.ask("read", "copy", document).equals(copy))
                .isTrue();
    }

    @BothTwins
    void deepNestingNeedsNoStack(Twin twin) {
        String document = depot("", "<x xmlns=\"u:x\">" + "<x>".repeat(50_000) + "</x>".repeat(50_001));

        // The copy is made and compared, and then the writer applies its own limit.
        assertThat(twin.ask("read", "copy depth=60000", document)).startsWith("!Limit /Depot/x[1]/x/");
    }

    @BothTwins
    void anElementDeclaresItsWholeScopeIfThatIsSmall(Twin twin) {
        assertThat(twin.ask("read", "copy", depot(declarations(3), "<p10000:x/>")))
                .isEqualTo(depot("", "<p10000:x" + declarations(3) + "/>"));
    }

    @BothTwins
    void manyElementsDoNotEachRepeatALargeScope(Twin twin) {
        String document = depot(declarations(1_000), "<p10000:x/>".repeat(1_000));

        assertCopiedSize(twin, document, 2);
        assertCopiedSize(twin, depot(declarations(50), "<p10000:x/>".repeat(1_000)), 4);
    }

    private static void assertCopiedSize(Twin twin, String document, int factor) {
        String copy = twin.ask("read", "copy", document);
        assertThat(copy).endsWith("<p10000:x" + declarations(1) + "/></Depot>");
        assertThat(copy.length()).isLessThan(factor * document.length());
    }

    @BothTwins
    void theyKeepWhatTheyMayRelyOn(Twin twin) {
        String rest = " list=\"a p10002\" p10001:a=\"/p10003:b[@p10004:c]\"><p10005:y>p10006:T</p10005:y>"
                + "<y xmlns:inner=\"u:i\">inner:a p10007:*</y></p10000:x>";
        for (String how : List.of("copy", "reader", "dom")) {
            assertThat(twin.ask("read", how, depot(declarations(1_000), "<p10000:x" + rest)))
                    .as(how)
                    .isEqualTo(depot("", "<p10000:x" + declarations(8) + rest));
        }
    }
}
