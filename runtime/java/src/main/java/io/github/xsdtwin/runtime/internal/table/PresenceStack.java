package io.github.xsdtwin.runtime.internal.table;

import java.util.Arrays;

/** For each open object, which of its members are present. The methods speak of the innermost one. */
public final class PresenceStack {
    private static final long[] NONE = {};

    /** The first 64 members, which for most types is all. The callers keep those of the objects further out. */
    private long first;

    /** The others, with the innermost object's last, in reverse order. */
    private long[] rest = NONE;

    private int end;

    /** Opens an empty set, and returns what {@link #pop} needs to return to the one around it. */
    public long push(Requirements requirements) {
        long outer = first;
        first = 0;
        if (requirements.words > 1) {
            pushRest(requirements.words - 1);
        }
        return outer;
    }

    private void pushRest(int count) {
        if (end + count > rest.length) {
            rest = Arrays.copyOf(rest, 2 * (end + count));
        }
        Arrays.fill(rest, end, end + count, 0);
        end += count;
    }

    public void pop(Requirements requirements, long outer) {
        first = outer;
        end -= requirements.words - 1;
    }

    public void add(Field field) {
        if (field.position < Long.SIZE) {
            first |= 1L << field.position;
        } else {
            rest[end - (field.position >> 6)] |= 1L << field.position;
        }
    }

    public boolean has(Field field) {
        return (word(field.position >> 6) & (1L << field.position)) != 0;
    }

    long word(int index) {
        return index == 0 ? first : rest[end - index];
    }
}
