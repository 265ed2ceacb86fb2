package io.github.xsdtwin.bench;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** The generated assembler of any root. */
final class TwinCodec implements Codec {
    private static final int RAISED = 1_000_000;

    private final Assembler<RootElement> assembler;

    @SuppressWarnings("unchecked")
    TwinCodec(Path contract, Limits limits) throws ReflectiveOperationException, IOException {
        Assembler<RootElement> plain = (Assembler<RootElement>) Codec.loader(contract.resolve(JavaBuilder.TWIN))
                .loadClass(JavaBuilder.TWIN + ".BenchContract")
                .getMethod("anyRoot")
                .invoke(null);
        assembler = switch (limits) {
            case DEFAULT -> plain;
            case RAISED ->
                plain.with(ReadOptions.STRICT.withMaxDepth(RAISED).withMaxAttributes(RAISED))
                        .with(WriteOptions.COMPACT.withMaxDepth(RAISED));
            case SMALL -> plain.with(ReadOptions.STRICT.withMaxDocumentSize(500_000));
        };
    }

    @Override
    public Object read(byte[] document) {
        return assembler.read(document);
    }

    @Override
    public void write(Object value, OutputStream target) {
        assembler.write((RootElement) value, target);
    }
}
