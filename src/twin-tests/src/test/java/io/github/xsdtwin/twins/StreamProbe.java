package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.ChildStream;
import io.github.xsdtwin.runtime.Contract;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.namespace.QName;

/**
 * A program that streams many copies of a document's first crate into a file, reads them back, and prints how many
 * were equal to it and whether the rest was. Its counterpart is {@code StreamProbe.cs}.
 */
final class StreamProbe {
    private StreamProbe() {}

    /** Takes the document, the file and the number of copies. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Contract contract = (Contract)
                Class.forName("depot.DepotContract").getMethod("contract").invoke(null);
        copy(contract.assembler(new QName("urn:depot", "Depot")), arguments);
    }

    private static <T> void copy(Assembler<T> assembler, String[] arguments) throws IOException {
        ChildStream<T, DataObject> crates = assembler
                .with(ReadOptions.STRICT.withMaxDocumentSize(1 << 20))
                .children("Crates/Crate", DataObject.class);
        List<DataObject> models = new ArrayList<>();
        long[] equal = {0};
        Path file = Path.of(arguments[1]);
        try (InputStream sample = Files.newInputStream(Path.of(arguments[0]))) {
            T rest = crates.read(sample, crate -> models.add(crate));
            crates.write(rest, Collections.nCopies(Integer.parseInt(arguments[2]), models.get(0)), file);
            try (InputStream copy = Files.newInputStream(file)) {
                T again = crates.read(copy, (crate, parents) -> {
                    boolean named = equal[0] > 0
                            || parents.nearest(DataObject.class).toString().contains("Dock");
                    equal[0] += named && crate.equals(models.get(0)) ? 1 : 0;
                });
                System.out.println(equal[0] + (again.equals(rest) ? " and the rest" : " but not the rest"));
            }
        }
    }
}
