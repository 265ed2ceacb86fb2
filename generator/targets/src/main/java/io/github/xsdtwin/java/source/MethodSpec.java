package io.github.xsdtwin.java.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A method, or with no name a constructor. */
public record MethodSpec(
        CodeBlock javadoc,
        List<AnnotationSpec> annotations,
        Set<Modifier> modifiers,
        @Nullable TypeVariableName typeVariable,
        TypeName returnType,
        @Nullable String name,
        List<ParameterSpec> parameters,
        List<TypeName> exceptions,
        CodeBlock code) {

    public static Builder methodBuilder(String name) {
        return new Builder(name);
    }

    public static Builder constructorBuilder() {
        return new Builder(null);
    }

    void write(SourceWriter out, String className, Set<Modifier> implied) {
        out.javadoc(javadoc).annotations(annotations).modifiers(modifiers, implied);
        if (typeVariable != null) {
            out.names.typeVariable = typeVariable.name;
            out.text("<")
                    .text(typeVariable.name)
                    .text(" extends ")
                    .type(typeVariable.bound)
                    .text("> ");
        }
        if (name == null) {
            out.text(className);
        } else {
            out.type(returnType).text(" ").text(name);
        }
        out.parameters(parameters);
        for (int i = 0; i < exceptions.size(); i++) {
            out.code(CodeBlock.of(i == 0 ? "$Wthrows$W$T" : ",$W$T", exceptions.get(i)));
        }
        if (modifiers.contains(Modifier.ABSTRACT)) {
            out.text(";\n");
        } else {
            out.text(" {\n").layout(CodeBlock.Layout.INDENT).lines(code);
            out.layout(CodeBlock.Layout.UNINDENT).text("}\n");
        }
        out.names.typeVariable = null;
    }

    /** Collects the parts of a method. */
    public static final class Builder {
        private final CodeBlock.Builder javadoc = CodeBlock.builder();
        private final List<AnnotationSpec> annotations = new ArrayList<>();
        private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        private final @Nullable String name;
        private final List<ParameterSpec> parameters = new ArrayList<>();
        private final List<TypeName> exceptions = new ArrayList<>();
        private final CodeBlock.Builder code = CodeBlock.builder();
        private @Nullable TypeVariableName typeVariable;
        private TypeName returnType = TypeName.VOID;

        private Builder(@Nullable String name) {
            this.name = name;
        }

        public Builder addJavadoc(CodeBlock block) {
            javadoc.add(block);
            return this;
        }

        public Builder addJavadoc(String format, @Nullable Object... arguments) {
            javadoc.add(format, arguments);
            return this;
        }

        public Builder addAnnotation(AnnotationSpec annotation) {
            annotations.add(annotation);
            return this;
        }

        public Builder addModifiers(Modifier... given) {
            Collections.addAll(modifiers, given);
            return this;
        }

        public Builder typeVariable(TypeVariableName variable) {
            typeVariable = variable;
            return this;
        }

        public Builder returns(TypeName type) {
            returnType = type;
            return this;
        }

        public Builder addParameter(TypeName type, String parameter) {
            parameters.add(new ParameterSpec(type, parameter));
            return this;
        }

        public Builder addParameters(List<ParameterSpec> given) {
            parameters.addAll(given);
            return this;
        }

        public Builder addException(TypeName exception) {
            if (!exceptions.contains(exception)) {
                exceptions.add(exception);
            }
            return this;
        }

        public Builder addCode(CodeBlock block) {
            code.add(block);
            return this;
        }

        public Builder addCode(String format, @Nullable Object... arguments) {
            code.add(format, arguments);
            return this;
        }

        public Builder addStatement(CodeBlock block) {
            return addStatement("$L", block);
        }

        public Builder addStatement(String format, @Nullable Object... arguments) {
            code.addStatement(format, arguments);
            return this;
        }

        public Builder beginControlFlow(String format, @Nullable Object... arguments) {
            return addCode(format, arguments).addCode(" {\n$>");
        }

        public Builder nextControlFlow(String format, @Nullable Object... arguments) {
            return addCode("$<} ").beginControlFlow(format, arguments);
        }

        public Builder endControlFlow() {
            return addCode("$<}\n");
        }

        public MethodSpec build() {
            return new MethodSpec(
                    javadoc.build(),
                    List.copyOf(annotations),
                    EnumSet.copyOf(modifiers),
                    typeVariable,
                    returnType,
                    name,
                    List.copyOf(parameters),
                    List.copyOf(exceptions),
                    code.build());
        }
    }
}
