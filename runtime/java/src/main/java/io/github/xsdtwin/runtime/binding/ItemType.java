package io.github.xsdtwin.runtime.binding;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.Item;
import io.github.xsdtwin.runtime.internal.table.ValueEquality;
import org.jspecify.annotations.Nullable;

/** Gives the runtime access to the items of an ordered list. Alternatives are numbered as they are described. */
public abstract class ItemType<T extends Item> {
    private final Class<T> valueClass;
    private final Namespaces namespaces;

    /** Binds the interface that the alternatives implement. */
    protected ItemType(Class<T> valueClass, Namespaces namespaces) {
        this.valueClass = valueClass;
        this.namespaces = namespaces;
    }

    /** Lists the alternatives, each with {@link Member#heldBy}. */
    public void describe(Members members) {}

    /** An item of one alternative. */
    public T create(int member, @Nullable Object value) {
        throw unknown(member);
    }

    /** What {@link #create} throws for a number that is out of range. */
    protected final IndexOutOfBoundsException unknown(int member) {
        return new IndexOutOfBoundsException(valueClass.getName() + " has no alternative " + member);
    }

    /** The interface that the alternatives implement. */
    public final Class<T> valueClass() {
        return valueClass;
    }

    /** What the prefixes in the description stand for. */
    public final Namespaces namespaces() {
        return namespaces;
    }

    /** Equality for items that hold arrays, decimals or DOM nodes, by the rules of {@link DataObject#equals}. */
    public static boolean same(@Nullable Object one, @Nullable Object other) {
        return ValueEquality.same(one, other);
    }

    /** The hash code that goes with {@link #same}. */
    public static int hash(@Nullable Object value) {
        return ValueEquality.hash(value);
    }
}
