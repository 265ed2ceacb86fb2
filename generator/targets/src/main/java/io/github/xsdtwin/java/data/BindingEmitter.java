package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.DataType;
import io.github.xsdtwin.model.Inheritance;
import io.github.xsdtwin.model.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.xml.namespace.QName;

/** The nested class by which the runtime reads and writes a data class: a table of its members, and access by number. */
final class BindingEmitter {
    private static final TypeName ANY_VALUE = JavaTypes.nullable(RuntimeNames.OBJECT);

    /** With fewer optional members than this, a writer is as fast if it asks for each. */
    private static final int LEAST_SPARSE = 4;

    private final JavaTypes types;
    private final DataType type;
    private final ClassName owner;
    private final List<Property> own;

    BindingEmitter(JavaTypes types, DataType type, List<Property> own) {
        this.types = types;
        this.type = type;
        this.own = own;
        owner = types.className(type.ref());
    }

    TypeSpec emit() {
        TypeName complexType = ParameterizedTypeName.get(RuntimeNames.COMPLEX_TYPE, owner);
        QName xmlName = type.xmlName();
        ClassRef base = type.base();
        TypeSpec.Builder out = JavaSource.binding(complexType, CodeBlock.of("new $T()", types.bindingOf(type.ref())))
                .superclass(complexType)
                .addMethod(JavaSource.privateConstructor()
                        .addStatement(
                                "super($T.class, $T.NAMESPACES, $S,$W$L)",
                                owner,
                                types.indexClass(),
                                xmlName == null ? null : types.model.key(xmlName),
                                base == null ? "null" : CodeBlock.of("$T.INSTANCE", types.bindingOf(base)))
                        .build());
        if (!type.isAbstract()) {
            out.addMethod(JavaSource.override("create")
                    .returns(owner)
                    .addStatement("return new $T()", owner)
                    .build());
        }
        describe(out, description());
        if (!own.isEmpty()) {
            out.addMethod(get()).addMethod(set());
        }
        PrimitiveAccessors.of(owner, own).forEach(out::addMethod);
        addUnset(out);
        return out.build();
    }

    private List<CodeBlock> description() {
        List<CodeBlock> lines = new ArrayList<>();
        type.members().forEach(member -> lines.add(MemberDescriptions.of(types, member)));
        Inheritance inheritance = type.inheritance();
        if (inheritance != null) {
            inheritance.narrowed().forEach(member -> lines.add(MemberDescriptions.of(types, member)));
            if (inheritance.addedItems() != null) {
                lines.add(CodeBlock.of("members.addItems($T.INSTANCE)", types.bindingOf(inheritance.addedItems())));
            }
            if (!inheritance.forbidden().isEmpty()) {
                String names =
                        inheritance.forbidden().stream().map(Name::pascal).collect(Collectors.joining(" "));
                lines.add(CodeBlock.of("members.forbid($L)", JavaSource.string(names)));
            }
            if (inheritance.requires() != null) {
                lines.add(CodeBlock.of(
                        "members.requires($L)",
                        JavaSource.string(inheritance.requires().toString())));
            }
        }
        if (type.rule() != null) {
            lines.add(CodeBlock.of(
                    "members.rule($L)", JavaSource.string(type.rule().toString())));
        }
        return lines;
    }

    /** Adds {@code describe}, in several methods if it is too long for one. */
    private static void describe(TypeSpec.Builder out, List<CodeBlock> lines) {
        MethodSpec.Builder describe = JavaSource.override("describe").addParameter(RuntimeNames.MEMBERS, "members");
        List<List<CodeBlock>> parts = JavaSource.parts(lines, 2 * DataType.MAX_OWN_MEMBERS);
        if (parts.size() == 1) {
            lines.forEach(describe::addStatement);
        }
        for (int i = 1; parts.size() > 1 && i <= parts.size(); i++) {
            MethodSpec.Builder part = MethodSpec.methodBuilder("describe" + i)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .addParameter(RuntimeNames.MEMBERS, "members");
            parts.get(i - 1).forEach(part::addStatement);
            out.addMethod(part.build());
            describe.addStatement("describe$L(members)", i);
        }
        if (!lines.isEmpty()) {
            out.addMethod(describe.build());
        }
    }

    /** A member with a nil flag is left out, as null does not mean that it is unset. */
    private void addUnset(TypeSpec.Builder out) {
        List<CodeBlock> terms = new ArrayList<>();
        for (int i = 0; i < Math.min(own.size(), Long.SIZE); i++) {
            Property property = own.get(i);
            if (property.form() != Property.Form.REQUIRED && property.form() != Property.Form.WITH_NIL_FLAG) {
                terms.add(CodeBlock.of("bit($L, source.$L)", i, property.field()));
            }
        }
        if (terms.size() >= LEAST_SPARSE) {
            out.addMethod(JavaSource.override("unset")
                    .returns(TypeName.LONG)
                    .addParameter(owner, "source")
                    .addStatement("return $L", CodeBlock.join(terms, "$W| "))
                    .build());
        }
    }

    private MethodSpec get() {
        CodeBlock.Builder code = CodeBlock.builder().add("return switch (member) {\n$>");
        for (int i = 0; i < own.size(); i++) {
            Property property = own.get(i);
            if (property.form() == Property.Form.WITH_NIL_FLAG) {
                code.add("case $L -> source.$L ? NIL : source.$L;\n", i, property.nilField(), property.field());
            } else {
                code.add("case $L -> source.$L;\n", i, property.field());
            }
        }
        return JavaSource.override("get")
                .returns(ANY_VALUE)
                .addParameter(owner, "source")
                .addParameter(TypeName.INT, "member")
                .addCode(code.add("default -> throw unknown(member);\n$<};\n").build())
                .build();
    }

    private MethodSpec set() {
        MethodSpec.Builder set = JavaSource.override("set")
                .addParameter(owner, "target")
                .addParameter(TypeName.INT, "member")
                .addParameter(ANY_VALUE, "value");
        if (own.stream().anyMatch(property -> property.boxed() instanceof ParameterizedTypeName)) {
            set.addAnnotation(JavaSource.suppress(List.of("unchecked")));
        }
        set.beginControlFlow("switch (member)");
        for (int i = 0; i < own.size(); i++) {
            Property property = own.get(i);
            if (property.form() == Property.Form.WITH_NIL_FLAG) {
                set.beginControlFlow("case $L ->", i)
                        .addStatement("target.$L = value == NIL", property.nilField())
                        .addStatement(
                                "target.$L = value == NIL ? null : ($T) value", property.field(), property.boxed())
                        .endControlFlow();
            } else {
                set.addCode("case $L -> target.$L = ($T) value;\n", i, property.field(), property.boxed());
            }
        }
        return set.addCode("default -> throw unknown(member);\n")
                .endControlFlow()
                .build();
    }
}
