package io.github.xsdtwin.runtime;

import io.github.xsdtwin.runtime.internal.xml.AttributeMap;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An {@code xsi:type} on an element whose declared type is simple, for which the value itself has no place. It is
 * written again, with its text and attributes, for as long as the element's value is the one that the text stands for.
 *
 * @param member the property's name in PascalCase; empty for a root
 * @param index the position in the member's list, from 0; 0 where it is no list
 * @param type what {@code xsi:type} names
 * @param text the element's text as it was read; null if it was nil
 * @param attributes those that the named type adds, and the namespace declarations that the texts rely on
 */
public record XsiTypeMark(
        String member, int index, QName type, @Nullable String text, Map<QName, String> attributes) {
    /** Copies the attributes. */
    public XsiTypeMark {
        attributes = Collections.unmodifiableMap(AttributeMap.copyOf(attributes));
        attributes.forEach((name, value) -> {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(value, "value");
        });
    }
}
