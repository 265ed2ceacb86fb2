package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.ClassName;
import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.java.source.MethodSpec;
import io.github.xsdtwin.java.source.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The methods of a binding that get and set primitives with no box. A class has only those that its members need. */
final class PrimitiveAccessors {
    private final ClassName owner;
    private final TypeName carrier;

    /** The members that travel as the carrier, by their numbers. */
    private final Map<Integer, Property> members = new LinkedHashMap<>();

    private PrimitiveAccessors(ClassName owner, TypeName carrier) {
        this.owner = owner;
        this.carrier = carrier;
    }

    static List<MethodSpec> of(ClassName owner, List<Property> own) {
        Map<TypeName, PrimitiveAccessors> byCarrier = new LinkedHashMap<>();
        for (int i = 0; i < own.size(); i++) {
            TypeName stored = own.get(i).stored();
            if (stored.isPrimitive()) {
                byCarrier
                        .computeIfAbsent(carrierOf(stored), carrier -> new PrimitiveAccessors(owner, carrier))
                        .members
                        .put(i, own.get(i));
            }
        }
        List<MethodSpec> methods = new ArrayList<>();
        byCarrier.values().forEach(each -> methods.addAll(List.of(each.getter(), each.setter())));
        return methods;
    }

    private static TypeName carrierOf(TypeName stored) {
        if (stored.equals(TypeName.FLOAT) || stored.equals(TypeName.DOUBLE)) {
            return TypeName.DOUBLE;
        }
        return stored.equals(TypeName.BOOLEAN) ? TypeName.BOOLEAN : TypeName.LONG;
    }

    private MethodSpec getter() {
        CodeBlock.Builder code = CodeBlock.builder();
        if (members.size() == 1) {
            members.forEach((number, property) -> code.add("return source.$L;\n", property.field()));
        } else {
            code.add("return switch (member) {\n$>");
            members.forEach((number, property) -> code.add("case $L -> source.$L;\n", number, property.field()));
            code.add("default -> throw unknown(member);\n$<};\n");
        }
        return accessor("get", "source").returns(carrier).addCode(code.build()).build();
    }

    private MethodSpec setter() {
        CodeBlock.Builder code = CodeBlock.builder();
        if (members.size() == 1) {
            members.forEach((number, property) -> code.add(assignment(property)));
        } else {
            code.add("switch (member) {\n$>");
            members.forEach((number, property) -> code.add("case $L -> $L", number, assignment(property)));
            code.add("default -> throw unknown(member);\n$<}\n");
        }
        return accessor("set", "target")
                .addParameter(carrier, "value")
                .addCode(code.build())
                .build();
    }

    private CodeBlock assignment(Property property) {
        return property.stored().equals(carrier)
                ? CodeBlock.of("target.$L = value;\n", property.field())
                : CodeBlock.of("target.$L = ($T) value;\n", property.field(), property.stored());
    }

    private MethodSpec.Builder accessor(String verb, String instance) {
        return JavaSource.override(verb + ((ClassName) carrier.box()).simpleName())
                .addParameter(owner, instance)
                .addParameter(TypeName.INT, "member");
    }
}
