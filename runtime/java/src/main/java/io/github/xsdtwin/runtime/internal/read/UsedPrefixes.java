package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.value.ParseContext;
import java.util.Map;
import java.util.TreeMap;

/** Finds the prefixes in a text. */
final class UsedPrefixes {
    private UsedPrefixes() {}

    /** The declarations that a text of unknown type would rely on if its words were qualified names. */
    static Map<String, String> reliedOnBy(String text, ParseContext context) {
        Map<String, String> found = new TreeMap<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':' && start >= 0 && i > start) {
                String prefix = text.substring(start, i);
                String uri = prefix.equals("xml") || prefix.equals("xmlns") ? null : context.namespaceOf(prefix);
                if (uri != null) {
                    found.put(prefix, uri);
                }
            }
            start = c <= ' ' ? i + 1 : c == ':' ? -1 : start;
        }
        return found;
    }
}
