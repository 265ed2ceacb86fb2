package io.github.xsdtwin.bench;

import java.io.OutputStream;

/** One library, set up for one contract, with all that it can reuse made beforehand. */
interface Codec {
    Object read(byte[] document) throws Exception;

    void write(Object value, OutputStream target) throws Exception;
}
