package io.github.xsdtwin.runtime.value;

import java.util.List;

/** A type whose pattern facets decide how its values are spelled: 501 is written 00501 under {@code [0-9]{5}}. */
final class SpelledType<T> extends SimpleType<T> {
    private final SimpleType<T> base;
    private final List<String> patterns;
    private final SpellingPattern pattern;

    SpelledType(SimpleType<T> base, List<String> patterns) {
        this.base = base;
        this.patterns = patterns;
        this.pattern = new SpellingPattern(patterns);
    }

    @Override
    public Class<?> valueClass() {
        return base.valueClass();
    }

    @Override
    public T parse(String text, ParseContext context) {
        return base.parse(text, context);
    }

    @Override
    public T parseUtf8(byte[] text, int start, int end, ParseContext context) {
        return base.parseUtf8(text, start, end, context);
    }

    @Override
    public String format(T value, FormatContext context) {
        String usual = base.format(value, context);
        // The patterns cover ASCII only, and the prefix of a QName depends on the document, so such values keep their
        // usual form.
        if (base.hasNames()
                || pattern.start().after(usual).accepts()
                || usual.chars().anyMatch(c -> c > 0x7F)) {
            return usual;
        }
        String found = base.spell(value, Spellings.start(pattern), context).first();
        if (found == null) {
            throw ValueProblems.expected(
                    "a value that can be spelled to match the pattern " + String.join(" and ", patterns), usual);
        }
        return found;
    }

    @Override
    Spellings spell(T value, Spellings before, FormatContext context) {
        return before.then(format(value, context))
                .or(before.within(pattern, start -> base.spell(value, start, context)));
    }

    @Override
    public boolean collapses() {
        return base.collapses();
    }

    @Override
    public boolean hasNames() {
        return base.hasNames();
    }
}
