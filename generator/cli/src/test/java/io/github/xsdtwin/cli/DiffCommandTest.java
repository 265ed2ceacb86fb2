package io.github.xsdtwin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
    @TempDir
    Path folder;

    private Path schema(String name, String type) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve(name)).resolve("order.xsd"),
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='count' type='xs:" + type
                        + "'/></xs:schema>");
    }

    @ParameterizedTest
    @CsvSource({
        "int, long, '', 0",
        "long, int, '', 1",
        "long, int, --require=forward, 0",
        "int, long, --require=full, 1",
        "int, long, --require=backward --require=source, 1",
        "string, token, '--require=full,source', 0",
        "int, long, --require=sideways, 2",
        "int, nothing, '', 2"
    })
    void theRequirementsDecideTheExitCode(String old, String now, String options, int code) throws IOException {
        Stream<Object> sides =
                Stream.of("diff", schema("old", old), schema("new", now).getParent());

        Run run = Run.of(Stream.concat(sides, Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());

        assertThat(run.code()).as(run.out() + run.err()).isEqualTo(code);
    }

    @Test
    void aBreakIsShownAndThenWaived() throws IOException {
        Path old = schema("old", "short");
        Path now = schema("new", "byte");

        Run broken = Run.of("diff", old, now, "--witness-out", folder.resolve("out"));

        Matcher found = Pattern.compile("witness: (.*)\n +fingerprint: (.*)").matcher(broken.out());
        assertThat(found.find()).as(broken.out()).isTrue();
        assertThat(Path.of(found.group(1)))
                .hasParentRaw(folder.resolve("out/backward"))
                .content()
                .contains("<count>");
        Path waivers = Files.writeString(
                folder.resolve("waivers.xml"),
                "<waivers version='1'><waiver fingerprint='" + found.group(2)
                        + "' reason='Counts are small.'/></waivers>");

        Run waived = Run.of("diff", old, now, "--waivers", waivers, "--format", "json");
        assertThat(waived.code()).isZero();
        assertThat(waived.out()).contains("\"waived\": \"Counts are small.\"");
        assertThat(Run.of("diff", now, now, "--waivers", waivers).out()).contains("[unused-waiver]");
    }

    @Test
    void eachSideCanHaveItsOwnCatalog() throws IOException {
        Path main = Files.writeString(
                folder.resolve("main.xsd"),
                "<schema xmlns='http://www.w3.org/2001/XMLSchema'><include schemaLocation='urn:part'/></schema>");
        String catalog = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
                + "<system systemId='urn:part' uri='order.xsd'/></catalog>";
        Path old = Files.writeString(schema("old", "long").resolveSibling("catalog.xml"), catalog);
        Path now = Files.writeString(schema("new", "int").resolveSibling("catalog.xml"), catalog);

        assertThat(Run.of("diff", main, main, "--catalog", now, "--old-catalog", old)
                        .out())
                .contains("[value-narrowed]");
    }
}
