package io.github.xsdtwin.java.source;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Indents text and names types. With nowhere to write, it only shows the types to its {@link Names}. */
final class SourceWriter {
    private static final int CONTINUATION = 2;

    final Names names;
    private final @Nullable LineWrapper out;
    private int level;
    private boolean inJavadoc;
    private boolean inStatement;
    private boolean continued;

    SourceWriter(@Nullable LineWrapper out, Names names) {
        this.out = out;
        this.names = names;
    }

    SourceWriter text(String text) {
        if (out != null) {
            int start = 0;
            for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
                piece(out, text, start, end);
                endLine(out);
                start = end + 1;
            }
            piece(out, text, start, text.length());
        }
        return this;
    }

    SourceWriter type(TypeName type) {
        type.write(this);
        return this;
    }

    /** Nothing if there are no types. */
    SourceWriter types(String before, List<TypeName> types) {
        for (int i = 0; i < types.size(); i++) {
            text(i == 0 ? before : ", ").type(types.get(i));
        }
        return this;
    }

    SourceWriter code(CodeBlock block) {
        for (Object part : block.parts) {
            if (part instanceof String text) {
                text(text);
            } else if (part instanceof TypeName type) {
                type.write(this);
            } else if (part instanceof CodeBlock inner) {
                code(inner);
            } else {
                layout((CodeBlock.Layout) part);
            }
        }
        return this;
    }

    /** The code, and the end of its last line if it has none. */
    SourceWriter lines(CodeBlock block) {
        code(block);
        return out == null || out.isAtLineStart() ? this : text("\n");
    }

    SourceWriter layout(CodeBlock.Layout layout) {
        switch (layout) {
            case INDENT -> level++;
            case UNINDENT -> level--;
            case SPACE_OR_BREAK -> allowBreak(" ");
            case BREAK -> allowBreak("");
            case STATEMENT_START -> inStatement = true;
            case STATEMENT_END -> {
                level -= continued ? CONTINUATION : 0;
                inStatement = false;
                continued = false;
            }
        }
        return this;
    }

    SourceWriter javadoc(CodeBlock block) {
        if (!block.isEmpty()) {
            text("/**\n");
            inJavadoc = true;
            lines(block);
            inJavadoc = false;
            text(" */\n");
        }
        return this;
    }

    /** Each on its own line. */
    SourceWriter annotations(List<AnnotationSpec> annotations) {
        return annotations(annotations, "\n");
    }

    SourceWriter typeAnnotations(List<AnnotationSpec> annotations) {
        return annotations(annotations, " ");
    }

    SourceWriter modifiers(Set<Modifier> modifiers, Set<Modifier> implied) {
        if (out != null) {
            for (Modifier modifier : modifiers) {
                if (!implied.contains(modifier)) {
                    text(modifier.toString()).text(" ");
                }
            }
        }
        return this;
    }

    SourceWriter parameters(List<ParameterSpec> parameters) {
        text("(").allowBreak("");
        for (int i = 0; i < parameters.size(); i++) {
            if (i > 0) {
                text(",").allowBreak(" ");
            }
            type(parameters.get(i).type()).text(" ").text(parameters.get(i).name());
        }
        return text(")");
    }

    private SourceWriter annotations(List<AnnotationSpec> annotations, String after) {
        for (int i = 0; i < annotations.size(); i++) {
            annotations.get(i).write(this);
            text(after);
        }
        return this;
    }

    private void allowBreak(String space) {
        if (out != null && !out.isAtLineStart()) {
            out.allowBreak(space, level + CONTINUATION);
        }
    }

    private void piece(LineWrapper target, String text, int start, int end) {
        if (start < end) {
            if (target.isAtLineStart()) {
                startLine(target, " * ");
            }
            target.append(text, start, end);
        }
    }

    private void endLine(LineWrapper target) {
        if (inJavadoc && target.isAtLineStart()) {
            startLine(target, " *");
        }
        target.endLine();
        if (inStatement && !continued) {
            level += CONTINUATION;
            continued = true;
        }
    }

    private void startLine(LineWrapper target, String javadocMargin) {
        target.indent(level);
        if (inJavadoc) {
            target.append(javadocMargin, 0, javadocMargin.length());
        }
    }
}
