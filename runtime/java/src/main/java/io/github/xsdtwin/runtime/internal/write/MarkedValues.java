package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.XsiTypeMark;
import io.github.xsdtwin.runtime.internal.table.Declaration;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.UsedPrefixes;
import io.github.xsdtwin.runtime.internal.table.ValueEquality;
import io.github.xsdtwin.runtime.internal.xml.Dom;
import io.github.xsdtwin.runtime.internal.xml.NamespaceScope;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values that were read with an {@code xsi:type}, or that use a prefix. */
final class MarkedValues {
    private record Place(String member, long index) {}

    private final Map<Place, XsiTypeMark> marks = new HashMap<>();
    private final Map<Place, UsedPrefixes.Child> prefixesByPlace = new HashMap<>();
    private final Map<String, UsedPrefixes.Child> prefixesByText = new HashMap<>();

    private MarkedValues(List<XsiTypeMark> types, List<UsedPrefixes.Child> prefixes) {
        for (XsiTypeMark mark : types) {
            marks.put(new Place(mark.member(), mark.index()), mark);
        }
        for (UsedPrefixes.Child child : prefixes) {
            prefixesByPlace.put(new Place(child.member(), child.index()), child);
            prefixesByText.putIfAbsent(child.text(), child);
        }
    }

    /** Null if none of the object's children is marked. */
    static @Nullable MarkedValues of(DataObject object) {
        UsedPrefixes used = UsedPrefixes.of(object);
        List<UsedPrefixes.Child> prefixes = used == null ? List.of() : used.children;
        List<XsiTypeMark> types = object.getXsiTypeMarks();
        return types.isEmpty() && prefixes.isEmpty() ? null : new MarkedValues(types, prefixes);
    }

    /**
     * The declarations that a value needs. One that has moved since it was read is found by its text, and one that has
     * changed keeps those of its place that it still uses.
     */
    Map<String, String> prefixesAt(Field field, long index, Declaration element, @Nullable Object value) {
        if (prefixesByPlace.isEmpty() || value == null || !(element instanceof Declaration.Simple simple)) {
            return Map.of();
        }
        String text = UsedPrefixes.textOf(simple.type, value);
        UsedPrefixes.Child here = prefixesByPlace.get(new Place(field.name, index));
        UsedPrefixes.Child same = here != null && here.text().equals(text) ? here : prefixesByText.get(text);
        if (same != null) {
            return same.declarations();
        }
        Map<String, String> declarations = new HashMap<>(here == null ? Map.of() : here.declarations());
        declarations.keySet().removeIf(prefix -> !text.contains(prefix + ':'));
        return declarations;
    }

    @Nullable
    XsiTypeMark at(Field field, long index) {
        return marks.get(new Place(field.name, index));
    }

    /** Whether the mark's text still parses to the element's current value. */
    static boolean fits(XsiTypeMark mark, Declaration.Simple element, @Nullable Object value) {
        String text = mark.text();
        if (text == null || value == null) {
            return text == null && value == null && element.nillable;
        }
        ParseContext scope = new ParseContext() {
            @Override
            public @Nullable String namespaceOf(String prefix) {
                String uri = mark.attributes().get(Dom.declarationKey(prefix));
                return uri == null && prefix.isEmpty() ? "" : uri;
            }

            @Override
            public int maxNumberLength() {
                return Integer.MAX_VALUE;
            }
        };
        try {
            return ValueEquality.same(value, element.ofSubtype(text, scope));
        } catch (InvalidValueException e) {
            return false;
        }
    }

    static void write(TagWriter tags, Declaration.Simple element, XsiTypeMark mark, Map<String, String> used) {
        NamespaceScope outer = tags.scope;
        Tag tag = AttributeWriter.open(tags, element.name, mark.type(), mark.attributes(), used);
        String text = mark.text();
        if (text == null) {
            tags.attribute(XmlName.XSI_NIL, "true");
        }
        AttributeWriter.writeOthers(tags, mark.attributes(), null);
        tags.out.text(text == null ? "" : text);
        tags.out.endElement(tag);
        tags.scope = outer;
    }
}
