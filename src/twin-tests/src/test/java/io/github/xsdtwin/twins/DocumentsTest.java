package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Both readers and writers against the same documents. */
class DocumentsTest {
    private static String withoutPlaces(String answer) {
        return answer.replaceAll(" \\(line \\d+, column \\d+\\)", "");
    }

    @BothTwins
    void everyWayInGivesTheSameCopy(Twin twin) throws IOException {
        String expected =
                Files.readString(Checkout.DATA.resolve("depot-copy.xml")).strip();
        for (String how :
                List.of("string", "bytes", "stream", "reader", "dom", "copy", "validating", "validate", "lenient")) {
            assertThat(twin.ask("read", how + " indented", Depot.sample()))
                    .as(how)
                    .isEqualTo(expected);
        }
    }

    @BothTwins
    void everyKindOfPrimitiveKeepsItsValue(Twin twin) {
        String gauge = """
                <depot:G xmlns:depot="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
                xsi:type="depot:Gauge" sealed="false" drift="-0"><depot:Low>-128</depot:Low>\
                <depot:High>255</depot:High><depot:Step>0.1</depot:Step><depot:On>true</depot:On>\
                <depot:Reading at="-9223372036854775808">0.30000000000000004</depot:Reading></depot:G>""";
        assertThat(twin.ask("read", "copy", gauge)).isEqualTo(gauge);
        assertThat(twin.ask("read", "", gauge.replace(">255<", "> 256 <")))
                .startsWith("!Data /G/High: expected an xs:unsignedByte from 0 to 255, found \"256\"");
    }

    @BothTwins
    void badDocumentsGiveThePathAndTheSameWords(Twin twin) throws IOException {
        SoftAssertions softly = new SoftAssertions();
        for (List<String> row : Table.rows("bad-documents.tsv")) {
            String document = row.get(1).startsWith("=") ? row.get(1).substring(1) : Depot.with(row.get(1));
            String answer =
                    withoutPlaces(twin.ask("read", row.get(0), document)).replaceAll("<Depot[^>]*>|</Depot>", "");
            String expected = String.join("\n", row.subList(2, row.size()));
            if (expected.endsWith("...")) {
                softly.assertThat(answer).as(row.get(1)).startsWith(expected.replace("...", ""));
            } else {
                softly.assertThat(answer).as(row.get(1)).isEqualTo(expected);
            }
        }
        softly.assertAll();
    }

    /** The first piece is still in the tokenizer's buffer when it comes upon the second. */
    @BothTwins
    void aTextInPiecesIsOneValue(Twin twin) {
        for (String first : List.of("", "one", "\n  ", "long ".repeat(3000))) {
            for (String second : List.of("<!--xx-->two", "<![CDATA[two]]>", "<?p?>two", "<?p xx?>two", "&#116;wo")) {
                for (String how : List.of("bytes", "stream", "reader")) {
                    assertThat(twin.ask("read", how, Depot.named(first + second)))
                            .as("%s %s", how, second)
                            .isEqualTo(Depot.named(first + "two"));
                }
            }
        }
    }

    @BothTwins
    void anAttachmentOfAnyLengthIsKept(Twin twin) {
        Random random = new Random(3);
        for (int length : new int[] {1, 2, 3, 767, 768, 769, 3071, 3072, 3073, 100_000}) {
            byte[] seal = new byte[length];
            random.nextBytes(seal);
            String document = Depot.with("<Name/><Crates><Crate id=\"1\"><Quantity>1</Quantity><Seal>"
                    + Base64.getEncoder().encodeToString(seal) + "</Seal></Crate></Crates>");
            assertThat(twin.ask("read", "bytes", document)).isEqualTo(document);
        }
    }

    @BothTwins
    void theLineAndColumnAreThoseOfTheTag(Twin twin) {
        String declaration = "\n<?xml version='1.0'?>";
        assertThat(twin.ask("read", "", declaration + "<Count xmlns='urn:depot' odd=''/>"))
                .endsWith("(line 2, column 22)");
        assertThat(twin.ask("read", "", declaration + Depot.with("\r\n<Name/>\n  <Odd/>")))
                .endsWith("(line 4, column 3)");
        assertThat(twin.ask("read", "", Depot.with("<Name/>\n<Level>x</Level>")))
                .endsWith("(line 2, column 9)");
    }

    /** With more effort it also comes upon the differences between the tokenizers that docs/runtime.md lists. */
    @Test
    void mutatedDocumentsGetTheSameAnswerAndNoForeignException() throws IOException {
        Random random = new Random(5);
        String sample = Depot.sample();
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < Seeds.count(1500); i++) {
            String how = List.of("bytes", "bytes lenient", "stream lenient copy", "bytes validating")
                    .get(i % 4);
            String document = Mutations.of(sample, "<>/&;:=\"' !-?[]019.eExsN\n\0\u00c3\u00ff", random);
            String java = JavaTwin.INSTANCE.ask("read", how, document);
            String csharp = CSharpTwin.INSTANCE.ask("read", how, document);
            String mutant = how + " " + Table.escape(document);
            softly.assertThat(List.of(java, csharp)).as("%s", mutant).noneMatch(answer -> answer.startsWith("CRASH"));
            // The platforms' validators word their own faults, and each comes upon one at its own time.
            if ((java + csharp).contains("not valid by the schema")) {
                softly.assertThat(csharp.charAt(0))
                        .as("%s\n%s\n%s", mutant, java, csharp)
                        .isEqualTo(java.charAt(0));
            } else {
                softly.assertThat(csharp).as("%s", mutant).isEqualTo(java);
            }
        }
        softly.assertAll();
    }
}
