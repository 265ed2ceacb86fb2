package io.github.xsdtwin.runtime.value;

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
        return rule == Rule.PRESERVE ? text : rule == Rule.REPLACE ? Text.replace(text) : Text.collapse(text);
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
