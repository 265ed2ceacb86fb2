package io.github.xsdtwin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SampleCommandTest {
    private static final Path SCHEMA = Path.of(System.getProperty("xsdtwin.home"), "schemas/fulfillment.xsd");

    @Test
    void printsTheDocumentAloneAndTheSameForASeed() {
        Run run = Run.of("sample", SCHEMA, "--root", "FulfillmentRecord", "--seed", 5);

        assertThat(run.code()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("<?xml").endsWith("</FulfillmentRecord>\n");
        assertThat(Run.of("sample", SCHEMA, "--root", "FulfillmentRecord", "--seed", 5))
                .isEqualTo(run);
        assertThat(Run.of("sample", SCHEMA, "--root", "FulfillmentRecord", "--seed", 6))
                .isNotEqualTo(run);
    }

    @Test
    void takesTheFirstOfSeveralRootsAndNamesTheOthers() {
        Run run = Run.of("sample", SCHEMA);

        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("<CustomerOrder ");
        assertThat(run.err()).contains("warning", "--root", "FulfillmentRecord");
    }

    @Test
    void anUnknownRootIsBadUsage() {
        Run run = Run.of("sample", SCHEMA, "--root", "Order");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("CustomerOrder", "[unknown-root]");
    }
}
