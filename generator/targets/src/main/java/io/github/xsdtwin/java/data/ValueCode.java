package io.github.xsdtwin.java.data;

import io.github.xsdtwin.java.source.CodeBlock;
import io.github.xsdtwin.model.EnumType;
import io.github.xsdtwin.model.ValueType;
import io.github.xsdtwin.schema.WhiteSpace;
import java.util.List;

/** Expressions for simple types and their values. */
final class ValueCode {
    private ValueCode() {}

    /** The runtime's {@code SimpleType} for it. */
    static CodeBlock type(JavaTypes types, ValueType type) {
        if (type instanceof ValueType.Builtin builtin) {
            return CodeBlock.of("$T.$L", RuntimeNames.XS, builtin.name());
        } else if (type instanceof ValueType.Enumerated enumerated) {
            return CodeBlock.of("$T.INSTANCE", types.bindingOf(enumerated.type()));
        } else if (type instanceof ValueType.Union union) {
            return CodeBlock.of("$T.INSTANCE", types.bindingOf(union.type()));
        } else if (type instanceof ValueType.ListOf list) {
            return CodeBlock.of("$T.listOf($L)", RuntimeNames.XS, type(types, list.item()));
        } else if (type instanceof ValueType.Spelled spelled) {
            return CodeBlock.of(
                    "$T.spelled($L, $L)",
                    RuntimeNames.XS,
                    type(types, spelled.base()),
                    JavaSource.strings(spelled.patterns()));
        }
        ValueType.OneOf oneOf = (ValueType.OneOf) type;
        CodeBlock values = JavaSource.string(String.join(" ", oneOf.values()));
        return CodeBlock.of("$T.oneOf($L, $L.split(\" \"))", RuntimeNames.XS, type(types, oneOf.base()), values);
    }

    /** A default or fixed value: a literal where Java has one, or else a call that makes a new one. */
    static CodeBlock constant(JavaTypes types, ValueType type, String text) {
        ValueType bare = type.bare();
        if (bare == ValueType.Builtin.STRING
                || (types.of(bare).equals(RuntimeNames.STRING) && text.equals(WhiteSpace.COLLAPSE.apply(text)))) {
            return JavaSource.string(text);
        } else if (bare == ValueType.Builtin.BOOLEAN) {
            return CodeBlock.of("$L", List.of("true", "1").contains(text.strip()));
        } else if (bare == ValueType.Builtin.INT && text.matches("0|-?[1-9][0-9]{0,8}")) {
            return CodeBlock.of("$L", text);
        } else if (bare instanceof ValueType.Enumerated enumerated) {
            for (EnumType.Constant constant :
                    types.model.enumType(enumerated.type()).constants()) {
                if (constant.text().equals(text)) {
                    return CodeBlock.of(
                            "$T.$L",
                            types.className(enumerated.type()),
                            constant.name().upperSnake());
                }
            }
        }
        return CodeBlock.of("$L.constant($L)", type(types, bare), JavaSource.string(text));
    }
}
