package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Field;
import org.jspecify.annotations.Nullable;

/** Up to 64 neighbouring members of one class, so that the unset ones are passed over with a single call. */
final class StepRun {
    /** The run that follows, or null. */
    final @Nullable StepRun next;

    private final ComplexType<DataObject> owner;
    private final Step[] byBit;
    private final long all;

    /** The members that are visited whatever {@link ComplexType#unset} says. */
    private final long always;

    private StepRun(Field[] fields, int start, int end, @Nullable StepRun next) {
        this.next = next;
        owner = fields[start].owner;
        byBit = new Step[fields[end - 1].index % Long.SIZE + 1];
        long members = 0;
        long visited = 0;
        for (int i = start; i < end; i++) {
            Field field = fields[i];
            byBit[field.index % Long.SIZE] = Step.of(field);
            members |= 1L << field.index;
            visited |= field.required || field.index >= Long.SIZE ? 1L << field.index : 0;
        }
        all = members;
        // A single optional member is as soon asked for itself.
        always = Long.bitCount(members & ~visited) == 1 ? members : visited;
    }

    /** The first run, or null for no fields. */
    static @Nullable StepRun of(Field[] fields) {
        StepRun first = null;
        int end = fields.length;
        for (int start = end - 1; start >= 0; start--) {
            if (start == 0 || !shareARun(fields[start - 1], fields[start])) {
                first = new StepRun(fields, start, end, first);
                end = start;
            }
        }
        return first;
    }

    private static boolean shareARun(Field one, Field other) {
        return one.owner.equals(other.owner) && one.index / Long.SIZE == other.index / Long.SIZE;
    }

    /** One bit for each member that is required or may be set. */
    long candidates(DataObject source) {
        return all == always ? all : all & (always | ~owner.unset(source));
    }

    /** The step of the lowest bit. */
    Step first(long bits) {
        return byBit[Long.numberOfTrailingZeros(bits)];
    }
}
