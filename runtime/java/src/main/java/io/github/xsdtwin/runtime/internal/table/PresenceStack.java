package io.github.xsdtwin.runtime.internal.table;

import java.util.Arrays;

/** For each open object, which of its members are present. The methods speak of the innermost one. */
public final class PresenceStack {
    private long[] words = new long[16];
    private int start;
    private int end;

    /** Opens an empty set, and returns what {@link #pop} needs to return to the one around it. */
    public int push(Requirements requirements) {
        int outer = start;
        start = end;
        end += requirements.words();
        if (end > words.length) {
            words = Arrays.copyOf(words, end * 2);
        }
        words[start] = 0;
        for (int i = start + 1; i < end; i++) {
            words[i] = 0;
        }
        return outer;
    }

    public void pop(int outer) {
        end = start;
        start = outer;
    }

    public void add(Field field) {
        words[start + (field.position >> 6)] |= 1L << field.position;
    }

    public boolean has(Field field) {
        return (words[start + (field.position >> 6)] & (1L << field.position)) != 0;
    }

    long word(int index) {
        return words[start + index];
    }
}
