package io.github.xsdtwin.runtime.internal.table;

import io.github.xsdtwin.runtime.internal.xml.XmlName;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map by namespace and local name that needs no key object for a lookup. */
final class NameMap<V> {
    private record Entry<V>(
            String namespace, V value, @Nullable Entry<V> next) {}

    private final Map<String, Entry<V>> byLocal = new HashMap<>();

    void putIfAbsent(XmlName name, V value) {
        if (get(name.namespace, name.local) == null) {
            byLocal.put(name.local, new Entry<>(name.namespace, value, byLocal.get(name.local)));
        }
    }

    @Nullable
    V get(String namespace, String local) {
        for (Entry<V> entry = byLocal.get(local); entry != null; entry = entry.next()) {
            if (entry.namespace().equals(namespace)) {
                return entry.value();
            }
        }
        return null;
    }
}
