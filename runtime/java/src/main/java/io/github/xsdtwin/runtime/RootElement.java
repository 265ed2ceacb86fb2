package io.github.xsdtwin.runtime;

import io.github.xsdtwin.runtime.internal.table.ValueEquality;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A document of any of a contract's roots.
 *
 * @param name that of the root element
 * @param value a generated object, a simple value or a DOM element; null for a nil root of a simple type
 * @param mark the {@code xsi:type} of a root of a simple type, if it has one
 */
public record RootElement(
        QName name, @Nullable Object value, @Nullable XsiTypeMark mark) {
    /** A root with no mark. */
    public RootElement(QName name, @Nullable Object value) {
        this(name, value, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RootElement that
                && name.equals(that.name)
                && ValueEquality.same(value, that.value)
                && Objects.equals(mark, that.mark);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + ValueEquality.hash(value);
    }
}
