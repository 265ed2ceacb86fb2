package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The tags of DOM elements that were written lately, so that a name that comes again is not checked and encoded again.
 * The race between threads is harmless, because an entry's fields are final.
 */
final class DomTags {
    private record Entry(String nodeName, Tag tag) {}

    private static final int MAX_KEPT_LENGTH = 200;
    private static final @Nullable Entry[] RECENT = new Entry[1024];

    private DomTags() {}

    /** Null if it is not known, or if the element was made without a namespace. */
    static @Nullable Tag find(Element element) {
        String name = element.getNodeName();
        Entry entry = RECENT[slotOf(name)];
        return entry != null
                        && entry.nodeName().equals(name)
                        && entry.tag().namespace.equals(Objects.requireNonNullElse(element.getNamespaceURI(), ""))
                        && element.getLocalName() != null
                ? entry.tag()
                : null;
    }

    /** For a tag whose name has been checked. */
    static void keep(Tag tag) {
        if (tag.length + tag.namespace.length() <= MAX_KEPT_LENGTH) {
            String name = tag.prefix.isEmpty() ? tag.local : tag.prefix + ':' + tag.local;
            RECENT[slotOf(name)] = new Entry(name, tag);
        }
    }

    private static int slotOf(String name) {
        return name.hashCode() & (RECENT.length - 1);
    }
}
