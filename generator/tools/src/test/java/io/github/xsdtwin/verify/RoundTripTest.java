package io.github.xsdtwin.verify;

import static io.github.xsdtwin.verify.RoundTripResult.Status.KEPT;
import static io.github.xsdtwin.verify.RoundTripResult.Status.LOST;
import static io.github.xsdtwin.verify.RoundTripResult.Status.NOT_RUN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.xsd.InlineSchemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
    @Test
    void theLegThatChangesAValueIsBlamedAndItsCopyKept(@TempDir Path folder) throws IOException {
        TypedDocuments documents = new TypedDocuments(InlineSchemas.load("<xs:element name='r' type='xs:decimal'/>"));
        Path file = Files.writeString(folder.resolve("a.xml"), "<r xmlns='urn:t'>1.250</r>");
        List<Leg> legs = List.of(replacing("1.250", "1.25"), replacing("1.25", "1.3"), replacing("1.3", "1.25"));
        List<String> copies = new ArrayList<>();

        RoundTripResult verdict = new RoundTrip(documents, legs, new Diagnostics())
                .run(new Document("a.xml", file, file.getFileName()), copy -> copies.add(new String(copy, UTF_8)));

        assertThat(verdict.legs()).containsExactly(KEPT, LOST, NOT_RUN);
        assertThat(verdict.detail()).isEqualTo("/r: \"1.250\" became \"1.3\"");
        assertThat(copies).containsExactly("<r xmlns='urn:t'>1.3</r>");
    }

    @Test
    void theSecondLegAlsoReadsTheOriginal(@TempDir Path folder) throws IOException {
        TypedDocuments documents = new TypedDocuments(InlineSchemas.load("<xs:element name='r' type='xs:decimal'/>"));
        Path file = Files.writeString(folder.resolve("a.xml"), "<r xmlns='urn:t'>+1</r>");
        List<Leg> legs = List.of(replacing("+1", "1"), replacing("+1", "-1"), replacing("+1", "1"));

        RoundTripResult verdict = new RoundTrip(documents, legs, new Diagnostics())
                .run(new Document("a.xml", file, file.getFileName()), copy -> {});

        assertThat(verdict.legs()).containsExactly(KEPT, LOST, NOT_RUN);
        assertThat(verdict.detail()).isEqualTo("/r: \"+1\" became \"-1\" (reading the original)");
    }

    private static Leg replacing(String from, String to) {
        return document -> new String(document, UTF_8).replace(from, to).getBytes(UTF_8);
    }
}
