package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.FieldSpec;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.UnionType;
import io.github.xsdtwin.output.GeneratedFile;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The value class of a union, which keeps its text and shows it as each member type. */
final class UnionEmitter {
    private final JavaTypes types;
    private final UnionType type;
    private final ClassName name;

    UnionEmitter(JavaTypes types, UnionType type) {
        this.types = types;
        this.type = type;
        name = types.className(type.ref());
    }

    List<GeneratedFile> emit() {
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc(JavaSource.javadoc(type.origin().documentation()))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(RuntimeNames.UNION_VALUE)
                .addMethod(JavaSource.privateConstructor()
                        .addParameter(RuntimeNames.UNION_TEXT, "text")
                        .addStatement("super(text)")
                        .build())
                .addMethod(
                        EnumEmitter.parse(
                                types,
                                type.ref(),
                                "The value that a text stands for in XML. Throws IllegalArgumentException if no member type reads it."));
        CodeBlock.Builder members = CodeBlock.builder();
        for (UnionType.View view : type.views()) {
            String constant = "AS_" + view.name().upperSnake();
            TypeName value = types.of(view.type());
            members.add(",$W$L", constant);
            out.addField(FieldSpec.builder(
                            ParameterizedTypeName.get(RuntimeNames.SIMPLE_TYPE, value),
                            constant,
                            Modifier.PRIVATE,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer(ValueCode.type(types, view.type()))
                    .build());
            out.addMethod(MethodSpec.methodBuilder("of" + view.name().pascal())
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(name)
                    .addParameter(JavaTypes.unboxed(value), "value")
                    .addStatement("return new $T($T.of($L, value))", name, RuntimeNames.UNION_TEXT, constant)
                    .build());
            out.addMethod(MethodSpec.methodBuilder("as" + view.name().pascal())
                    .addJavadoc("The text as a value of this member type, or null if it is none.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(JavaTypes.nullable(value))
                    .addStatement("return view($L)", constant)
                    .build());
        }
        CodeBlock simpleType = CodeBlock.of(
                "$T.union(\n$>$>$T.class, text -> new $T(text)$L)$<$<", RuntimeNames.XS, name, name, members.build());
        out.addType(JavaSource.binding(ParameterizedTypeName.get(RuntimeNames.SIMPLE_TYPE, name), simpleType)
                .addMethod(JavaSource.privateConstructor().build())
                .build());
        return List.of(JavaSource.file(name, out));
    }
}
