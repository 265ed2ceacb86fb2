package io.github.xsdtwin.runtime.internal.xml;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Attributes by name, in the order of insertion. A hash map searches keys whose hashes collide one by one unless they
 * are comparable, which a {@link QName} is not, so this one wraps them.
 */
public final class AttributeMap extends AbstractMap<QName, String> {
    /** Up to this many attributes, collisions cost too little to matter. */
    private static final int FEW = 64;

    private record Key(QName name) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return Dom.NAME_ORDER.compare(name, other.name);
        }
    }

    /** The key is null for a null name, which the writer refuses with its path. */
    private final Map<@Nullable Key, Entry<QName, String>> entries = new LinkedHashMap<>();

    private AttributeMap() {}

    /** An empty map that suits about this many attributes. */
    public static Map<QName, String> forCount(int count) {
        return count <= FEW ? new LinkedHashMap<>() : new AttributeMap();
    }

    public static Map<QName, String> copyOf(Map<QName, String> attributes) {
        Map<QName, String> copy = forCount(attributes.size());
        copy.putAll(attributes);
        return copy;
    }

    private static @Nullable Key keyOf(@Nullable Object name) {
        return name instanceof QName known ? new Key(known) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return entries.containsKey(keyOf(name));
    }

    @Override
    public @Nullable String get(@Nullable Object name) {
        return textOf(entries.get(keyOf(name)));
    }

    @Override
    public @Nullable String put(QName name, String text) {
        Entry<QName, String> known = entries.putIfAbsent(keyOf(name), new SimpleEntry<>(name, text));
        return known == null ? null : known.setValue(text);
    }

    @Override
    public @Nullable String remove(@Nullable Object name) {
        return textOf(entries.remove(keyOf(name)));
    }

    private static @Nullable String textOf(@Nullable Entry<QName, String> entry) {
        return entry == null ? null : entry.getValue();
    }

    @Override
    public Set<Entry<QName, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<QName, String>> iterator() {
                return entries.values().iterator();
            }

            @Override
            public int size() {
                return entries.size();
            }
        };
    }
}
