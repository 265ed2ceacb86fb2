package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the usual values of one member, and leaves the others to {@link ContentWriter}. A step gathers all that it
 * needs, because following references from the field takes longer than writing most values. Each kind is a class, so that
 * the JIT compiler makes a small unit of each, with a profile of its own.
 */
abstract class Step {
    final Field field;

    /** The member's bit in a set of the first 64. */
    final long bit;

    /** Whether null may have to be written, as nil or as an empty wrapper. */
    private final boolean writesNull;

    private final ComplexType<DataObject> owner;
    private final int index;
    private final boolean unboxed;
    private final @Nullable XmlName name;

    /** A cache. The race between threads is harmless, because a tag's fields are final. */
    private @Nullable Tag tag;

    Step(Field field, @Nullable XmlName name) {
        this.field = field;
        this.name = name;
        bit = 1L << field.position;
        writesNull = field.required && field instanceof Field.Child && field.max == 1;
        owner = field.owner;
        index = field.index;
        unboxed = field.primitive != null;
    }

    static Step of(Field field) {
        if (field instanceof Field.Attribute attribute) {
            return new AttributeStep(attribute);
        } else if (!(field instanceof Field.Child child)) {
            return new General(field);
        } else if (child.element instanceof Declaration.Wrapper wrapper) {
            ElementStep entry = field.max == 1 ? ElementStep.of(field, wrapper.item) : null;
            return entry == null ? new General(field) : new ListStep(field, wrapper.name, entry);
        } else {
            ElementStep one = ElementStep.of(field, child.element);
            return one == null ? new General(field) : field.max == 1 ? one : new ListStep(field, null, one);
        }
    }

    /** Writes the member of an object, and returns whether it is present. */
    final boolean writeFrom(ElementWriter writer, DataObject source) {
        Object value = unboxed ? source : owner.get(source, index);
        if (value == null) {
            return writesNull && writer.content.writeMember(field, null, null);
        }
        // Testing for the commonest kind spares it a virtual call.
        return this instanceof ElementStep.OfString string ? string.write(writer, value, 0) : write(writer, value, 0);
    }

    /**
     * Writes a value, and returns whether the member is present.
     *
     * @param value what is stored or, so that a primitive needs no box, the object that holds it
     * @param position that of an entry in its list, from 1; otherwise 0
     */
    abstract boolean write(ElementWriter writer, Object value, long position);

    /** The name as it is written, or null if its namespace has to be declared first. */
    final @Nullable Tag tagIn(NamespaceScope scope) {
        Tag known = tag;
        return known != null && known.isFor(scope) ? known : lookUp(scope);
    }

    private @Nullable Tag lookUp(NamespaceScope scope) {
        Tag found = Objects.requireNonNull(name).tagIn(scope, field instanceof Field.Attribute);
        if (tag == null && found != null && found.isFor(scope)) {
            tag = found;
        }
        return found;
    }

    /** A wildcard, an ordered list, or an element whose every value needs a closer look. */
    private static final class General extends Step {
        General(Field field) {
            super(field, null);
        }

        @Override
        boolean write(ElementWriter writer, Object value, long position) {
            return writer.content.writeMember(field, value, null);
        }
    }
}
