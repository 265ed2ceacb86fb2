package io.github.xsdtwin.runtime.internal.parse;

import org.jspecify.annotations.Nullable;

/** One namespace declaration. */
public final class NamespaceBinding {
    final String prefix;

    /** That of the element that declares it. */
    final int depth;

    /** The declaration of the same prefix further out. */
    final @Nullable NamespaceBinding hidden;

    String uri;

    /** The prefix and a colon as a word, once it has been cached by that. */
    long key;

    /** Shared by the declarations of the same namespace, once it has been asked for. */
    Bindings.@Nullable Identity identity;

    NamespaceBinding(String prefix, String uri, int depth, @Nullable NamespaceBinding hidden) {
        this.prefix = prefix;
        this.uri = uri;
        this.depth = depth;
        this.hidden = hidden;
    }

    /** Whether it declares the namespace. It then keeps the caller's string, so that the next comparison is quick. */
    @SuppressWarnings("ReferenceEquality")
    public boolean is(String namespace) {
        if (uri == namespace) {
            return true;
        } else if (!uri.equals(namespace)) {
            return false;
        }
        uri = namespace;
        return true;
    }
}
