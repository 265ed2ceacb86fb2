package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a type asks of the set of members that are present. */
public final class Requirements {
    /** How many words the set of present members needs. */
    final int words;

    private final Field[] fields;

    /** One bit for each position. */
    private final long[] required;

    private final long[] requiredAttributes;
    private final Rule[] rules;

    /** What settles the usual case in one comparison; all bits where it cannot be settled so. */
    private final long quick;

    private final long quickAttributes;

    Requirements(@Nullable Requirements base, Drafts drafts, List<Field> own, Map<String, Field> byName) {
        fields = byName.values().toArray(new Field[0]);
        boolean inherits = base != null && drafts.requires == null;
        words = Math.max(1, (fields.length + 63) / 64);
        required = base != null && inherits ? Arrays.copyOf(base.required, words) : new long[words];
        List<Rule> all = new ArrayList<>(base != null && inherits ? List.of(base.rules) : List.of());
        for (Field field : own) {
            if (field.required) {
                add(new Rule.Has(field), all);
            }
        }
        if (drafts.requires != null) {
            add(new RuleParser(drafts.requires, byName).parse(), all);
        }
        for (String notation : drafts.rules) {
            add(new RuleParser(notation, byName).parse(), all);
        }
        rules = all.toArray(new Rule[0]);
        requiredAttributes = new long[words];
        for (Field field : fields) {
            if (field instanceof Field.Attribute) {
                requiredAttributes[field.position >> 6] |= required[field.position >> 6] & (1L << field.position);
            }
        }
        quick = words == 1 && rules.length == 0 ? required[0] : -1;
        quickAttributes = words == 1 ? requiredAttributes[0] : -1;
    }

    /** Simple content is left out, as a reader always finds some and a writer checks it by itself. */
    private void add(Rule rule, List<Rule> others) {
        if (rule instanceof Rule.Has has) {
            if (!(has.field() instanceof Field.Text)) {
                required[has.field().position >> 6] |= 1L << has.field().position;
            }
        } else if (rule instanceof Rule.AllOf all) {
            for (Rule part : all.parts()) {
                add(part, others);
            }
        } else {
            others.add(rule);
        }
    }

    /** What is wrong with the attributes that are present, or null. */
    public @Nullable String attributeProblem(PresenceStack present) {
        return isSettled(quickAttributes, present) ? null : firstMissing(requiredAttributes, present);
    }

    /** What is wrong with the members that are present, or null. */
    public @Nullable String problem(PresenceStack present) {
        return isSettled(quick, present) ? null : findProblem(present);
    }

    private static boolean isSettled(long wanted, PresenceStack present) {
        return wanted != -1 && (wanted & ~present.word(0)) == 0;
    }

    private @Nullable String findProblem(PresenceStack present) {
        String problem = firstMissing(required, present);
        for (int i = 0; problem == null && i < rules.length; i++) {
            problem = rules[i].holds(present) ? null : rules[i].explain(present);
        }
        return problem;
    }

    private @Nullable String firstMissing(long[] wanted, PresenceStack present) {
        for (int word = 0; word < wanted.length; word++) {
            long missing = wanted[word] & ~present.word(word);
            if (missing != 0) {
                return Problems.missing(fields[word * 64 + Long.numberOfTrailingZeros(missing)].label());
            }
        }
        return null;
    }
}
