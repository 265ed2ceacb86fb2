package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.ParameterizedTypeName;
import io.github.xsdtwin.java.source.TypeName;
import io.github.xsdtwin.java.source.TypeSpec;
import io.github.xsdtwin.model.ItemType;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The nested class by which the runtime reads and writes items: a table of the alternatives, and creation by number. */
final class ItemBindingEmitter {
    /** A longer table is split into nested classes, each with a constant pool of its own. */
    private static final int ALTERNATIVES_PER_BINDING = 250;

    private final JavaTypes types;
    private final ItemType type;
    private final ClassName name;
    private final IntFunction<ClassName> recordClass;

    ItemBindingEmitter(JavaTypes types, ItemType type, IntFunction<ClassName> recordClass) {
        this.types = types;
        this.type = type;
        this.name = types.className(type.ref());
        this.recordClass = recordClass;
    }

    TypeSpec emit() {
        TypeName itemType = ParameterizedTypeName.get(RuntimeNames.ITEM_TYPE, name);
        TypeSpec.Builder out = JavaSource.binding(itemType, CodeBlock.of("new $L()", JavaTypes.BINDING))
                .superclass(itemType)
                .addMethod(JavaSource.privateConstructor()
                        .addStatement("super($T.class, $T.NAMESPACES)", name, types.indexClass())
                        .build());
        int count = type.alternatives().size();
        if (count > ALTERNATIVES_PER_BINDING) {
            addParts(out, count);
        } else if (count > 0) {
            out.addMethod(describe(JavaSource.override("describe"), 0, count));
            out.addMethod(create(JavaSource.override("create"), 0, count, "unknown(member)"));
        }
        return out.build();
    }

    private void addParts(TypeSpec.Builder binding, int count) {
        MethodSpec.Builder describe = describeSignature(JavaSource.override("describe"));
        MethodSpec.Builder create = createSignature(JavaSource.override("create"))
                .addCode("return switch (member / $L) {\n$>", ALTERNATIVES_PER_BINDING);
        for (int start = 0; start < count; start += ALTERNATIVES_PER_BINDING) {
            int end = Math.min(count, start + ALTERNATIVES_PER_BINDING);
            int index = start / ALTERNATIVES_PER_BINDING;
            String part = JavaSource.partName("Part", index);
            binding.addType(TypeSpec.classBuilder(part)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addMethod(describe(MethodSpec.methodBuilder("describe").addModifiers(Modifier.STATIC), start, end))
                    .addMethod(create(
                            MethodSpec.methodBuilder("create").addModifiers(Modifier.STATIC),
                            start,
                            end,
                            "((XmlBinding) INSTANCE).unknown(member)"))
                    .build());
            describe.addStatement("$L.describe(members)", part);
            create.addCode("case $L -> $L.create(member, value);\n", index, part);
        }
        binding.addMethod(describe.build())
                .addMethod(create.addCode("default -> throw unknown(member);\n$<};\n")
                        .build());
    }

    private static MethodSpec.Builder describeSignature(MethodSpec.Builder method) {
        return method.addParameter(RuntimeNames.MEMBERS, "members");
    }

    private MethodSpec describe(MethodSpec.Builder method, int start, int end) {
        describeSignature(method);
        IntStream.range(start, end).forEach(index -> method.addStatement(description(index)));
        return method.build();
    }

    private CodeBlock description(int index) {
        ItemType.Alternative alternative = type.alternatives().get(index);
        String label = alternative.label().name().pascal();
        CodeBlock start = CodeBlock.of("members.text($S, $T.STRING)", label, RuntimeNames.XS);
        if (alternative instanceof ItemType.OfElement element) {
            start = MemberDescriptions.of(types, label, element.element());
        } else if (alternative instanceof ItemType.OfAny any) {
            start = CodeBlock.of("members.anyElement($S)$L", label, MemberDescriptions.of(any.wildcard()));
        }
        return CodeBlock.of("$L.heldBy($T.class)", start, recordClass.apply(index));
    }

    private MethodSpec.Builder createSignature(MethodSpec.Builder method) {
        return method.returns(name)
                .addParameter(TypeName.INT, "member")
                .addParameter(JavaTypes.nullable(RuntimeNames.OBJECT), "value");
    }

    private MethodSpec create(MethodSpec.Builder method, int start, int end, String refusal) {
        createSignature(method).addCode("return switch (member) {\n$>");
        boolean generic = false;
        for (int index = start; index < end; index++) {
            TypeName value = ItemEmitter.valueOf(types, type.alternatives().get(index));
            generic |= value instanceof ParameterizedTypeName;
            method.addCode(
                    "case $L -> new $T(($T) value);\n", index, recordClass.apply(index), value.withoutAnnotations());
        }
        return method.addAnnotation(
                        JavaSource.suppress(generic ? List.of("NullAway", "unchecked") : List.of("NullAway")))
                .addCode("default -> throw $L;\n$<};\n", refusal)
                .build();
    }
}
