package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The W3C XML conformance suite. It belongs to others and so is only in {@code ../shared}; without it this is skipped. */
class XmlConformanceTest {
    private static final Path SUITE = Checkout.HOME
            .resolve(System.getProperty("xsdtwin.shared", "../shared"))
            .resolve("xmlconf");

    @Test
    void bothReadersGiveEveryVerdictWithTheSameValuesOrMessage() throws IOException {
        assumeTrue(Files.isDirectory(SUITE), "../shared is not there");
        List<String> lines = Files.readAllLines(SUITE.resolve("verdicts.tsv"));
        assertThat(lines).hasSizeGreaterThan(1042);
        SoftAssertions softly = new SoftAssertions();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            String document = Base64.getEncoder().encodeToString(Files.readAllBytes(SUITE.resolve(cells[0])));
            String java = JavaTwin.INSTANCE.ask("parse", document);
            softly.assertThat(java).as(line).startsWith(cells[1].equals("accept") ? "<" : "!Syntax ");
            softly.assertThat(CSharpTwin.INSTANCE.ask("parse", document))
                    .as(line)
                    .isEqualTo(java);
        }
        softly.assertAll();
    }
}
