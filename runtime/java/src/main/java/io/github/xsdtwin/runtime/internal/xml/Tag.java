package io.github.xsdtwin.runtime.internal.xml;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A name as it is written, with its bytes encoded beforehand. */
public final class Tag {
    public final String prefix;
    public final String local;
    public final String namespace;

    /** The qualified name in UTF-8. */
    public final byte[] bytes;

    /** The scope in which the prefix is known to be right, if that is one that documents share. */
    final @Nullable NamespaceScope scope;

    public Tag(String prefix, String local, String namespace) {
        this(prefix, local, namespace, null);
    }

    Tag(String prefix, String local, String namespace, @Nullable NamespaceScope scope) {
        this.prefix = prefix;
        this.local = local;
        this.namespace = namespace;
        this.scope = scope;
        bytes = (prefix.isEmpty() ? local : prefix + ':' + local).getBytes(StandardCharsets.UTF_8);
    }
}
