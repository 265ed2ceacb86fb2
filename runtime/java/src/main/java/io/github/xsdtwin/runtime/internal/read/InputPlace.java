package io.github.xsdtwin.runtime.internal.read;

import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** A line and column in the document, counted from 1; both are 0 where the reader does not know them. */
record InputPlace(int line, int column) {
    /** From a place of the tokenizer, which has not seen the prolog. */
    static InputPlace of(@Nullable Location at, @Nullable Prolog prolog) {
        if (at == null || at.getLineNumber() < 1) {
            return new InputPlace(0, 0);
        }
        int line = at.getLineNumber();
        int column = Math.max(1, at.getColumnNumber());
        return prolog == null
                ? new InputPlace(line, column)
                : new InputPlace(line + prolog.lines(), line == 1 ? column + prolog.columns() : column);
    }
}
