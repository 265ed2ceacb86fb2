package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.binding.ItemType;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One member of a generated class. */
public abstract sealed class Field {
    /** In the Pascal form. */
    public final String name;

    /** Its place among all the type's fields, the inherited ones first. */
    public final int position;

    /** Whether the class that owns it requires it, which decides how it is stored. */
    public final boolean required;

    /** Above 1 for a list. */
    public final int max;

    final ComplexType<DataObject> owner;
    final int index;

    /** Where a member is kept; a restriction that narrows the member keeps it in the same place. */
    record Slot(String name, int position, boolean required, int max, ComplexType<?> owner, int index) {}

    @SuppressWarnings("unchecked") // A field is only ever applied to instances of its owner.
    private Field(Slot slot) {
        name = slot.name();
        position = slot.position();
        required = slot.required();
        max = slot.max();
        owner = (ComplexType<DataObject>) slot.owner();
        index = slot.index();
    }

    static Field of(Draft draft, Slot slot) {
        return switch (draft.kind) {
            case ATTRIBUTE ->
                new Attribute(slot, Objects.requireNonNull(draft.xmlName), Objects.requireNonNull(draft.simpleType));
            case ANY_ATTRIBUTES -> new AnyAttributes(slot, draft.wildcard);
            case TEXT -> new Text(slot, Objects.requireNonNull(draft.simpleType));
            case ELEMENT -> new Child(slot, draft.declaration());
            case ANY_ELEMENT -> new AnyElement(slot, draft.wildcard);
            case ITEMS -> new Items(slot, List.of(Objects.requireNonNull(draft.itemType)));
        };
    }

    @SuppressWarnings("unchecked") // Generated code keeps a value only in the member of its type.
    static SimpleType<Object> erased(SimpleType<?> type) {
        return (SimpleType<Object>) type;
    }

    final Slot slot() {
        return new Slot(name, position, required, max, owner, index);
    }

    /** What is stored: a value, null, or {@link ComplexType#NIL}. */
    public final @Nullable Object get(DataObject source) {
        return owner.get(source, index);
    }

    public final void set(DataObject target, @Nullable Object value) {
        owner.set(target, index, value);
    }

    /** Whether it is a list or map that is never null for its users, so that an empty one means the same as none. */
    public boolean isLive() {
        return max > 1;
    }

    /** What is stored, with null for a live list or map that is empty. */
    public final @Nullable Object normalized(DataObject source) {
        Object value = get(source);
        boolean empty =
                value instanceof List<?> list ? list.isEmpty() : value instanceof Map<?, ?> map && map.isEmpty();
        return empty && isLive() ? null : value;
    }

    /** How messages name it, such as {@code element Quantity}. */
    public abstract String label();

    /** An attribute. */
    public static final class Attribute extends Field {
        public final XmlName xmlName;
        public final SimpleType<Object> type;

        private Attribute(Slot slot, XmlName xmlName, SimpleType<?> type) {
            super(slot);
            this.xmlName = xmlName;
            this.type = erased(type);
        }

        @Override
        public String label() {
            return "attribute " + xmlName.local;
        }
    }

    /** A map from names to texts, which also holds the namespace declarations that the texts rely on. */
    public static final class AnyAttributes extends Field {
        public final Wildcard wildcard;

        private AnyAttributes(Slot slot, Wildcard wildcard) {
            super(slot);
            this.wildcard = wildcard;
        }

        @Override
        public boolean isLive() {
            return true;
        }

        @Override
        public String label() {
            return "attribute of " + name;
        }
    }

    /** The value of simple content. */
    public static final class Text extends Field {
        public final SimpleType<Object> type;

        private Text(Slot slot, SimpleType<?> type) {
            super(slot);
            this.type = erased(type);
        }

        @Override
        public String label() {
            return "a value";
        }
    }

    /** A child element, or a list of them. */
    public static final class Child extends Field {
        public final Declaration element;

        /** The type of a single element that needs nothing but its two tags around any value; otherwise null. */
        public final @Nullable SimpleType<Object> leafType;

        private Child(Slot slot, Declaration element) {
            super(slot);
            this.element = element;
            leafType = max == 1
                            && element instanceof Declaration.Value value
                            && value.preset == null
                            && !value.type.hasNames()
                    ? value.type
                    : null;
        }

        @Override
        public boolean isLive() {
            return max > 1 || (required && !element.nillable && element instanceof Declaration.Wrapper);
        }

        @Override
        public String label() {
            return "element " + element.name.local;
        }
    }

    /** A DOM element, or a list of them. */
    public static final class AnyElement extends Field {
        public final Wildcard wildcard;

        private AnyElement(Slot slot, Wildcard wildcard) {
            super(slot);
            this.wildcard = wildcard;
        }

        @Override
        public String label() {
            return "an element of " + name;
        }
    }

    /** An ordered list of items. */
    public static final class Items extends Field {
        public final ItemTable table;

        /** The list's own item type, then those that extensions add. */
        final List<ItemType<?>> types;

        Items(Slot slot, List<ItemType<?>> types) {
            super(slot);
            this.types = types;
            table = new ItemTable(types);
        }

        @Override
        public String label() {
            return "an element of " + name;
        }
    }
}
