package io.github.xsdtwin.runtime.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value of an enumeration that is too large for an enum, or open. Two of one class are equal when their texts are. */
public abstract class EnumValue {
    private final String value;

    protected EnumValue(String value) {
        this.value = Objects.requireNonNull(value, "value");
    }

    /** The text that stands for it in XML. */
    public final String value() {
        return value;
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each subclass is a type of its own.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && value.equals(((EnumValue) other).value);
    }

    @Override
    public final int hashCode() {
        return value.hashCode();
    }

    @Override
    public final String toString() {
        return value;
    }
}
