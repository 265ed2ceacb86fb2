package io.github.xsdtwin.java.source;

import java.util.List;

/** A primitive type, or void. */
final class PrimitiveName extends TypeName {
    final String boxName;
    private final String keyword;

    PrimitiveName(String keyword, String boxName, List<AnnotationSpec> annotations) {
        super(annotations);
        this.keyword = keyword;
        this.boxName = boxName;
    }

    @Override
    TypeName with(List<AnnotationSpec> others) {
        return new PrimitiveName(keyword, boxName, others);
    }

    @Override
    public TypeName box() {
        return ClassName.get("java.lang", boxName).with(annotations);
    }

    @Override
    void write(SourceWriter out) {
        out.typeAnnotations(annotations).text(keyword);
    }

    @Override
    public String toString() {
        return isAnnotated() ? super.toString() : keyword;
    }
}
