package io.github.xsdtwin.runtime.internal.table;

import java.util.Arrays;

/**
 * A stack of bit sets, one for each object that is being read or written, that say which of its members are present.
 * The methods apply to the innermost object.
 */
public final class PresenceStack {
    private static final long[] NONE = {};

    /**
     * The bits of the innermost object's first 64 members. For outer objects, {@code push} returns this word and the
     * caller keeps it.
     */
    private long first;

    /** The words for members after the first 64. The innermost object's words come last, in reverse order. */
    private long[] rest = NONE;

    private int end;

    /** A stack of one object, which has at most 64 members. */
    static PresenceStack of(long members) {
        PresenceStack stack = new PresenceStack();
        stack.first = members;
        return stack;
    }

    /** Starts an empty set for a new innermost object. The result must be passed to {@link #pop}. */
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
