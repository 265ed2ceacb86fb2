package io.github.xsdtwin.runtime.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value of a union type. It keeps its text, and two of one class are equal when their texts are. */
public abstract class UnionValue {
    final UnionText content;

    protected UnionValue(UnionText content) {
        this.content = Objects.requireNonNull(content, "content");
    }

    /** The text that stands for it in XML. */
    public final String text() {
        return content.text;
    }

    /** The text as a value of one member, or null if it is none. */
    protected final <V> @Nullable V view(SimpleType<V> member) {
        return content.as(member);
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each subclass is a type of its own.
    public final boolean equals(@Nullable Object other) {
        return other != null
                && other.getClass() == getClass()
                && content.key().equals(((UnionValue) other).content.key());
    }

    @Override
    public final int hashCode() {
        return content.key().hashCode();
    }

    @Override
    public final String toString() {
        return content.text;
    }
}
