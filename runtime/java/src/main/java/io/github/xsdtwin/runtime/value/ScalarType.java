package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.nio.charset.StandardCharsets;

/** A built-in type whose text is one short word: a number, a date, a duration or a boolean. */
abstract class ScalarType<T> extends SimpleType<T> {
    final String name;
    private final Class<T> valueClass;

    ScalarType(String name, Class<T> valueClass) {
        this.name = name;
        this.valueClass = valueClass;
    }

    /** Reads UTF-8 that is not empty and has no white space around it. */
    abstract T parseWord(byte[] text, int start, int end);

    @Override
    public final Class<T> valueClass() {
        return valueClass;
    }

    @Override
    public final String builtInName() {
        return name;
    }

    @Override
    public final T parse(String text, ParseContext context) {
        String word = XmlChars.trim(text);
        checkLength(word, context.maxNumberLength());
        byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
        // A lone surrogate does not survive the encoding, and the message is to show what was given.
        if (word.isEmpty() || !word.equals(Utf8.decode(bytes, 0, bytes.length))) {
            throw bad(word);
        }
        return parseWord(bytes, 0, bytes.length);
    }

    @Override
    public final T parseUtf8(byte[] text, int start, int end, ParseContext context) {
        int first = Chars.trimStart(text, start, end);
        return parseWord(text, first, wordEnd(text, first, end, context.maxNumberLength()));
    }

    /** Where the word that starts at {@code first} ends. It refuses one that is empty or too long. */
    final int wordEnd(byte[] text, int first, int end, int maxLength) {
        int last = Chars.trimEnd(text, first, end);
        if (first == last) {
            throw bad("");
        } else if (last - first > maxLength) {
            checkLength(Utf8.decode(text, first, last), maxLength);
        }
        return last;
    }

    private void checkLength(String word, int maxLength) {
        if (word.length() > maxLength) {
            throw ValueProblems.tooLong(name, maxLength, word.length());
        }
    }

    final InvalidValueException bad(byte[] text, int start, int end) {
        return bad(Utf8.decode(text, start, end));
    }

    private InvalidValueException bad(String word) {
        return ValueProblems.expected("an xs:" + name, word);
    }
}
