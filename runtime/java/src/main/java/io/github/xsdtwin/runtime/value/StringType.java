package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.Utf8;

/** Text, under one of the three white space rules. */
final class StringType extends SimpleType<String> {
    enum Rule {
        PRESERVE,
        REPLACE,
        COLLAPSE
    }

    private final String name;
    private final Rule rule;

    StringType(String name, Rule rule) {
        super(true);
        this.name = name;
        this.rule = rule;
    }

    @Override
    public Class<String> valueClass() {
        return String.class;
    }

    @Override
    public String builtInName() {
        return name;
    }

    @Override
    public String parse(String text, ParseContext context) {
        return rule == Rule.PRESERVE ? text : rule == Rule.REPLACE ? Chars.replace(text) : Chars.collapse(text);
    }

    @Override
    public String parseUtf8(byte[] text, int start, int end, ParseContext context) {
        if (rule == Rule.PRESERVE) {
            return Utf8.decode(text, start, end);
        }
        // Text with none of the white space that the rule changes is its own value.
        return Utf8.isAsciiFrom(rule == Rule.REPLACE ? ' ' : '!', text, start, end)
                ? Utf8.ascii(text, start, end)
                : parse(Utf8.decode(text, start, end), context);
    }

    @Override
    public String format(String value, FormatContext context) {
        return value;
    }

    @Override
    public boolean collapses() {
        return rule == Rule.COLLAPSE;
    }
}
