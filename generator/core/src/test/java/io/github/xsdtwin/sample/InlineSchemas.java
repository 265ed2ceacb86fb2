package io.github.xsdtwin.sample;

import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.toolchain.ScratchFolder;
import io.github.xsdtwin.xsd.SchemaLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Loads definitions that a test writes in place, in the namespace {@code urn:t}. */
public final class InlineSchemas {
    private InlineSchemas() {}

    public static String text(String definitions) {
        return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:t' xmlns='urn:t'"
                + " xmlns:t='urn:t' elementFormDefault='qualified'>\n" + definitions + "</xs:schema>";
    }

    public static SchemaSet load(String definitions) {
        try (ScratchFolder folder = ScratchFolder.create()) {
            Path file = Files.writeString(folder.path().resolve("t.xsd"), text(definitions));
            return SchemaLoader.load(List.of(file), List.of(), new Diagnostics())
                    .schemas();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
