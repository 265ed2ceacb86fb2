package io.github.xsdtwin.java.source;

import java.util.List;

/** A type argument that stands for any subtype of its bound. */
public final class WildcardTypeName extends TypeName {
    private final TypeName bound;

    private WildcardTypeName(TypeName bound) {
        super(List.of());
        this.bound = bound;
    }

    public static WildcardTypeName subtypeOf(TypeName bound) {
        return new WildcardTypeName(bound);
    }

    public TypeName bound() {
        return bound;
    }

    @Override
    TypeName with(List<AnnotationSpec> others) {
        throw new UnsupportedOperationException("annotate the bound of a wildcard");
    }

    @Override
    void write(SourceWriter out) {
        if (TypeSpec.isObject(bound)) {
            out.text("?");
        } else {
            out.text("? extends ").type(bound);
        }
    }
}
