package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.AnyXml;
import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.twins.ReaderProbe.Readings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.w3c.dom.Element;

/** The target of {@code src/bin/fuzz}. Jazzer reports whatever is thrown, so a foreign exception needs no check. */
public final class ReaderFuzzer {
    private static final int SEEDS = 500;
    private static final String XML_11_ONLY = "(?s).*expected a character that XML allows, found U\\+00[01].*";
    private static final Assembler<RootElement> LENIENT =
            Depot.CONTRACT.anyRoot().with(ReadOptions.STRICT.lenient(skip -> {}));

    private ReaderFuzzer() {}

    /** Writes the documents to start from into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.writeString(folder.resolve("depot.xml"), Depot.sample());
        for (int seed = 0; seed < SEEDS; seed++) {
            Files.write(folder.resolve(seed + ".xml"), RandomDocument.of(seed));
        }
    }

    /** Checks one input. */
    public static void fuzzerTestOneInput(byte[] document) {
        Readings readings = ReaderProbe.readings("lenient", document.length, document);
        require(readings.streamed().isEmpty(), "an array and a stream differ", readings);
        boolean isWellFormed = !readings.dom().startsWith("!");
        // After a parameter entity, XML lets an undeclared entity stand for nothing, and an assembler does not.
        boolean hasFault =
                readings.typed().startsWith("!Syntax") && !readings.typed().contains("entity that is declared");
        require(!isWellFormed || !hasFault, "only typed reading finds a fault", readings);
        if (isWellFormed) {
            rewriteDom(AnyXml.parse(document), readings);
        }
        if (readings.typed().startsWith(ReaderProbe.UNWRITABLE)) {
            require(readings.typed().matches(XML_11_ONLY), "what was read cannot be written", readings);
        } else if (!readings.typed().startsWith("!")) {
            RootElement value = LENIENT.read(document);
            byte[] written = LENIENT.toBytes(value);
            RootElement copy = Depot.CONTRACT.anyRoot().read(written);
            // The texts around a skipped element of mixed content are two items, and one in the copy.
            boolean hasSkips = readings.typed().contains("element /");
            require(
                    hasSkips ? Arrays.equals(LENIENT.toBytes(copy), written) : copy.equals(value),
                    "the copy differs",
                    readings);
        }
    }

    private static void rewriteDom(Element element, Readings readings) {
        String written;
        try {
            written = AnyXml.toXml(element);
        } catch (XmlException e) {
            require(e.problem().matches(XML_11_ONLY), "the DOM cannot be written: " + e.getMessage(), readings);
            return;
        }
        Element copy = AnyXml.parse(written.getBytes(StandardCharsets.UTF_8));
        require(
                ReaderProbe.values(copy).equals(ReaderProbe.values(element)),
                "the DOM's copy differs: " + written,
                readings);
    }

    private static void require(boolean condition, String problem, Readings readings) {
        if (!condition) {
            throw new AssertionError(problem + "\n" + readings);
        }
    }
}
