package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.value.SimpleType;

/** Gives an output the text of a value that it has no encoding of its own for. */
interface ValueSpeller {
    /** The unescaped text, within the limits of a reader. This may declare a namespace on the open start tag. */
    String format(SimpleType<Object> type, Object value);
}
