package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.binding.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the notation of {@link Members#rule}, such as {@code Id (Iban|Other Scheme?)}. */
final class RuleParser {
    private final String text;
    private final Map<String, Field> fields;
    private int position;

    RuleParser(String text, Map<String, Field> fields) {
        this.text = text;
        this.fields = fields;
    }

    Rule parse() {
        List<Rule> branches = new ArrayList<>();
        do {
            branches.add(sequence());
        } while (accept('|'));
        return branches.size() == 1 ? branches.get(0) : new Rule.OneOf(List.copyOf(branches), Rule.fieldsOf(branches));
    }

    private Rule sequence() {
        List<Rule> parts = new ArrayList<>();
        while (position < text.length() && !at("|)")) {
            if (!accept(' ')) {
                Rule part = atom();
                while (accept('?')) {
                    part = new Rule.Maybe(part);
                }
                parts.add(part);
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Rule.AllOf(List.copyOf(parts), Rule.fieldsOf(parts));
    }

    private Rule atom() {
        if (accept('(')) {
            Rule group = parse();
            accept(')');
            return group;
        }
        int start = position;
        while (position < text.length() && !at(" |()?")) {
            position++;
        }
        String name = text.substring(start, position);
        return name.isEmpty()
                ? new Rule.AllOf(List.of(), List.of())
                : new Rule.Has(Objects.requireNonNull(fields.get(name), name));
    }

    private boolean at(String characters) {
        return characters.indexOf(text.charAt(position)) >= 0;
    }

    private boolean accept(char character) {
        boolean found = position < text.length() && text.charAt(position) == character;
        position += found ? 1 : 0;
        return found;
    }
}
