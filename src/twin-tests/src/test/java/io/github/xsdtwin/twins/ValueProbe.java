package io.github.xsdtwin.twins;

import io.github.xsdtwin.runtime.value.EnumValue;
import io.github.xsdtwin.runtime.value.FormatContext;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import io.github.xsdtwin.runtime.value.UnionText;
import io.github.xsdtwin.runtime.value.UnionValue;
import io.github.xsdtwin.runtime.value.Xs;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads and spells values. A type is written in prefix notation, such as {@code list spelled [0-9]{3} INT}, with the
 * names of the constants in {@link Xs}. Its counterpart is {@code ValueProbe.cs}.
 */
final class ValueProbe {
    private static final String[] COLOURS = {"red", "dark green", "b<"};

    private ValueProbe() {}

    /** The text as it is written again, or ! and the message. Reading it as bytes must give the same. */
    static String respell(String type, String text) {
        return respell(type(type), text);
    }

    private static <T> String respell(SimpleType<T> type, String text) {
        String answer = respell(type, () -> type.constant(text));
        if (StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            for (String around : List.of("", "1 é\t77777", "777777777")) {
                int margin = around.getBytes(StandardCharsets.UTF_8).length;
                byte[] bytes = (around + text + around).getBytes(StandardCharsets.UTF_8);
                String inPlace = respell(
                        type, () -> type.parseUtf8(bytes, margin, bytes.length - margin, ParseContext.DETACHED));
                if (!inPlace.equals(answer)) {
                    throw new IllegalStateException("as a string " + answer + ", as bytes " + inPlace);
                }
            }
        }
        return answer;
    }

    private static <T> String respell(SimpleType<T> type, Supplier<T> value) {
        try {
            return type.format(value.get(), FormatContext.DETACHED);
        } catch (InvalidValueException e) {
            return "!" + e.getMessage();
        }
    }

    static String equal(String type, String first, String second) {
        Object left = type(type).constant(first);
        Object right = type(type).constant(second);
        return !left.equals(right) ? "different" : left.hashCode() == right.hashCode() ? "equal" : "hashes differ";
    }

    private static SimpleType<?> type(String notation) {
        return type(List.of(notation.split(" ", -1)).iterator());
    }

    private static SimpleType<?> type(Iterator<String> words) {
        String word = words.next();
        return switch (word) {
            case "list" -> Xs.listOf(type(words));
            case "union" -> Xs.union(Either.class, Either::new, type(words), type(words));
            case "enum" -> Xs.enumeration(Colour.class, Xs.TOKEN, Colour.values(), colour -> colour.text);
            case "open", "closed" -> Xs.enumValues(Code.class, Xs.TOKEN, Code::new, word.equals("open"), COLOURS);
            case "spelled", "oneOf" -> {
                String[] texts = words.next().split(";", -1);
                yield word.equals("spelled") ? Xs.spelled(type(words), texts) : Xs.oneOf(type(words), texts);
            }
            default -> builtIn(word);
        };
    }

    private static SimpleType<?> builtIn(String name) {
        try {
            return (SimpleType<?>) Xs.class.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no built-in type " + name, e);
        }
    }

    private enum Colour {
        RED(COLOURS[0]),
        DARK_GREEN(COLOURS[1]),
        B(COLOURS[2]);

        final String text;

        Colour(String text) {
            this.text = text;
        }
    }

    private static final class Code extends EnumValue {
        Code(String value) {
            super(value);
        }
    }

    private static final class Either extends UnionValue {
        Either(UnionText content) {
            super(content);
        }
    }
}
