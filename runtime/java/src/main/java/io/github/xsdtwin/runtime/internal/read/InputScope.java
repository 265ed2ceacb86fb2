package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.value.ParseContext;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The namespace declarations of the open elements, which a StAX reader can look up but not list. */
final class InputScope {
    private record Binding(
            String prefix, String uri, int depth, @Nullable Binding outer) {}

    private @Nullable Binding innermost;

    void enter(XMLStreamReader reader, int depth) {
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            innermost = new Binding(
                    XmlInput.orEmpty(reader.getNamespacePrefix(i)),
                    XmlInput.orEmpty(reader.getNamespaceURI(i)),
                    depth,
                    innermost);
        }
    }

    void leave(int depth) {
        while (innermost != null && innermost.depth() == depth) {
            innermost = innermost.outer();
        }
    }

    /** All that are in force, by prefix. */
    Map<String, String> all() {
        Map<String, String> all = new HashMap<>();
        for (Binding binding = innermost; binding != null; binding = binding.outer()) {
            all.putIfAbsent(binding.prefix(), binding.uri());
        }
        return all;
    }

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
