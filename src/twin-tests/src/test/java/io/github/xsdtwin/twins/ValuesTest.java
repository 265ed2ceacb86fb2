package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Both value layers against the same tables of texts. */
class ValuesTest {
    @BothTwins
    void readsAndSpellsTheTable(Twin twin) throws IOException {
        SoftAssertions softly = new SoftAssertions();
        for (List<String> row : Table.rows("values.tsv")) {
            String expected = row.get(twin instanceof CSharpTwin ? row.size() - 1 : 2);
            softly.assertThat(twin.ask("value", row.get(0), row.get(1)))
                    .as("%s", row)
                    .isEqualTo(expected);
        }
        softly.assertAll();
    }

    @BothTwins
    void comparesByValue(Twin twin) throws IOException {
        for (List<String> row : Table.rows("equality.tsv")) {
            assertThat(twin.ask("equal", row.get(0), row.get(1), row.get(2)))
                    .as("%s", row)
                    .isEqualTo(row.get(3));
        }
    }

    @Test
    void csharpConvertsDatesWithoutTheMachinesZone() throws IOException {
        for (List<String> row : Table.rows("conversions.tsv")) {
            assertThat(CSharpTwin.INSTANCE.ask("convert", row.get(0), row.get(1)))
                    .as("%s", row)
                    .isEqualTo(row.get(2));
        }
    }

    @Test
    void mutatedTextsGetTheSameAnswerAndNoForeignException() throws IOException {
        Random random = new Random(3);
        for (List<String> row : Table.rows("values.tsv")) {
            // The ranges of the platforms' own types differ.
            boolean mayDiffer = row.get(0).startsWith("PLATFORM")
                    || (row.get(0).endsWith("DECIMAL") && row.get(1).length() > 20);
            for (int i = 0; i < Seeds.count(25); i++) {
                String text = Mutations.of(row.get(1), "0123456789+-.:eETZPS=A{} \n\0\u0661\ud83d", random);
                String java = JavaTwin.INSTANCE.ask("value", row.get(0), text);
                String csharp = CSharpTwin.INSTANCE.ask("value", row.get(0), text);
                assertThat(List.of(java, csharp))
                        .as("%s %s", row.get(0), text)
                        .noneMatch(answer -> answer.startsWith("CRASH"));
                if (!mayDiffer) {
                    assertThat(csharp).as("%s %s", row.get(0), text).isEqualTo(java);
                }
            }
        }
    }
}
