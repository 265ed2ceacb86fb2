package io.github.xsdtwin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DescribeCommandTest {
    private static final Path HOME = Path.of(System.getProperty("xsdtwin.home"));
    private static final Path SCHEMA = HOME.resolve("schemas/fulfillment.xsd");

    @Test
    void printsWhatTheManualShows() throws IOException {
        List<String> shown = Files.readAllLines(HOME.resolve("docs/mapping.md")).stream()
                .dropWhile(line -> !line.equals("..."))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .toList();

        Run run = Run.of("describe", SCHEMA);

        assertThat(run.code()).isZero();
        assertThat(run.out().lines()).containsSubsequence(shown);
    }

    @Test
    void drawsWhatARootReaches() {
        Run run = Run.of("describe", SCHEMA, "--format", "mermaid", "--root", "FulfillmentRecord");

        assertThat(run.code()).isZero();
        assertThat(run.out())
                .startsWith("classDiagram\n")
                .contains("class FulfillmentRecord")
                .doesNotContain("CustomerOrder");
    }
}
