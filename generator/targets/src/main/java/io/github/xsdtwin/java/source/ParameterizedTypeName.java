package io.github.xsdtwin.java.source;

import java.util.List;

/** A generic class with its type arguments. */
public final class ParameterizedTypeName extends TypeName {
    private final ClassName rawType;
    private final List<TypeName> typeArguments;

    private ParameterizedTypeName(ClassName rawType, List<TypeName> typeArguments) {
        super(rawType.annotations);
        this.rawType = rawType;
        this.typeArguments = typeArguments;
    }

    public static ParameterizedTypeName get(ClassName rawType, TypeName... typeArguments) {
        return new ParameterizedTypeName(rawType, List.of(typeArguments));
    }

    public ClassName rawType() {
        return rawType;
    }

    public List<TypeName> typeArguments() {
        return typeArguments;
    }

    @Override
    TypeName with(List<AnnotationSpec> others) {
        return new ParameterizedTypeName(rawType.with(others), typeArguments);
    }

    @Override
    void write(SourceWriter out) {
        out.type(rawType).types("<", typeArguments).text(">");
    }
}
