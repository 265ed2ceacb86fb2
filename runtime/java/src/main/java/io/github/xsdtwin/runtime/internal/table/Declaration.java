package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import io.github.xsdtwin.runtime.value.Xs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An element: its name, and what it holds. */
public abstract sealed class Declaration {
    public final XmlName name;
    public final boolean nillable;

    /** The default or fixed value that an empty element has. */
    public final @Nullable String defaultText;

    private Declaration(XmlName name, boolean nillable, @Nullable String defaultText) {
        this.name = name;
        this.nillable = nillable;
        this.defaultText = defaultText == null || defaultText.isEmpty() ? null : defaultText;
    }

    /** The class of its values. */
    public abstract Class<?> valueClass();

    /** This element, or the member of its substitution group, that has the name; null if none has. */
    public @Nullable Declaration match(String namespace, String local, ContractTable contract) {
        return name.is(namespace, local) ? this : null;
    }

    /** This element, or all the members of its substitution group. */
    public List<? extends Declaration> admitted(ContractTable contract) {
        return List.of(this);
    }

    /** Whether this element is the head of a substitution group. */
    public boolean isSubstitutable() {
        return false;
    }

    /** An element of a simple type. */
    public static final class Simple extends Declaration {
        public final SimpleType<Object> type;

        /** Whether the values can use a namespace prefix as text. */
        public final boolean holdsText;

        Simple(XmlName name, boolean nillable, @Nullable String defaultText, SimpleType<?> type) {
            super(name, nillable, defaultText);
            this.type = Field.erased(type);
            holdsText = UsedPrefixes.canOccurIn(type);
        }

        /** The value of the element's text where {@code xsi:type} names a subtype, whose white space rule may be stricter. */
        public Object ofSubtype(String text, ParseContext context) {
            if (text.isEmpty() && defaultText != null) {
                return type.constant(defaultText);
            }
            for (String spelling : List.of(text, Xs.NORMALIZED_STRING.constant(text))) {
                try {
                    return type.parse(spelling, context);
                } catch (InvalidValueException e) {
                    if (e.reason() != InvalidValueException.Reason.UNKNOWN_ENUMERATION_VALUE) {
                        throw e;
                    }
                }
            }
            return type.parse(Xs.TOKEN.constant(text), context);
        }

        @Override
        public Class<?> valueClass() {
            return type.valueClass();
        }
    }

    /** An element of a complex type. */
    public static final class Complex extends Declaration {
        public final ComplexType<?> type;
        private final boolean substitutable;

        /**
         * The substitution group for the most recent contract, as a cache. The race between threads is harmless,
         * because its fields are final.
         */
        private @Nullable SubstitutionGroup group;

        Complex(
                XmlName name,
                boolean nillable,
                @Nullable String defaultText,
                ComplexType<?> type,
                boolean substitutable) {
            super(name, nillable, defaultText);
            this.type = type;
            this.substitutable = substitutable;
        }

        /**
         * The substitution group in a contract. Another module's schema can add members, so each contract has its own.
         */
        public SubstitutionGroup group(ContractTable contract) {
            SubstitutionGroup known = group;
            if (known == null || !known.belongsTo(contract)) {
                known = contract.groupOf(this);
                group = known;
            }
            return known;
        }

        @Override
        public boolean isSubstitutable() {
            return substitutable;
        }

        @Override
        public @Nullable Declaration match(String namespace, String local, ContractTable contract) {
            return substitutable ? group(contract).find(namespace, local) : super.match(namespace, local, contract);
        }

        @Override
        public List<? extends Declaration> admitted(ContractTable contract) {
            return substitutable ? group(contract).members() : List.of(this);
        }

        @Override
        public Class<?> valueClass() {
            return type.valueClass();
        }
    }

    /** An element that holds nothing but a list of one other element. */
    public static final class Wrapper extends Declaration {
        public final @Nullable XmlName typeName;
        public final Declaration item;
        public final boolean itemRequired;

        /** The item's name, unless other elements can stand for it. */
        public final NameList itemName;

        Wrapper(XmlName name, boolean nillable, @Nullable XmlName typeName, Declaration item, boolean itemRequired) {
            super(name, nillable, null);
            this.typeName = typeName;
            this.item = item;
            this.itemRequired = itemRequired;
            itemName = new NameList(item.isSubstitutable() ? List.of() : List.of(item.name));
        }

        @Override
        public Class<?> valueClass() {
            return List.class;
        }
    }

    /** An element that is held as a DOM node. */
    public static final class Untyped extends Declaration {
        Untyped(XmlName name) {
            super(name, false, null);
        }

        @Override
        public Class<?> valueClass() {
            return Element.class;
        }
    }
}
