package io.github.xsdtwin.java.source;

import java.util.List;

/** An annotation, with the strings that it is given, if any. */
public record AnnotationSpec(ClassName type, List<String> values) {
    public static AnnotationSpec of(ClassName type) {
        return new AnnotationSpec(type, List.of());
    }

    void write(SourceWriter out) {
        out.text("@").type(type);
        if (values.size() == 1) {
            out.code(CodeBlock.of("($S)", values.get(0)));
        } else if (!values.isEmpty()) {
            CodeBlock lines =
                    values.stream().map(value -> CodeBlock.of("$S", value)).collect(CodeBlock.joining(",\n"));
            out.code(CodeBlock.of("({\n$>$>$L$<$<\n})", lines));
        }
    }
}
