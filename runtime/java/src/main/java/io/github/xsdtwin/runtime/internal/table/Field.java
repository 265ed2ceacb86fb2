package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.binding.ItemType;
import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import io.github.xsdtwin.runtime.value.Xs;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One member of a generated class. */
public abstract sealed class Field {
    /** The property's name in PascalCase. */
    public final String name;

    /** Its place among all the type's fields, the inherited ones first. */
    public final int position;

    /** Whether the class that declares the member requires it. That decides how it is stored. */
    public final boolean required;

    /** The most values that it holds; above 1 for a list. */
    public final int max;

    /** The type of a member that is stored as a primitive, if {@link #getBits} can stand for its values; otherwise null. */
    public final @Nullable PrimitiveType primitive;

    /** Whether the member has a simple type whose values can use a namespace prefix as text. */
    public final boolean holdsText;

    /** Whether a text of printable ASCII is the member's value just as it stands. */
    public final boolean takesPrintableAsIs;

    private final PrimitiveType.@Nullable Kind primitiveKind;
    private final boolean alwaysValued;

    /** The binding of the class that declares the member, and below its number there. */
    public final ComplexType<DataObject> owner;

    public final int index;

    /** The class and index under which a member is stored. A restriction that narrows the member reuses them. */
    record Storage(
            String name,
            int position,
            boolean required,
            int max,
            boolean alwaysValued,
            ComplexType<?> owner,
            int index) {
        static Storage of(MemberSpec spec, int position, ComplexType<?> owner, int index) {
            return new Storage(spec.name, position, spec.required, spec.max, spec.isAlwaysValued(), owner, index);
        }
    }

    @SuppressWarnings("unchecked") // A field is only ever applied to instances of its owner.
    private Field(Storage storage, @Nullable SimpleType<?> type) {
        name = storage.name();
        position = storage.position();
        required = storage.required();
        max = storage.max();
        owner = (ComplexType<DataObject>) storage.owner();
        index = storage.index();
        alwaysValued = storage.alwaysValued();
        primitive = alwaysValued && type instanceof PrimitiveType unboxed ? unboxed : null;
        takesPrintableAsIs = type != null && type.isText() && !type.collapses();
        holdsText = type != null && UsedPrefixes.canOccurIn(type);
        primitiveKind = primitive == null ? null : primitive.kind();
    }

    static Field of(MemberSpec spec, Storage storage) {
        return switch (spec.kind) {
            case ATTRIBUTE ->
                new Attribute(storage, Objects.requireNonNull(spec.xmlName), Objects.requireNonNull(spec.simpleType));
            case ANY_ATTRIBUTES -> new AnyAttributes(storage, spec.wildcard);
            case TEXT -> new Text(storage, Objects.requireNonNull(spec.simpleType));
            case ELEMENT -> new Child(storage, spec.declaration());
            case ANY_ELEMENT -> new AnyElement(storage, spec.wildcard);
            case ITEMS -> new Items(storage, List.of(Objects.requireNonNull(spec.itemType)));
        };
    }

    @SuppressWarnings("unchecked") // Generated code keeps a value only in the member of its type.
    static SimpleType<Object> erased(SimpleType<?> type) {
        return (SimpleType<Object>) type;
    }

    final Storage storage() {
        return new Storage(name, position, required, max, alwaysValued, owner, index);
    }

    /** What is stored: a value, null, or {@link ComplexType#NIL}. */
    public final @Nullable Object get(DataObject source) {
        return owner.get(source, index);
    }

    public final void set(DataObject target, @Nullable Object value) {
        owner.set(target, index, value);
    }

    /**
     * Parses valid UTF-8 that has no escapes, and stores the value in a member that is no list. The type is
     * the member's own.
     *
     * @throws InvalidValueException if it is no value of the type; nothing is stored then
     */
    @SuppressWarnings("ReferenceEquality")
    public final void parseInto(
            DataObject target, SimpleType<Object> type, byte[] text, int start, int end, ParseContext context) {
        // Testing for the commonest type spares it a virtual call.
        if ((Object) type == Xs.STRING) {
            owner.set(target, index, Xs.STRING.parseUtf8(text, start, end, context));
        } else if (primitive == null) {
            owner.set(target, index, type.parseUtf8(text, start, end, context));
        } else {
            parseBitsInto(target, primitive, text, start, end, context.maxNumberLength());
        }
    }

    /** Each branch has its own call to the type, so that the JIT compiler sees one class there. */
    private void parseBitsInto(DataObject target, PrimitiveType type, byte[] text, int start, int end, int maxLength) {
        if (primitiveKind == PrimitiveType.Kind.INTEGER) {
            owner.setLong(target, index, type.parseBits(text, start, end, maxLength));
        } else if (primitiveKind == PrimitiveType.Kind.FLOATING) {
            owner.setDouble(target, index, Double.longBitsToDouble(type.parseBits(text, start, end, maxLength)));
        } else {
            owner.setBoolean(target, index, type.parseBits(text, start, end, maxLength) != 0);
        }
    }

    /** The value of a member that has a {@link #primitive} type. */
    public final long getBits(DataObject source) {
        if (primitiveKind == PrimitiveType.Kind.INTEGER) {
            return owner.getLong(source, index);
        } else if (primitiveKind == PrimitiveType.Kind.FLOATING) {
            return Double.doubleToRawLongBits(owner.getDouble(source, index));
        }
        return owner.getBoolean(source, index) ? 1 : 0;
    }

    /** Whether the member is a list or map whose getter never returns null, so that empty means absent. */
    public boolean emptyMeansAbsent() {
        return max > 1;
    }

    /** The stored value, or null for an empty list or map that counts as absent. */
    public final @Nullable Object normalized(DataObject source) {
        Object value = get(source);
        boolean empty =
                value instanceof List<?> list ? list.isEmpty() : value instanceof Map<?, ?> map && map.isEmpty();
        return empty && emptyMeansAbsent() ? null : value;
    }

    /** How messages name it, such as {@code element Quantity}. */
    public abstract String label();

    /** An attribute. */
    public static final class Attribute extends Field {
        public final XmlName xmlName;
        public final SimpleType<Object> type;

        private Attribute(Storage storage, XmlName xmlName, SimpleType<?> type) {
            super(storage, type);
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

        private AnyAttributes(Storage storage, Wildcard wildcard) {
            super(storage, null);
            this.wildcard = wildcard;
        }

        @Override
        public boolean emptyMeansAbsent() {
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

        private Text(Storage storage, SimpleType<?> type) {
            super(storage, type);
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

        private Child(Storage storage, Declaration element) {
            super(storage, element instanceof Declaration.Simple simple ? simple.type : null);
            this.element = element;
            leafType = max == 1
                            && element instanceof Declaration.Simple value
                            && value.defaultText == null
                            && !value.type.hasNames()
                    ? value.type
                    : null;
        }

        @Override
        public boolean emptyMeansAbsent() {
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

        private AnyElement(Storage storage, Wildcard wildcard) {
            super(storage, null);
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

        Items(Storage storage, List<ItemType<?>> types) {
            super(storage, null);
            this.types = types;
            table = new ItemTable(types);
        }

        @Override
        public String label() {
            return "an element of " + name;
        }
    }
}
