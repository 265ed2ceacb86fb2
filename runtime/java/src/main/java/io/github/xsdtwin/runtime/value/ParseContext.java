package io.github.xsdtwin.runtime.value;

import org.jspecify.annotations.Nullable;

/** What parsing needs from the document around a value. */
public interface ParseContext {
    /** For text outside any document, where a QName is spelled {@code {namespace}local}. */
    ParseContext DETACHED = new ParseContext() {
        @Override
        public @Nullable String namespaceOf(String prefix) {
            return prefix.isEmpty() ? "" : null;
        }

        @Override
        public int maxNumberLength() {
            return Integer.MAX_VALUE;
        }
    };

    /** The namespace in scope for a prefix, or null. The empty prefix gives the default namespace, or "". */
    @Nullable
    String namespaceOf(String prefix);

    /** The most characters that a number, date or duration may have. */
    int maxNumberLength();
}
