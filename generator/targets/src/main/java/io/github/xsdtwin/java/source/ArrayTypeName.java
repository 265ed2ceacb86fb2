package io.github.xsdtwin.java.source;

import java.util.List;

/** An array of one dimension. */
public final class ArrayTypeName extends TypeName {
    private final TypeName component;

    private ArrayTypeName(TypeName component, List<AnnotationSpec> annotations) {
        super(annotations);
        this.component = component;
    }

    public static ArrayTypeName of(TypeName component) {
        return new ArrayTypeName(component, List.of());
    }

    @Override
    TypeName with(List<AnnotationSpec> others) {
        return new ArrayTypeName(component, others);
    }

    @Override
    void write(SourceWriter out) {
        out.type(component)
                .text(isAnnotated() ? " " : "")
                .typeAnnotations(annotations)
                .text("[]");
    }
}
