package io.github.xsdtwin.runtime;

import org.jspecify.annotations.Nullable;

/** An entry of an ordered list: one of several elements, or a run of text in mixed content. */
public interface Item {
    /** What it holds; null for a nil element. */
    @Nullable
    Object value();
}
