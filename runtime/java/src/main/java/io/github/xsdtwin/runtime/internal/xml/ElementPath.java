package io.github.xsdtwin.runtime.internal.xml;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open elements, kept in arrays and rendered only for an error. */
public final class ElementPath {
    /** Of a longer path, the middle is left out. */
    private static final int MAX_STEPS = 40;

    private @Nullable String[] names = new String[16];
    private long[] positions = new long[16];
    private @Nullable Object[] objects = new Object[16];
    private int depth;

    /** Enters an element. Its position among those of its name counts from 1, and is 0 if it cannot repeat. */
    public void enter(String local, long position) {
        int at = depth;
        if (at >= names.length) {
            grow();
        }
        names[at] = local;
        positions[at] = position;
        depth = at + 1;
    }

    /** Enters an element at less cost, and returns its level. It must be given a {@link #name} before it is shown. */
    public int enterUnnamed() {
        return depth++;
    }

    public void name(int level, String local, long position, @Nullable Object object) {
        if (level >= names.length) {
            grow();
        }
        names[level] = local;
        positions[level] = position;
        objects[level] = object;
    }

    private void grow() {
        names = Arrays.copyOf(names, depth * 2);
        positions = Arrays.copyOf(positions, depth * 2);
        objects = Arrays.copyOf(objects, depth * 2);
    }

    public void leave() {
        depth--;
    }

    /** Records the object of the innermost element. Null clears it. */
    public void setObject(@Nullable Object object) {
        objects[depth - 1] = object;
    }

    public int depth() {
        return depth;
    }

    public @Nullable String nameAt(int level) {
        return names[level];
    }

    public @Nullable Object objectAt(int level) {
        return objects[level];
    }

    /** Whether an object contains itself. */
    public boolean hasCycle() {
        return levelOfRepeat() >= 0;
    }

    /** If an object contains itself, cuts the path at its second occurrence and returns true. */
    public boolean cutAtCycle() {
        int level = levelOfRepeat();
        if (level >= 0) {
            depth = level + 1;
        }
        return level >= 0;
    }

    private int levelOfRepeat() {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int level = 0; level < depth; level++) {
            Object object = objects[level];
            if (object != null && !seen.add(object)) {
                return level;
            }
        }
        return -1;
    }

    /** The path of an attribute of the innermost element. */
    public String ofAttribute(String local) {
        return this + "/@" + local;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int level = 0; level < depth; level++) {
            if (level < MAX_STEPS / 2 || level >= depth - MAX_STEPS / 2) {
                text.append('/').append(Quotes.line(String.valueOf(names[level])));
                if (positions[level] > 0) {
                    text.append('[').append(positions[level]).append(']');
                }
            } else if (level == MAX_STEPS / 2) {
                text.append("/...");
            }
        }
        return depth == 0 ? "/" : text.toString();
    }
}
