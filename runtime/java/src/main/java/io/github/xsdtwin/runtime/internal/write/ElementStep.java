package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.SimpleType;
import org.jspecify.annotations.Nullable;

/**
 * Writes an element that needs no namespace declaration and no attribute of XML Schema. It is named in the element path
 * only when something in it is refused.
 */
abstract class ElementStep extends Step {
    private final Declaration element;

    private ElementStep(Field field, Declaration element) {
        super(field, element.name);
        this.element = element;
    }

    /** Null for an element that has no usual values. */
    static @Nullable ElementStep of(Field field, Declaration element) {
        if (field.primitive != null) {
            return new OfPrimitive(field, element, field.primitive);
        } else if (element instanceof Declaration.Simple simple && simple.type.isText()) {
            return new OfString(field, simple);
        } else if (element.defaultText != null) {
            return null;
        } else if (element instanceof Declaration.Simple simple) {
            return simple.type.hasNames() ? null : new OfValue(field, simple);
        }
        return element instanceof Declaration.Complex complex && !complex.isSubstitutable()
                ? new OfObject(field, complex)
                : null;
    }

    /** Leaves an unusual value to {@link ContentWriter}. */
    final boolean passOn(ElementWriter writer, @Nullable Object value, long position) {
        if (position == 0) {
            return writer.content.writeMember(field, value, null);
        }
        writer.content.writeElement(field, element, value, position - 1, null, null);
        return true;
    }

    static final class OfString extends ElementStep {
        OfString(Field field, Declaration element) {
            super(field, element);
        }

        @Override
        boolean write(ElementWriter writer, Object value, long position) {
            TagWriter tags = writer.tags;
            Tag tag = tagIn(tags.scope);
            if (tag == null || !(value instanceof String text) || text.isEmpty()) {
                return passOn(writer, value, position);
            }
            tags.newLine(0);
            try {
                tags.out.leaf(tag, text);
            } catch (InvalidValueException e) {
                tags.path.enter(tag.local, position);
                throw e;
            }
            return true;
        }
    }

    private static final class OfValue extends ElementStep {
        private final SimpleType<Object> type;

        OfValue(Field field, Declaration.Simple element) {
            super(field, element);
            type = element.type;
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        boolean write(ElementWriter writer, Object value, long position) {
            TagWriter tags = writer.tags;
            Tag tag = tagIn(tags.scope);
            if (tag == null || value == ComplexType.NIL) {
                return passOn(writer, value, position);
            }
            tags.newLine(0);
            try {
                tags.out.startElement(tag);
                tags.out.value(type, value, tags);
                tags.out.endElement(tag);
            } catch (InvalidValueException e) {
                tags.path.enter(tag.local, position);
                throw e;
            }
            return true;
        }
    }

    private static final class OfPrimitive extends ElementStep {
        private final PrimitiveType type;

        OfPrimitive(Field field, Declaration element, PrimitiveType type) {
            super(field, element);
            this.type = type;
        }

        @Override
        boolean write(ElementWriter writer, Object holder, long position) {
            TagWriter tags = writer.tags;
            Tag tag = tagIn(tags.scope);
            if (tag == null) {
                return passOn(writer, field.get((DataObject) holder), position);
            }
            tags.newLine(0);
            try {
                tags.out.startElement(tag);
                tags.out.value(type, field.getBits((DataObject) holder));
                tags.out.endElement(tag);
            } catch (InvalidValueException e) {
                tags.path.enter(tag.local, position);
                throw e;
            }
            return true;
        }
    }

    private static final class OfObject extends ElementStep {
        private final ComplexType<?> type;
        private final Class<?> valueClass;

        /** Found on first use, as types refer to each other. Threads may race, because its fields are final. */
        private @Nullable WritePlan plan;

        OfObject(Field field, Declaration.Complex element) {
            super(field, element);
            type = element.type;
            valueClass = type.valueClass();
        }

        @Override
        boolean write(ElementWriter writer, Object value, long position) {
            TagWriter tags = writer.tags;
            Tag tag = tagIn(tags.scope);
            WritePlan known = plan();
            if (tag == null || value.getClass() != valueClass || !known.isUsual((DataObject) value) || tags.isDeep()) {
                return passOn(writer, value, position);
            }
            tags.newLine(0);
            int level = tags.path.enterUnnamed();
            try {
                known.writeUsual(writer, tag, (DataObject) value);
            } catch (RuntimeException | StackOverflowError e) {
                tags.path.name(level, tag.local, position, value);
                throw e;
            }
            tags.path.leave();
            return true;
        }

        private WritePlan plan() {
            WritePlan known = plan;
            if (known == null) {
                known = WritePlan.of(type.layout());
                plan = known;
            }
            return known;
        }
    }
}
