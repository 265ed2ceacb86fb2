package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which members go together, as choices and optional groups say. */
sealed interface Rule {
    boolean holds(PresenceStack present);

    /** Says why it does not hold. */
    String explain(PresenceStack present);

    /** The members that it speaks of, each once. */
    List<Field> fields();

    private static int count(List<Field> fields, PresenceStack present) {
        int count = 0;
        for (int i = 0; i < fields.size(); i++) {
            count += present.has(fields.get(i)) ? 1 : 0;
        }
        return count;
    }

    static List<Field> fieldsOf(List<Rule> rules) {
        Set<Field> fields = new LinkedHashSet<>();
        for (Rule rule : rules) {
            fields.addAll(rule.fields());
        }
        return List.copyOf(fields);
    }

    /** The member is present. */
    record Has(Field field, List<Field> fields) implements Rule {
        Has(Field field) {
            this(field, List.of(field));
        }

        @Override
        public boolean holds(PresenceStack present) {
            return present.has(field);
        }

        @Override
        public String explain(PresenceStack present) {
            return Problems.missing(field.label());
        }
    }

    /** Every part holds. */
    record AllOf(List<Rule> parts, List<Field> fields) implements Rule {
        @Override
        public boolean holds(PresenceStack present) {
            return firstBroken(present) == null;
        }

        @Override
        public String explain(PresenceStack present) {
            return Objects.requireNonNull(firstBroken(present)).explain(present);
        }

        private @Nullable Rule firstBroken(PresenceStack present) {
            for (int i = 0; i < parts.size(); i++) {
                if (!parts.get(i).holds(present)) {
                    return parts.get(i);
                }
            }
            return null;
        }
    }

    /** The part holds, or none of its members is present. */
    record Maybe(Rule part) implements Rule {
        @Override
        public boolean holds(PresenceStack present) {
            return count(part.fields(), present) == 0 || part.holds(present);
        }

        @Override
        public String explain(PresenceStack present) {
            return part.explain(present);
        }

        @Override
        public List<Field> fields() {
            return part.fields();
        }
    }

    /** One branch holds, and has all the members that are present. */
    record OneOf(List<Rule> branches, List<Field> fields) implements Rule {
        @Override
        public boolean holds(PresenceStack present) {
            int all = count(fields, present);
            for (int i = 0; i < branches.size(); i++) {
                Rule branch = branches.get(i);
                if (count(branch.fields(), present) == all && branch.holds(present)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String explain(PresenceStack present) {
            List<Field> set = fields.stream().filter(present::has).toList();
            if (set.isEmpty()) {
                return Problems.noBranch(fields.stream().map(Field::label).toList());
            }
            Rule nearest = branches.get(0);
            for (Rule branch : branches) {
                nearest = count(branch.fields(), present) > count(nearest.fields(), present) ? branch : nearest;
            }
            List<Field> inside = nearest.fields();
            for (Field outside : set) {
                if (!inside.contains(outside)) {
                    return Problems.twoBranches(rivalOf(outside, set, inside).label(), outside.label());
                }
            }
            return nearest.explain(present);
        }

        /** A present member of the nearest branch, if possible one that shares no branch with the other. */
        private Field rivalOf(Field outside, List<Field> set, List<Field> inside) {
            List<Field> rivals = set.stream().filter(inside::contains).toList();
            for (Field rival : rivals) {
                if (branches.stream().noneMatch(branch -> branch.fields().containsAll(List.of(rival, outside)))) {
                    return rival;
                }
            }
            return rivals.get(0);
        }
    }
}
