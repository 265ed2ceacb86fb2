package io.github.xsdtwin.bench;

import io.github.xsdtwin.runtime.Assembler;
import io.github.xsdtwin.runtime.RootElement;
import java.io.IOException;
import java.io.OutputStream;

/** The generated assembler of any root, with its default options. */
final class TwinCodec implements Codec {
    private final Assembler<RootElement> assembler;

    @SuppressWarnings("unchecked")
    TwinCodec(Workload workload) throws ReflectiveOperationException, IOException {
        assembler = (Assembler<RootElement>) workload.loader(Workload.TWIN)
                .loadClass(Workload.CONTRACT_CLASS)
                .getMethod("anyRoot")
                .invoke(null);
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
