package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.parse.Bindings;
import io.github.xsdtwin.runtime.internal.parse.NamespaceBinding;
import io.github.xsdtwin.runtime.internal.parse.Tokenizer;
import io.github.xsdtwin.runtime.internal.parse.Utf8Scan;
import io.github.xsdtwin.runtime.internal.table.ChildMatcher;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.Layout;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.Utf8;
import io.github.xsdtwin.runtime.internal.xml.Words;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.SimpleType;

/**
 * The short cut through element content in UTF-8. It compares the tags that a type expects where they stand, and reads a
 * child that is only a plain value, with plain attributes, in one step. It refuses nothing: of a child that is in any
 * doubt it stores nothing, and leaves it to the engine.
 */
final class ExpectedContent {
    /** The short cut has stopped before something that it does not know. */
    static final int STOPPED = -3;

    private static final short END_TAG_START = '<' | ('/' << 8);

    private final XmlInput in;
    private final Tokenizer tokens;
    private final Bindings bindings;
    private final int maxAttributes;

    ExpectedContent(XmlInput in, Tokenizer tokens) {
        this.in = in;
        this.tokens = tokens;
        bindings = in.bindings;
        maxAttributes = in.options.maxAttributes();
    }

    /** As {@link XmlInput#nextChild}, or {@link #STOPPED}. */
    int nextChild(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present) {
        int at = tokens.shortCutStart();
        byte[] bytes = tokens.bytes();
        while (at >= 0) {
            at = Utf8Scan.spacesEnd(bytes, at);
            tokens.skipTo(at);
            long word = Words.at(bytes, at + 1);
            if (bytes[at] != '<' || (byte) word == '/') {
                return bytes[at] == '<' && tokens.closeAt(at) ? XmlInput.END : STOPPED;
            }
            long colons = Words.equalTo(word, ':');
            NamespaceBinding binding = colons == 0 ? null : bindings.cached(word & (colons ^ (colons - 1)));
            int local = binding == null ? at + 1 : at + 2 + Words.firstSet(colons);
            NameList.Entry entry = names.find(bytes, local, in.expected);
            if (entry == null || !(binding == null ? bindings.ofNoPrefix() : binding).is(entry.namespace)) {
                break;
            }
            ChildMatcher matcher = entry.index < matchers.length ? matchers[entry.index] : null;
            int nameEnd = local + entry.length;
            int end = matcher != null && matcher.mayBeValue && !present.has(matcher.field)
                    ? read(matcher, target, bytes, at, nameEnd)
                    : -1;
            if (matcher == null || end < 0) {
                return open(names, entry, at, local);
            }
            present.add(matcher.field);
            in.expected = matcher.next;
            at = end;
        }
        return STOPPED;
    }

    private int open(NameList names, NameList.Entry entry, int start, int local) {
        if (!tokens.openAt(start, local, local + entry.length)) {
            return STOPPED;
        }
        return bindings.countAt(tokens.depth()) == 0 ? entry.index : tokens.lookUp(names, entry.index);
    }

    /** Reads a whole element into its member, and returns its end; or -1. */
    private int read(ChildMatcher matcher, DataObject target, byte[] bytes, int start, int nameEnd) {
        if (matcher.leafType != null) {
            return bytes[nameEnd] == '>'
                    ? readText(matcher.field, matcher.leafType, target, bytes, start, nameEnd, nameEnd + 1)
                    : -1;
        }
        return matcher.complex == null
                ? -1
                : readObject(matcher.field, matcher.complex.type, target, bytes, start, nameEnd);
    }

    /** The same for an element of a complex type, if that has simple content. */
    private int readObject(Field field, ComplexType<?> type, DataObject target, byte[] bytes, int start, int nameEnd) {
        Layout layout = type.layout();
        if (layout.text == null || layout.fields.length > Math.min(Long.SIZE, maxAttributes)) {
            return -1;
        }
        DataObject value = type.create();
        int content = value == null ? -1 : readAttributes(layout, value, bytes, nameEnd);
        int end = value == null || content < 0
                ? -1
                : readText(layout.text, layout.text.type, value, bytes, start, nameEnd, content);
        if (end >= 0) {
            field.set(target, value);
        }
        return end;
    }

    /** Reads from the end of the name to that of the start tag. */
    private int readAttributes(Layout layout, DataObject target, byte[] bytes, int nameEnd) {
        long seen = 0;
        int from = 0;
        int at = nameEnd;
        while (bytes[at] == ' ') {
            NameList.Entry entry = layout.attributeNames.find(bytes, at + 1, from);
            if (entry == null || !entry.namespace.isEmpty()) {
                return -1;
            }
            Field.Attribute field = layout.attributes[entry.index];
            int start = at + entry.length + 3;
            if (bytes[start - 2] != '=' || bytes[start - 1] != '"' || (seen & (1L << field.position)) != 0) {
                return -1;
            }
            int ascii = Utf8Scan.asciiEnd(bytes, start, '"');
            int end = bytes[ascii] == '"' ? ascii : Utf8Scan.plainEndFrom(bytes, ascii, '"', false);
            if (bytes[end] != '"' || !store(field, field.type, target, bytes, start, end, end == ascii)) {
                return -1;
            }
            seen |= 1L << field.position;
            from = entry.index + 1;
            at = end + 1;
        }
        return bytes[at] == '>' && layout.requirements.hasAttributes(seen) ? at + 1 : -1;
    }

    /** Reads from the start of the content to the end of the end tag. */
    private int readText(
            Field field,
            SimpleType<Object> type,
            DataObject target,
            byte[] bytes,
            int start,
            int nameEnd,
            int content) {
        int ascii = Utf8Scan.asciiEnd(bytes, content, ']');
        int end = bytes[ascii] == '<' ? ascii : Utf8Scan.plainEndFrom(bytes, ascii, ']', true);
        int length = nameEnd - start - 1;
        return (short) Words.at(bytes, end) == END_TAG_START
                        && Words.same(bytes, end + 2, bytes, start + 1, length)
                        && bytes[end + 2 + length] == '>'
                        && store(field, type, target, bytes, content, end, end == ascii)
                ? end + 3 + length
                : -1;
    }

    private boolean store(
            Field field, SimpleType<Object> type, DataObject target, byte[] bytes, int start, int end, boolean ascii) {
        if (field.holdsText && bindings.mayBeUsedIn(bytes, start, end)) {
            return false;
        } else if (ascii && field.takesPrintableAsIs) {
            field.set(target, Utf8.ascii(bytes, start, end));
            return true;
        }
        try {
            field.parseInto(target, type, bytes, start, end, in);
            return true;
        } catch (InvalidValueException e) {
            return false;
        }
    }
}
