package io.github.xsdtwin.model;

/**
 * A generated type.
 *
 * @param namespace the XML namespace, which decides the package
 * @param name ASCII, the same in every language, and unique in its package even where case is ignored
 */
public record ClassRef(String namespace, String name) {
    // Written out, since the methods that a record gets are slow until they are compiled, and this one is a common key.
    @Override
    public boolean equals(Object other) {
        return other instanceof ClassRef that && name.equals(that.name) && namespace.equals(that.namespace);
    }

    @Override
    public int hashCode() {
        return 31 * namespace.hashCode() + name.hashCode();
    }
}
