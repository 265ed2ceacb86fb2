package io.github.xsdtwin.runtime.binding;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.internal.table.Layout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the runtime access to one generated class, without reflection. Members are numbered as they are described. */
public abstract class ComplexType<T extends DataObject> {
    /** Stands for a nil element in {@link #get} and {@link #set} where null stands for an absent one. */
    public static final Object NIL = new Object();

    private final Class<T> valueClass;
    private final Namespaces namespaces;
    private final @Nullable String xmlName;
    private final @Nullable ComplexType<?> base;

    /** Threads may race to build it: they build equal tables, whose fields are final. */
    private @Nullable Layout layout;

    /** The XML name is that of {@code xsi:type}, with its prefix; an anonymous type has none. */
    protected ComplexType(
            Class<T> valueClass, Namespaces namespaces, @Nullable String xmlName, @Nullable ComplexType<?> base) {
        this.valueClass = valueClass;
        this.namespaces = namespaces;
        this.xmlName = xmlName;
        this.base = base;
    }

    /** A new instance, or null if the type is abstract. */
    public @Nullable T create() {
        return null;
    }

    /** Lists the members that the class adds to its base, and those of the base that it narrows. */
    public void describe(Members members) {}

    /** The field of one of the class's own members. A list that was never used may be null. */
    public @Nullable Object get(T source, int member) {
        throw unknown(member);
    }

    /** Of the first 64 own members, a bit for each that is known to be null. It lets a writer pass over many at once. */
    public long unset(T source) {
        return 0;
    }

    /** One term of {@link #unset}. */
    protected static long bit(int member, @Nullable Object value) {
        return value == null ? 1L << member : 0;
    }

    /** Sets the field of one of the class's own members. */
    public void set(T target, int member, @Nullable Object value) {
        throw unknown(member);
    }

    /** {@link #get} with no box, for a member that is stored as a byte, short, int or long. */
    public long getLong(T source, int member) {
        return ((Number) primitive(source, member)).longValue();
    }

    /** {@link #set} with no box, for such a member and a value in its range. */
    public void setLong(T target, int member, long value) {
        Object former = primitive(target, member);
        if (former instanceof Integer) {
            set(target, member, (int) value);
        } else if (former instanceof Short) {
            set(target, member, (short) value);
        } else if (former instanceof Byte) {
            set(target, member, (byte) value);
        } else {
            set(target, member, value);
        }
    }

    /** {@link #get} with no box, for a member that is stored as a float or double. */
    public double getDouble(T source, int member) {
        return ((Number) primitive(source, member)).doubleValue();
    }

    /** {@link #set} with no box, for such a member. */
    public void setDouble(T target, int member, double value) {
        if (primitive(target, member) instanceof Float) {
            set(target, member, (float) value);
        } else {
            set(target, member, value);
        }
    }

    /** {@link #get} with no box, for a member that is stored as a boolean. */
    public boolean getBoolean(T source, int member) {
        return (Boolean) primitive(source, member);
    }

    /** {@link #set} with no box, for such a member. */
    public void setBoolean(T target, int member, boolean value) {
        set(target, member, value);
    }

    /** Code from release 1.0.0 has no accessors for primitives, so those above go through a box by default. */
    private Object primitive(T source, int member) {
        return Objects.requireNonNull(get(source, member));
    }

    /** What {@link #get} and {@link #set} throw for a number that is out of range. */
    protected final IndexOutOfBoundsException unknown(int member) {
        return new IndexOutOfBoundsException(valueClass.getName() + " has no member " + member);
    }

    /** The generated class. */
    public final Class<T> valueClass() {
        return valueClass;
    }

    /** The binding of the superclass, if that is generated too. */
    public final @Nullable ComplexType<?> base() {
        return base;
    }

    /** For the runtime alone. */
    @SuppressWarnings("exports")
    public final Layout layout() {
        Layout known = layout;
        if (known == null) {
            known = Layout.of(this, namespaces, xmlName);
            layout = known;
        }
        return known;
    }
}
