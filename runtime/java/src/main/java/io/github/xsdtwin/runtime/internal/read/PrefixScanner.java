package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.DomWalk;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import io.github.xsdtwin.runtime.value.ParseContext;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds the namespace declarations that a text or a DOM element relies on. It errs towards finding too many. */
final class PrefixScanner {
    private final ParseContext scope;
    private @Nullable Map<String, String> found;

    private PrefixScanner(ParseContext scope) {
        this.scope = scope;
    }

    /** The declarations of the prefixes that stand in a text as {@code prefix:name} or {@code prefix:*}. */
    static Map<String, String> usedBy(String text, ParseContext scope) {
        PrefixScanner scanner = new PrefixScanner(scope);
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            char next = colon + 1 < text.length() ? text.charAt(colon + 1) : ' ';
            if (next == '*' || isPart(next)) {
                scanner.addNameBefore(text, colon);
            }
        }
        return scanner.result();
    }

    /**
     * The declarations of the prefixes in an element's names, before any colon in its values, and among the words of its
     * attributes, as in the {@code PrefixList} of a signature.
     */
    static Map<String, String> usedBy(Element top, ParseContext scope) {
        PrefixScanner scanner = new PrefixScanner(scope);
        scanner.addTag(top);
        for (DomWalk walk = new DomWalk(top); walk.next(); ) {
            if (!(walk.node() instanceof Element child)) {
                scanner.addBeforeColons(walk.node().getNodeValue());
            } else if (!walk.isAtEnd()) {
                scanner.addTag(child);
            }
        }
        return scanner.result();
    }

    /** The declarations that a text of unknown type would rely on if its words were qualified names. */
    static Map<String, String> usedByWords(String text, ParseContext scope) {
        PrefixScanner scanner = new PrefixScanner(scope);
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':' && start >= 0) {
                scanner.add(text, start, i);
            }
            start = c <= ' ' ? i + 1 : c == ':' ? -1 : start;
        }
        return scanner.result();
    }

    private void addTag(Element element) {
        addBeforeColons(element.getNodeName());
        for (Node attribute : Dom.attributeNodes(element)) {
            if (Dom.declaredPrefix(attribute) == null) {
                addBeforeColons(attribute.getNodeName());
                addBeforeColons(attribute.getNodeValue());
                addWords(attribute.getNodeValue());
            }
        }
    }

    private void addBeforeColons(String text) {
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            addNameBefore(text, colon);
        }
    }

    private void addWords(String text) {
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || text.charAt(end) <= ' ') {
                add(text, start, end);
                start = end + 1;
            }
        }
    }

    /** A name cannot start with a digit or a hyphen, so the prefix in {@code 1-p:x} is {@code p}. */
    private void addNameBefore(String text, int end) {
        int start = end;
        for (int i = end - 1; i >= 0 && isPart(text.charAt(i)); i--) {
            start = isStart(text.charAt(i)) ? i : start;
        }
        add(text, start, end);
    }

    private void add(String text, int start, int end) {
        if (start == end) {
            return;
        }
        String prefix = text.substring(start, end);
        String uri = scope.namespaceOf(prefix);
        if (uri != null && !uri.isEmpty() && !prefix.equals("xml") && !prefix.equals("xmlns")) {
            found = found == null ? new TreeMap<>() : found;
            found.put(prefix, uri);
        }
    }

    private Map<String, String> result() {
        return found == null ? Map.of() : found;
    }

    private static boolean isStart(char c) {
        return XmlChars.isNameStart(c) || Character.isSurrogate(c);
    }

    private static boolean isPart(char c) {
        return XmlChars.isNamePart(c) || Character.isSurrogate(c);
    }
}
