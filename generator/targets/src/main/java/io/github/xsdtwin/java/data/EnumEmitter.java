package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ArrayTypeName;
import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.FieldSpec;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.ClassRef;
import io.github.xsdtwin.model.EnumType;
import io.github.xsdtwin.output.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** An enumeration: an enum, or a value class with constants. */
final class EnumEmitter {
    private final JavaTypes types;
    private final EnumType type;
    private final ClassName name;
    private final CodeBlock base;

    EnumEmitter(JavaTypes types, EnumType type) {
        this.types = types;
        this.type = type;
        name = types.className(type.ref());
        base = ValueCode.type(types, type.base());
    }

    List<GeneratedFile> emit() {
        return type.form() == EnumType.Form.ENUM ? List.of(asEnum()) : asClass();
    }

    private GeneratedFile asEnum() {
        TypeSpec.Builder out = TypeSpec.enumBuilder(name);
        for (EnumType.Constant constant : type.constants()) {
            out.addEnumConstant(
                    constant.name().upperSnake(),
                    JavaSource.string(constant.text()),
                    JavaSource.javadoc(constant.documentation()));
        }
        out.addField(RuntimeNames.STRING, "value", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(RuntimeNames.STRING, "value")
                        .addStatement("this.value = value")
                        .build())
                .addMethod(MethodSpec.methodBuilder("value")
                        .addJavadoc("The text that stands for it in XML.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(RuntimeNames.STRING)
                        .addStatement("return value")
                        .build());
        return finish(
                out,
                CodeBlock.of(
                        "$T.enumeration(\n$>$>$T.class, $L, values(), constant -> constant.value)$<$<",
                        RuntimeNames.XS,
                        name,
                        base));
    }

    /** A class can initialize only so many constants, so those of a huge one are inherited from interfaces. */
    private List<GeneratedFile> asClass() {
        List<GeneratedFile> files = new ArrayList<>();
        TypeSpec.Builder out =
                TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL).superclass(RuntimeNames.ENUM_VALUE);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(RuntimeNames.STRING, "value")
                .addStatement("super(value)");
        CodeBlock allowed;
        if (type.constants().size() <= EnumType.MAX_ENUM_CONSTANTS) {
            type.constants().forEach(constant -> out.addField(field(constant)));
            constructor.addModifiers(Modifier.PRIVATE);
            allowed = texts(type.constants());
        } else {
            List<CodeBlock> calls = new ArrayList<>();
            for (List<EnumType.Constant> part : JavaSource.parts(type.constants(), EnumType.MAX_ENUM_CONSTANTS)) {
                ClassName holder = name.peerClass(name.simpleName() + "_Constants" + (files.size() + 1));
                files.add(holder(holder, part));
                out.addSuperinterface(holder);
                calls.add(CodeBlock.of("$T.texts()", holder));
            }
            allowed = CodeBlock.of(
                    "$1T.of($2L)\n.flatMap($1T::of).toArray($3T[]::new)",
                    Stream.class,
                    CodeBlock.join(calls, ",$W"),
                    RuntimeNames.STRING);
        }
        boolean open = type.form() == EnumType.Form.OPEN_CLASS;
        if (open) {
            out.addMethod(MethodSpec.methodBuilder("isKnown")
                    .addJavadoc("Whether the schema lists this value.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(TypeName.BOOLEAN)
                    .addStatement("return $T.isListed($T.INSTANCE, this)", RuntimeNames.XS, types.bindingOf(type.ref()))
                    .build());
        }
        out.addMethod(constructor.build());
        files.add(finish(
                out,
                CodeBlock.of(
                        "$T.enumValues(\n$>$>$T.class, $L, text -> new $T(text), $L,\n$L)$<$<",
                        RuntimeNames.XS,
                        name,
                        base,
                        name,
                        open,
                        allowed)));
        return files;
    }

    private GeneratedFile holder(ClassName holder, List<EnumType.Constant> constants) {
        TypeSpec.Builder out =
                TypeSpec.interfaceBuilder(holder).addJavadoc("Some of the constants of {@link $T}.\n", name);
        constants.forEach(constant -> out.addField(field(constant)));
        out.addMethod(MethodSpec.methodBuilder("texts")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(ArrayTypeName.of(RuntimeNames.STRING))
                .addStatement("return $L", texts(constants))
                .build());
        return JavaSource.file(holder, out);
    }

    private FieldSpec field(EnumType.Constant constant) {
        return FieldSpec.builder(name, constant.name().upperSnake(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(JavaSource.javadoc(constant.documentation()))
                .initializer("new $T($L)", name, JavaSource.string(constant.text()))
                .build();
    }

    private static CodeBlock texts(List<EnumType.Constant> constants) {
        return CodeBlock.of(
                "new $T[] {$L}",
                RuntimeNames.STRING,
                JavaSource.strings(
                        constants.stream().map(EnumType.Constant::text).toList()));
    }

    private GeneratedFile finish(TypeSpec.Builder out, CodeBlock simpleType) {
        String refusal = type.form() == EnumType.Form.OPEN_CLASS
                ? ""
                : " Throws IllegalArgumentException if the schema does not list it.";
        out.addJavadoc(JavaSource.javadoc(type.origin().documentation()))
                .addModifiers(Modifier.PUBLIC)
                .addMethod(parse(types, type.ref(), "The value that a text stands for in XML." + refusal))
                .addType(JavaSource.binding(ParameterizedTypeName.get(RuntimeNames.SIMPLE_TYPE, name), simpleType)
                        .addMethod(JavaSource.privateConstructor().build())
                        .build());
        return JavaSource.file(name, out);
    }

    /** The method that reads a value of a generated simple type. */
    static MethodSpec parse(JavaTypes types, ClassRef type, String documentation) {
        return MethodSpec.methodBuilder("parse")
                .addJavadoc(JavaSource.javadoc(documentation))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(types.className(type))
                .addParameter(RuntimeNames.STRING, "text")
                .addStatement("return $T.INSTANCE.constant(text)", types.bindingOf(type))
                .build();
    }
}
