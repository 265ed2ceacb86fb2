package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.Element;
import io.github.xsdtwin.model.GlobalElement;
import io.github.xsdtwin.model.ValueType;
import io.github.xsdtwin.output.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The class that hands out the assemblers. */
final class ContractEmitter {
    /** Each takes five of the 65,535 entries of the constant pool. Those of a larger contract are inherited. */
    private static final int ROOTS_PER_CLASS = 6_000;

    private final JavaTypes types;

    ContractEmitter(JavaTypes types) {
        this.types = types;
    }

    List<GeneratedFile> emit() {
        List<GlobalElement> roots = types.model.elements().stream()
                .filter(element -> !element.isAbstract())
                .toList();
        List<List<GlobalElement>> parts = JavaSource.parts(roots, ROOTS_PER_CLASS);
        List<GeneratedFile> files = new ArrayList<>();
        ClassName base = RuntimeNames.OBJECT;
        for (int i = 1; i < parts.size(); i++) {
            ClassName part = types.contractClass("Part" + i);
            TypeSpec.Builder out =
                    TypeSpec.classBuilder(part).addModifiers(Modifier.ABSTRACT).superclass(base);
            parts.get(i).forEach(root -> out.addMethod(assembler(root)));
            files.add(JavaSource.file(part, out));
            base = part;
        }
        files.add(contract(base, parts.isEmpty() ? List.of() : parts.get(0)));
        return files;
    }

    private GeneratedFile contract(ClassName base, List<GlobalElement> roots) {
        ClassName name = types.contractClass("");
        TypeSpec.Builder out = TypeSpec.classBuilder(name)
                .addJavadoc(
                        "Reads and writes the documents of the $L contract. Assemblers are immutable and thread-safe.\n",
                        types.model.name().pascal())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(base)
                .addMethod(JavaSource.privateConstructor().build());
        roots.forEach(root -> out.addMethod(assembler(root)));
        out.addMethod(MethodSpec.methodBuilder("anyRoot")
                .addJavadoc("Reads and writes a document whichever root it has.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(ParameterizedTypeName.get(RuntimeNames.ASSEMBLER, RuntimeNames.ROOT_ELEMENT))
                .addStatement("return contract().anyRoot()")
                .build());
        out.addMethod(MethodSpec.methodBuilder("contract")
                .addJavadoc("All the roots, for code that finds an assembler at run time.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(RuntimeNames.CONTRACT)
                .addStatement("return $T.CONTRACT", types.indexClass())
                .build());
        return JavaSource.file(name, out);
    }

    private MethodSpec assembler(GlobalElement root) {
        Element element = root.element();
        TypeName value = element.content() instanceof ValueType ? types.entryOf(element) : types.of(element.content());
        return MethodSpec.methodBuilder(JavaTypes.methodName(root.name()))
                .addJavadoc(JavaSource.javadoc(root.documentation()))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(ParameterizedTypeName.get(RuntimeNames.ASSEMBLER, value))
                .addStatement("return $T.assembler($S)", types.indexClass(), types.model.key(element.name()))
                .build();
    }
}
