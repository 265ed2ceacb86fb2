package io.github.xsdtwin.java.source;

import io.github.xsdtwin.emit.StringLiterals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Code whose types are named only when its file is written. It is made from formats with these placeholders:
 *
 * <ul>
 *   <li>{@code $L} is an argument as it stands, or another block; {@code $S} is an XML name as a string literal, and
 *       {@code $T} is a type. With a digit, as in {@code $1T}, they choose their argument.
 *   <li>{@code $>} and {@code $<} indent the lines that follow, and end that.
 *   <li>{@code $W} is a space at which a long line may break, and {@code $Z} is the same with no space.
 * </ul>
 */
public final class CodeBlock {
    static final CodeBlock EMPTY = new CodeBlock(new Object[0]);

    enum Layout {
        INDENT,
        UNINDENT,
        SPACE_OR_BREAK,
        BREAK,
        STATEMENT_START,
        STATEMENT_END
    }

    /** Each is a string, a {@link TypeName}, a {@link Layout} or a block. */
    final Object[] parts;

    private CodeBlock(Object[] parts) {
        this.parts = parts;
    }

    public static CodeBlock of(String format, @Nullable Object... arguments) {
        return builder().add(format, arguments).build();
    }

    /** The separator is a format. */
    public static CodeBlock join(List<CodeBlock> blocks, String separator) {
        Builder joined = builder();
        for (int i = 0; i < blocks.size(); i++) {
            joined.add(i == 0 ? "" : separator).add(blocks.get(i));
        }
        return joined.build();
    }

    public static Collector<CodeBlock, ?, CodeBlock> joining(String separator) {
        return Collectors.collectingAndThen(Collectors.toList(), blocks -> join(blocks, separator));
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder().add(this);
    }

    boolean isEmpty() {
        return parts.length == 0;
    }

    /** Collects the parts of a block. */
    public static final class Builder {
        private final List<Object> parts = new ArrayList<>();

        private Builder() {}

        public boolean isEmpty() {
            return parts.isEmpty();
        }

        public Builder add(CodeBlock block) {
            Collections.addAll(parts, block.parts);
            return this;
        }

        public Builder add(String format, @Nullable Object... arguments) {
            int at = 0;
            int next = 0;
            for (int dollar = format.indexOf('$'); dollar >= 0; dollar = format.indexOf('$', at)) {
                addText(format, at, dollar);
                at = dollar + 1;
                int chosen = Character.digit(format.charAt(at), 10) - 1;
                char kind = format.charAt(chosen < 0 ? at : at + 1);
                at += chosen < 0 ? 1 : 2;
                parts.add(
                        switch (kind) {
                            case '>' -> Layout.INDENT;
                            case '<' -> Layout.UNINDENT;
                            case 'W' -> Layout.SPACE_OR_BREAK;
                            case 'Z' -> Layout.BREAK;
                            default -> part(kind, arguments[chosen < 0 ? next++ : chosen]);
                        });
            }
            addText(format, at, format.length());
            return this;
        }

        /** Ends the code with a semicolon, and indents its lines after the first. */
        public Builder addStatement(String format, @Nullable Object... arguments) {
            parts.add(Layout.STATEMENT_START);
            add(format, arguments);
            parts.add(";\n");
            parts.add(Layout.STATEMENT_END);
            return this;
        }

        public CodeBlock build() {
            return parts.isEmpty() ? EMPTY : new CodeBlock(parts.toArray());
        }

        private void addText(String format, int start, int end) {
            if (start < end) {
                parts.add(format.substring(start, end));
            }
        }

        private static Object part(char kind, @Nullable Object argument) {
            return switch (kind) {
                case 'L' -> argument instanceof CodeBlock block ? block : String.valueOf(argument);
                case 'S' -> argument == null ? "null" : literal(argument.toString());
                case 'T' ->
                    argument instanceof Class<?> type
                            ? ClassName.get(type)
                            : (TypeName) Objects.requireNonNull(argument);
                default -> throw new IllegalArgumentException("unknown placeholder $" + kind);
            };
        }

        /** A letter beyond ASCII stays, so that it counts as one column. */
        private static String literal(String name) {
            StringBuilder literal = new StringBuilder(name.length() + 2).append('"');
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                if (c > '~') {
                    literal.append(c);
                } else {
                    StringLiterals.appendEscaped(c, literal);
                }
            }
            return literal.append('"').toString();
        }
    }
}
