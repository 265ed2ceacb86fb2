package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.WildcardTypeName;
import io.github.xsdtwin.model.Content;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.Member;
import io.github.xsdtwin.model.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * A member as Java stores it and shows it.
 *
 * @param boxed the type of its value, with no mark for null
 */
public record Property(Member member, String field, TypeName boxed, Form form) {
    /** How the value is stored. */
    public enum Form {
        /** A complete instance has a value, which is a primitive where there is one. */
        REQUIRED,
        /** Null stands for absent, or for nil. */
        OPTIONAL,
        /** Null stands for either, and a flag tells which. */
        WITH_NIL_FLAG,
        /** A list that is made on first use. */
        LIST,
        /** A map that is made on first use. */
        MAP
    }

    public static Property of(JavaTypes types, Member member) {
        String field = types.fieldName(member.name());
        if (member instanceof Member.Attribute attribute) {
            return new Property(
                    member, field, types.of(attribute.type()), member.required() ? Form.REQUIRED : Form.OPTIONAL);
        } else if (member instanceof Member.Text text) {
            return new Property(member, field, types.of(text.type()), Form.REQUIRED);
        } else if (member instanceof Member.Child child) {
            TypeName type = child.occurs().repeats()
                    ? JavaTypes.listOf(types.entryOf(child.element()))
                    : types.of(child.element().content());
            return new Property(member, field, type, formOf(child));
        } else if (member instanceof Member.AnyElement any) {
            return any.occurs().repeats()
                    ? new Property(member, field, JavaTypes.listOf(RuntimeNames.DOM_ELEMENT), Form.LIST)
                    : new Property(
                            member, field, RuntimeNames.DOM_ELEMENT, member.required() ? Form.REQUIRED : Form.OPTIONAL);
        } else if (member instanceof Member.Items items) {
            return new Property(member, field, JavaTypes.listOf(types.className(items.type())), Form.LIST);
        }
        return new Property(
                member,
                field,
                ParameterizedTypeName.get(RuntimeNames.MAP, RuntimeNames.QNAME, RuntimeNames.STRING),
                Form.MAP);
    }

    private static Form formOf(Member.Child child) {
        if (child.occurs().repeats() || child.isLiveWrapper()) {
            return Form.LIST;
        }
        return child.hasNilFlag() ? Form.WITH_NIL_FLAG : child.isAlwaysValued() ? Form.REQUIRED : Form.OPTIONAL;
    }

    /** The type of the field. */
    public TypeName stored() {
        return form == Form.REQUIRED ? JavaTypes.unboxed(boxed) : JavaTypes.nullable(boxed);
    }

    /** The type that the setter takes. A list is copied, so it may be one of a subtype. */
    TypeName accepted() {
        if (form == Form.LIST) {
            TypeName entry = ((ParameterizedTypeName) boxed).typeArguments().get(0);
            boolean mayHaveSubtypes = !(member instanceof Member.Child child) || !holdsValues(child.element());
            return mayHaveSubtypes ? JavaTypes.listOf(WildcardTypeName.subtypeOf(entry)) : boxed;
        }
        return form == Form.MAP ? boxed : stored();
    }

    private static boolean holdsValues(Element element) {
        return element.content() instanceof Content.Wrapper wrapper
                ? holdsValues(wrapper.item())
                : element.content() instanceof ValueType;
    }

    String name() {
        return member.name().pascal();
    }

    public String getter() {
        return (stored().equals(TypeName.BOOLEAN) ? "is" : "get") + name();
    }

    String nilField() {
        return member.name().camel() + "Nil";
    }

    /** The simple type of an attribute or of a child that has one. */
    ValueType valueType() {
        return member instanceof Member.Attribute attribute
                ? attribute.type()
                : (ValueType) ((Member.Child) member).element().content();
    }

    @Nullable
    String fallback() {
        return member instanceof Member.Attribute attribute ? attribute.fallback() : null;
    }
}
