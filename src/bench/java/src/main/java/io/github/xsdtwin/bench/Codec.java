package io.github.xsdtwin.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** One library, set up for one contract, with all that it can reuse made beforehand. */
interface Codec {
    Object read(byte[] document) throws Exception;

    void write(Object value, OutputStream target) throws Exception;

    /** For the generated classes of one contract. All contracts share the library's own classes. */
    static ClassLoader loader(Path classes) throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Codec.class.getClassLoader());
    }
}
