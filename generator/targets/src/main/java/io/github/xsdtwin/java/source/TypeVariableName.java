package io.github.xsdtwin.java.source;

import java.util.List;

/** The type parameter of a method. */
public final class TypeVariableName extends TypeName {
    final String name;
    final TypeName bound;

    private TypeVariableName(String name, TypeName bound, List<AnnotationSpec> annotations) {
        super(annotations);
        this.name = name;
        this.bound = bound;
    }

    public static TypeVariableName get(String name, TypeName bound) {
        return new TypeVariableName(name, bound, List.of());
    }

    @Override
    TypeName with(List<AnnotationSpec> others) {
        return new TypeVariableName(name, bound, others);
    }

    @Override
    void write(SourceWriter out) {
        out.typeAnnotations(annotations).text(name);
    }
}
