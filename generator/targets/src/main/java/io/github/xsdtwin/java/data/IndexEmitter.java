package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.FieldSpec;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.java.source.TypeVariableName;
import io.github.xsdtwin.java.source.WildcardTypeName;
import io.github.xsdtwin.model.DataType;
import io.github.xsdtwin.model.GlobalElement;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.model.XmlNamespace;
import io.github.xsdtwin.output.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The class by which the runtime finds a contract's namespaces, global elements and named types. */
final class IndexEmitter {
    /** A larger switch goes into nested classes, which are loaded only when one of their names is asked for. */
    private static final int CASES_PER_CLASS = 200;

    private static final TypeName ANY_TYPE = JavaTypes.nullable(
            ParameterizedTypeName.get(RuntimeNames.COMPLEX_TYPE, WildcardTypeName.subtypeOf(RuntimeNames.OBJECT)));

    private final JavaTypes types;
    private final Model model;
    private final ClassName name;
    private final TypeSpec.Builder out;

    IndexEmitter(JavaTypes types) {
        this.types = types;
        model = types.model;
        name = types.indexClass();
        out = TypeSpec.classBuilder(name);
    }

    List<GeneratedFile> emit() {
        out.addJavadoc("For the xsdtwin runtime. Applications use {@link $T}.\n", types.contractClass(""))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(RuntimeNames.CONTRACT_INDEX)
                .addField(namespaces())
                .addField(FieldSpec.builder(RuntimeNames.CONTRACT, "CONTRACT", Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T(new $T())", RuntimeNames.CONTRACT, name)
                        .build())
                .addMethod(JavaSource.privateConstructor()
                        .addStatement("super(NAMESPACES)")
                        .build())
                .addMethod(assembler());
        SortedMap<String, CodeBlock> elements = new TreeMap<>();
        model.elements()
                .forEach(element -> elements.put(model.key(element.element().name()), description(element)));
        SortedMap<String, CodeBlock> named = new TreeMap<>();
        for (DataType type : model.dataTypes()) {
            if (type.xmlName() != null) {
                named.put(model.key(type.xmlName()), CodeBlock.of("$T.INSTANCE", types.bindingOf(type.ref())));
            }
        }
        out.addMethod(JavaSource.override("elements")
                .returns(JavaTypes.listOf(RuntimeNames.STRING))
                .addStatement(
                        "return $T.of($Z$L)",
                        RuntimeNames.LIST,
                        JavaSource.strings(runs(List.copyOf(elements.keySet()))))
                .build());
        addLookup("describe", TypeName.VOID, elements);
        addLookup("type", ANY_TYPE, named);
        out.addMethod(JavaSource.override("schema")
                .addParameter(RuntimeNames.SCHEMA_SINK, "out")
                .addStatement("$T.copyTo(out)", types.contractClass("Schema"))
                .build());
        return List.of(JavaSource.file(name, out));
    }

    private FieldSpec namespaces() {
        List<CodeBlock> pairs = model.namespaces().stream()
                .filter(namespace -> !List.of("", "xml", "xsi").contains(namespace.prefix()))
                .map(namespace -> CodeBlock.of("\n$S, $L", namespace.prefix(), JavaSource.string(namespace.uri())))
                .toList();
        return FieldSpec.builder(
                        RuntimeNames.NAMESPACES, "NAMESPACES", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T($>$>$L$<$<)", RuntimeNames.NAMESPACES, CodeBlock.join(pairs, ","))
                .build();
    }

    private static MethodSpec assembler() {
        TypeVariableName value = TypeVariableName.get("T", JavaTypes.nullable(RuntimeNames.OBJECT));
        return MethodSpec.methodBuilder("assembler")
                .addModifiers(Modifier.STATIC)
                .typeVariable(value)
                .returns(ParameterizedTypeName.get(RuntimeNames.ASSEMBLER, value))
                .addParameter(RuntimeNames.STRING, "key")
                .addStatement("return assembler(CONTRACT, key)")
                .build();
    }

    private CodeBlock description(GlobalElement element) {
        CodeBlock.Builder code = MemberDescriptions.of(types, element.name().pascal(), element.element()).toBuilder();
        for (String run : runs(element.substitutes().stream().map(model::key).toList())) {
            code.add("\n.substitutes($L)", JavaSource.string(run));
        }
        if (element.isAbstract()) {
            code.add("\n.isAbstract()");
        } else if (!element.declared().isEmpty()) {
            code.add(
                    "\n.declares($S)",
                    element.declared().stream().map(XmlNamespace::prefix).collect(Collectors.joining(" ")));
            code.add(element.defaultNamespace() ? ".defaultNamespace()" : "");
        }
        return code.build();
    }

    /** Joins names with spaces: into lines if they are few, and into longer runs the more there are. */
    private static List<String> runs(List<String> keys) {
        return JavaSource.parts(keys, Math.max(3, keys.size() / 500)).stream()
                .map(part -> String.join(" ", part))
                .toList();
    }

    private void addLookup(String method, TypeName result, SortedMap<String, CodeBlock> cases) {
        boolean describes = result.equals(TypeName.VOID);
        List<ParameterSpec> parameters = new ArrayList<>(List.of(new ParameterSpec(RuntimeNames.STRING, "key")));
        if (describes) {
            parameters.add(new ParameterSpec(RuntimeNames.MEMBERS, "members"));
        }
        MethodSpec.Builder lookup = JavaSource.override(method).returns(result).addParameters(parameters);
        List<List<String>> parts = JavaSource.parts(List.copyOf(cases.keySet()), CASES_PER_CLASS);
        if (parts.size() <= 1) {
            out.addMethod(lookup.addCode(switchOver(List.copyOf(cases.keySet()), cases, describes))
                    .build());
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            String part = JavaSource.partName(describes ? "Elements" : "Types", i);
            out.addType(TypeSpec.classBuilder(part)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addMethod(MethodSpec.methodBuilder(method)
                            .addModifiers(Modifier.STATIC)
                            .returns(result)
                            .addParameters(parameters)
                            .addCode(switchOver(parts.get(i), cases, describes))
                            .build())
                    .build());
            if (i == 0) {
                lookup.beginControlFlow(
                        "if (key.compareTo($S) < 0)", parts.get(1).get(0));
            } else if (i < parts.size() - 1) {
                lookup.nextControlFlow(
                        "else if (key.compareTo($S) < 0)", parts.get(i + 1).get(0));
            } else {
                lookup.nextControlFlow("else");
            }
            lookup.addStatement(describes ? "$L.describe(key, members)" : "return $L.type(key)", part);
        }
        out.addMethod(lookup.endControlFlow().build());
    }

    private static CodeBlock switchOver(List<String> keys, Map<String, CodeBlock> cases, boolean statement) {
        CodeBlock.Builder code =
                CodeBlock.builder().add(statement ? "switch (key) {\n$>" : "return switch (key) {\n$>");
        keys.forEach(key -> code.addStatement("case $S -> $L", key, cases.get(key)));
        return code.add(statement ? "default -> {}\n$<}\n" : "default -> null;\n$<};\n")
                .build();
    }
}
