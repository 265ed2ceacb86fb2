package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The occurrence constraints of a complex type: its required members, and the rules of its choices and optional groups.
 */
public final class Requirements {
    /** The number of 64-bit words in a bit set of the type's members. */
    final int words;

    private final Field[] fields;

    /** The required members, as a bit set by field position. */
    private final long[] required;

    private final long[] requiredAttributes;
    private final Rule[] rules;

    /**
     * The required members if all fit in one word and there is no rule but {@link #choices}, so that a few comparisons
     * check an object; otherwise -1.
     */
    private final long fastMask;

    /** For each rule that is a choice between single members, those members. */
    private final long[] choices;

    private final long fastAttributeMask;

    Requirements(@Nullable Requirements base, MemberSpecs specs, List<Field> own, Map<String, Field> byName) {
        fields = byName.values().toArray(new Field[0]);
        boolean inherits = base != null && specs.requires == null;
        words = Math.max(1, (fields.length + 63) / 64);
        required = base != null && inherits ? Arrays.copyOf(base.required, words) : new long[words];
        List<Rule> all = new ArrayList<>(base != null && inherits ? List.of(base.rules) : List.of());
        for (Field field : own) {
            if (field.required) {
                add(new Rule.Has(field), all);
            }
        }
        if (specs.requires != null) {
            add(new RuleParser(specs.requires, byName).parse(), all);
        }
        for (String notation : specs.rules) {
            add(new RuleParser(notation, byName).parse(), all);
        }
        rules = all.toArray(new Rule[0]);
        requiredAttributes = new long[words];
        for (Field field : fields) {
            if (field instanceof Field.Attribute) {
                requiredAttributes[field.position >> 6] |= required[field.position >> 6] & (1L << field.position);
            }
        }
        choices = new long[rules.length];
        boolean simple = words == 1;
        for (int i = 0; simple && i < rules.length; i++) {
            choices[i] = membersOfSimpleChoice(rules[i] instanceof Rule.Maybe maybe ? maybe.part() : rules[i]);
            simple = choices[i] != 0;
        }
        fastMask = simple ? required[0] : -1;
        fastAttributeMask = words == 1 ? requiredAttributes[0] : -1;
    }

    /** The members of a choice whose branches are one member each; for any other rule, 0. */
    private static long membersOfSimpleChoice(Rule rule) {
        if (!(rule instanceof Rule.OneOf choice)) {
            return 0;
        }
        long members = 0;
        for (Rule branch : choice.branches()) {
            if (!(branch instanceof Rule.Has has)) {
                return 0;
            }
            members |= 1L << has.field().position;
        }
        return members;
    }

    /** Simple content gets no bit, because a reader always finds some and a writer checks it separately. */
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

    /** The error message if a required attribute is missing; otherwise null. */
    public @Nullable String attributeProblem(PresenceStack present) {
        return hasAll(fastAttributeMask, present.word(0)) ? null : firstMissing(requiredAttributes, present);
    }

    /** Whether the first 64 members, as bits, have all the required attributes among those. */
    public boolean hasAttributes(long present) {
        return (requiredAttributes[0] & ~present) == 0;
    }

    /** The error message if a required member is missing or a rule is broken; otherwise null. */
    public @Nullable String problem(PresenceStack present) {
        return isSurelyMet(present.word(0)) ? null : findProblem(present);
    }

    /** {@link #attributeProblem(PresenceStack)} for a type with at most 64 members. */
    public @Nullable String attributeProblem(long present) {
        return hasAll(fastAttributeMask, present) ? null : attributeProblem(PresenceStack.of(present));
    }

    /** {@link #problem(PresenceStack)} for a type with at most 64 members. */
    public @Nullable String problem(long present) {
        return isSurelyMet(present) ? null : findProblem(PresenceStack.of(present));
    }

    /** The members that are enough for an object, whichever others it has; -1 if there are rules too. */
    public long sufficient() {
        return rules.length == 0 ? fastMask : -1;
    }

    private boolean isSurelyMet(long present) {
        return hasAll(fastMask, present) && (choices.length == 0 || hasOneOfEachChoice(present));
    }

    private boolean hasOneOfEachChoice(long present) {
        for (int i = 0; i < choices.length; i++) {
            int count = Long.bitCount(present & choices[i]);
            if (count != 1 && (count != 0 || !(rules[i] instanceof Rule.Maybe))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasAll(long wanted, long present) {
        return wanted != -1 && (wanted & ~present) == 0;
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
