package io.github.xsdtwin.runtime.internal.parse;

/** An entity that the DOCTYPE declares. */
final class Entity {
    private static final byte[] NONE = {};

    final String name;

    /** The replacement text, followed by zeros. */
    final byte[] text;

    /** The length of that text; -1 for an external entity. */
    final int length;

    /** Whether it is being expanded. */
    boolean isOpen;

    Entity(String name, ByteText replacement) {
        this.name = name;
        text = replacement.copy();
        length = replacement.length;
    }

    /** An external entity, which is never read. */
    Entity(String name) {
        this.name = name;
        text = NONE;
        length = -1;
    }
}
