package io.github.xsdtwin.runtime;

import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.UsedPrefixes;
import io.github.xsdtwin.runtime.internal.table.ValueCopies;
import io.github.xsdtwin.runtime.internal.table.ValueEquality;
import io.github.xsdtwin.runtime.internal.table.ValueText;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated class: equality by value, a readable text and a deep copy. Like any mutable bean, an
 * instance needs a lock if threads change it or call the getters of its lists.
 */
public abstract class DataObject {
    /**
     * The element name, nil flag and {@code xsi:type} marks. Few instances have any, so they share one field that is
     * usually null.
     */
    private record Marks(@Nullable QName elementName, boolean nil, List<XsiTypeMark> types) {
        static final Marks NONE = new Marks(null, false, List.of());
    }

    private @Nullable Marks marks;

    /** For generated classes. */
    protected DataObject() {}

    /** For the runtime: the description of the generated class. */
    public abstract ComplexType<?> xmlBinding();

    /** The member of a substitution group that this is written as, or null where its type decides that. */
    public final @Nullable QName getElementName() {
        return marks().elementName();
    }

    /** Chooses among the members of a substitution group; {@link Assembler#named} does the same without a name. */
    public final void setElementName(@Nullable QName name) {
        marks = new Marks(name, isXsiNil(), getXsiTypeMarks());
    }

    /** Whether this stands for a nil element, which has attributes but no content. */
    public final boolean isXsiNil() {
        return marks().nil();
    }

    /** Makes this stand for a nil element with attributes. For one with none, null is enough. */
    public final void setXsiNil(boolean nil) {
        marks = new Marks(getElementName(), nil, getXsiTypeMarks());
    }

    /** The {@code xsi:type} attributes that children of a simple type had when they were read. Unmodifiable. */
    public final List<XsiTypeMark> getXsiTypeMarks() {
        return marks().types();
    }

    /** Replaces the {@code xsi:type} attributes of children of a simple type. */
    public final void setXsiTypeMarks(List<XsiTypeMark> types) {
        marks = new Marks(getElementName(), isXsiNil(), UsedPrefixes.replaceMarks(getXsiTypeMarks(), types));
    }

    private Marks marks() {
        return marks == null ? Marks.NONE : marks;
    }

    /** A copy that shares nothing mutable with this one. */
    public DataObject copy() {
        return ValueCopies.deep(this);
    }

    /**
     * Whether the other is of the same type and has equal members. Decimals are compared by value, arrays by content,
     * and DOM nodes without regard to prefixes. An absent attribute differs from one that is set to its default.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataObject that
                && marks().equals(that.marks())
                && ValueEquality.sameMembers(this, that);
    }

    @Override
    public int hashCode() {
        return ValueEquality.hashMembers(this);
    }

    /** The members that are set, such as {@code OrderItem{sku="W-1", quantity=2}}. */
    @Override
    public String toString() {
        return ValueText.of(this);
    }
}
