package io.github.xsdtwin.runtime.binding;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The prefixes by which generated code names a contract's namespaces. */
public final class Namespaces {
    private final Map<String, String> uris = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();

    /** Takes each prefix followed by its namespace. */
    public Namespaces(String... pairs) {
        add("", "");
        add("xml", XMLConstants.XML_NS_URI);
        add("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
        for (int i = 0; i < pairs.length; i += 2) {
            add(pairs[i], pairs[i + 1]);
        }
    }

    private void add(String prefix, String uri) {
        uris.put(prefix, uri);
        prefixes.put(uri, prefix);
    }

    /** The namespace of one of the contract's prefixes. */
    public String uri(String prefix) {
        return Objects.requireNonNull(uris.get(prefix), prefix);
    }

    /** The prefix of a namespace, or null if the contract does not have it. */
    public @Nullable String prefix(String uri) {
        return prefixes.get(uri);
    }
}
