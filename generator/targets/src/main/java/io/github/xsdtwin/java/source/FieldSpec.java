package io.github.xsdtwin.java.source;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A field. */
public record FieldSpec(CodeBlock javadoc, Set<Modifier> modifiers, TypeName type, String name, CodeBlock initializer) {
    public static Builder builder(TypeName type, String name, Modifier... modifiers) {
        return new Builder(type, name, modifiers);
    }

    void write(SourceWriter out, Set<Modifier> implied) {
        out.javadoc(javadoc).modifiers(modifiers, implied).type(type).text(" ").text(name);
        if (!initializer.isEmpty()) {
            out.text(" = ").code(initializer);
        }
        out.text(";\n");
    }

    /** Collects the parts of a field. */
    public static final class Builder {
        private final CodeBlock.Builder javadoc = CodeBlock.builder();
        private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        private final TypeName type;
        private final String name;
        private CodeBlock initializer = CodeBlock.EMPTY;

        private Builder(TypeName type, String name, Modifier... given) {
            this.type = type;
            this.name = name;
            Collections.addAll(modifiers, given);
        }

        public Builder addJavadoc(CodeBlock block) {
            javadoc.add(block);
            return this;
        }

        public Builder initializer(CodeBlock block) {
            initializer = block;
            return this;
        }

        public Builder initializer(String format, @Nullable Object... arguments) {
            return initializer(CodeBlock.of(format, arguments));
        }

        public FieldSpec build() {
            return new FieldSpec(javadoc.build(), EnumSet.copyOf(modifiers), type, name, initializer);
        }
    }
}
