package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.FieldSpec;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.Member;
import javax.lang.model.element.Modifier;

/** The field and the accessors of one member. */
final class PropertyEmitter {
    private final JavaTypes types;
    private final ClassName owner;
    private final TypeSpec.Builder out;

    PropertyEmitter(JavaTypes types, ClassName owner, TypeSpec.Builder out) {
        this.types = types;
        this.owner = owner;
        this.out = out;
    }

    void declare(Property property) {
        FieldSpec.Builder field = FieldSpec.builder(property.stored(), property.field(), Modifier.PRIVATE);
        String initial = property.member().initialText();
        if (initial != null) {
            field.initializer(ValueCode.constant(types, property.valueType(), initial));
        }
        out.addField(field.build());
        out.addMethod(getter(property));
        if (property.fallback() != null) {
            out.addMethod(has(property)
                    .addStatement("return $L != null", property.field())
                    .build());
        }
        out.addMethod(assigning(property, setter(property))
                .addStatement("return this")
                .build());
        if (property.form() == Property.Form.WITH_NIL_FLAG) {
            declareNilFlag(property);
        }
    }

    private MethodSpec getter(Property property) {
        String field = property.field();
        String fallback = property.fallback();
        MethodSpec.Builder getter = MethodSpec.methodBuilder(property.getter())
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(JavaSource.javadoc(property.member().label().documentation(), note(property)));
        if (property.form() == Property.Form.LIST || property.form() == Property.Form.MAP) {
            return getter.returns(property.boxed())
                    .beginControlFlow("if ($L == null)", field)
                    .addStatement("$L = new $T<>()", field, container(property))
                    .endControlFlow()
                    .addStatement("return $L", field)
                    .build();
        } else if (fallback != null) {
            CodeBlock value = ValueCode.constant(types, property.valueType(), fallback);
            return getter.returns(property.boxed())
                    .addStatement("return $1L != null ? $1L : $2L", field, value)
                    .build();
        }
        return getter.returns(property.stored())
                .addStatement("return $L", field)
                .build();
    }

    /** A sentence for the Javadoc on what the signature does not show, such as the meaning of null. */
    private static String note(Property property) {
        if (property.fallback() != null) {
            return "While the attribute is absent, this gives \"" + property.fallback() + "\".";
        } else if (property.member() instanceof Member.Child child
                && child.element().nillable()
                && property.form() == Property.Form.OPTIONAL) {
            return "Null is written as nil.";
        }
        return property.form() == Property.Form.LIST
                        && property.member().required()
                        && !(property.member() instanceof Member.Child child && child.isLiveWrapper())
                ? "At least one is required."
                : "";
    }

    private static ClassName container(Property property) {
        return property.form() == Property.Form.LIST ? RuntimeNames.ARRAY_LIST : RuntimeNames.LINKED_HASH_MAP;
    }

    private static MethodSpec.Builder has(Property property) {
        return MethodSpec.methodBuilder("has" + property.name())
                .addJavadoc("Whether the attribute is there, rather than given by its default.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(TypeName.BOOLEAN);
    }

    private MethodSpec.Builder setter(Property property) {
        return MethodSpec.methodBuilder("set" + property.name())
                .addModifiers(Modifier.PUBLIC)
                .returns(owner)
                .addParameter(property.accepted(), "value");
    }

    private MethodSpec.Builder nilSetter(Property property) {
        return MethodSpec.methodBuilder("set" + property.name() + "Nil")
                .addModifiers(Modifier.PUBLIC)
                .returns(owner)
                .addParameter(TypeName.BOOLEAN, "value");
    }

    private static MethodSpec.Builder assigning(Property property, MethodSpec.Builder setter) {
        return switch (property.form()) {
            case LIST, MAP -> setter.addStatement("this.$L = new $T<>(value)", property.field(), container(property));
            case WITH_NIL_FLAG ->
                setter.addStatement("this.$L = value", property.field())
                        .addStatement("this.$L = false", property.nilField());
            case REQUIRED, OPTIONAL -> setter.addStatement("this.$L = value", property.field());
        };
    }

    private void declareNilFlag(Property property) {
        out.addField(TypeName.BOOLEAN, property.nilField(), Modifier.PRIVATE);
        out.addMethod(MethodSpec.methodBuilder("is" + property.name() + "Nil")
                .addJavadoc("Whether the element is nil rather than absent.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(TypeName.BOOLEAN)
                .addStatement("return $L", property.nilField())
                .build());
        out.addMethod(nilSetter(property)
                .addStatement("this.$1L = value ? null : this.$1L", property.field())
                .addStatement("this.$L = value", property.nilField())
                .addStatement("return this")
                .build());
    }

    /** Overrides an inherited member's setters, so that a chain of calls keeps this class's type. */
    void inherit(Property property) {
        out.addMethod(delegating(setter(property), "set" + property.name()));
        if (property.form() == Property.Form.WITH_NIL_FLAG) {
            out.addMethod(delegating(nilSetter(property), "set" + property.name() + "Nil"));
        }
    }

    private static MethodSpec delegating(MethodSpec.Builder setter, String name) {
        return setter.addAnnotation(RuntimeNames.OVERRIDE)
                .addStatement("super.$L(value)", name)
                .addStatement("return this")
                .build();
    }

    /** Gives an inherited attribute the default that a restriction sets. */
    void overrideFallback(Property inherited, String fallback, boolean baseHasFallback) {
        if (!baseHasFallback) {
            out.addMethod(has(inherited)
                    .addStatement("return super.$L() != null", inherited.getter())
                    .build());
        }
        out.addMethod(JavaSource.override(inherited.getter())
                .returns(inherited.boxed())
                .addStatement(
                        "return has$L() ? super.$L() : $L",
                        inherited.name(),
                        inherited.getter(),
                        ValueCode.constant(types, inherited.valueType(), fallback))
                .build());
    }
}
