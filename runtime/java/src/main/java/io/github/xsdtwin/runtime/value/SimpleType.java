package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import org.jspecify.annotations.Nullable;

/** Reads and writes the values of one simple type. Immutable and thread-safe. */
public abstract class SimpleType<T> {
    /** The most that {@link #formatAscii} writes. */
    public static final int MAX_ASCII_LENGTH = 64;

    private final boolean text;

    protected SimpleType() {
        this(false);
    }

    SimpleType(boolean text) {
        this.text = text;
    }

    /** Whether the values are strings that are written as they are. */
    public final boolean isText() {
        return text;
    }

    /** The class of the values. */
    public abstract Class<?> valueClass();

    /** The local name of the built-in type that this is exactly, such as {@code int}; otherwise null. */
    public @Nullable String builtInName() {
        return null;
    }

    /**
     * Reads text as it stands in the document, applying the type's white space rule.
     *
     * @throws InvalidValueException if it is no value of the type
     */
    public abstract T parse(String text, ParseContext context);

    /** The same for a part of an array. */
    public T parse(char[] text, int start, int length, ParseContext context) {
        return parse(new String(text, start, length), context);
    }

    /** The same for valid UTF-8 that has no escapes, from {@code start} up to {@code end}. The array is only read. */
    public T parseUtf8(byte[] text, int start, int end, ParseContext context) {
        return parse(Utf8.decode(text, start, end), context);
    }

    /**
     * Spells a value, unescaped, exactly as the C# runtime does.
     *
     * @throws InvalidValueException if the type does not have the value
     */
    public abstract String format(T value, FormatContext context);

    /**
     * Writes what {@link #format} gives, if that is short ASCII with nothing to escape. The buffer must have room
     * for {@link #MAX_ASCII_LENGTH} bytes, all of which may be overwritten.
     *
     * @return the position after the value, or -1 if the caller is to use {@link #format}
     */
    public int formatAscii(T value, byte[] buffer, int position) {
        return -1;
    }

    /** The value of a default or fixed text in generated code. */
    public final T constant(String text) {
        return parse(text, ParseContext.DETACHED);
    }

    /** Extends each prefix in {@code before} with every lexical form of the value, the preferred ones first. */
    Spellings spell(T value, Spellings before, FormatContext context) {
        return before.then(format(value, context));
    }

    /** Whether white space around and inside a text is collapsed before it is read. */
    public boolean collapses() {
        return true;
    }

    /** Whether the text contains QNames, whose prefixes depend on the namespaces in scope. */
    public boolean hasNames() {
        return false;
    }
}
