package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;

/** Writers copy text in blocks and runs, into buffers that fill up. No edge of those may show in the output. */
class EscapingTest {
    private static final String LEDGER =
            "<L xmlns='urn:depot' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'" + " xsi:type='Ledger'>%s</L>";

    private static final Map<String, String> SPELLINGS = Map.of(
            "<", "&lt;",
            ">", "&gt;",
            "&", "&amp;",
            "\r", "&#xD;",
            "\"", "\"",
            "\u00e9", "\u00e9",
            "\u0141", "\u0141",
            "\ud83d\ude00", "\ud83d\ude00");

    private static void assertSpelled(Twin twin, int before, int after) {
        SPELLINGS.forEach((character, spelling) -> {
            String text = "a".repeat(before) + "%s" + "z".repeat(after);
            assertThat(twin.ask("write", "memo", "", text.formatted(character), LEDGER.formatted("")))
                    .contains(">" + text.formatted(spelling) + "</");
        });
    }

    @BothTwins
    void aCharacterAtEachPlaceOfABlock(Twin twin) {
        for (int before = 0; before < 18; before++) {
            for (int after : new int[] {0, 1, 3, 8}) {
                assertSpelled(twin, before, after);
            }
        }
    }

    @BothTwins
    void aCharacterAtTheEndOfARun(Twin twin) {
        for (int before = 510; before < 514; before++) {
            assertSpelled(twin, before, 600);
        }
    }

    @BothTwins
    void startTagsThatChangeAcrossBuffers(Twin twin) {
        String content =
                "<x:a xmlns:x=\"urn:x\">" + "<x:b/><x:b c=\"\" d=\"1\"/><x:b>e</x:b>".repeat(30_000) + "</x:a>";
        String written = twin.ask("write", "", "", "unused", LEDGER.formatted(content));
        assertThat(written.substring(written.indexOf("<x:b"), written.indexOf("</x:a>")))
                .isEqualTo(content.substring(content.indexOf("<x:b"), content.indexOf("</x:a>")));
    }
}
