package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An attribute as ranges of bytes. Those of a start tag are used again for the next. */
final class RawAttribute {
    /** Holds the name and the value, unless they are in the input buffer just as they are meant. */
    byte @Nullable [] own;

    int nameStart;
    int localStart;
    int nameEnd;
    int valueStart;
    int valueEnd;

    /** That of its prefix, if it has one. */
    @Nullable
    NamespaceBinding binding;

    /** Why a default cannot be applied, if it needs an entity that was not read. */
    @Nullable
    String fault;

    private final InputBuffer in;

    RawAttribute(InputBuffer in) {
        this.in = in;
    }

    byte[] bytes() {
        return own == null ? in.bytes : own;
    }

    /** Reads the value from the buffer's position on, into bytes of its own. Its name is known. */
    void readValue(References references, int quote, ByteText scratch, boolean expand) {
        scratch.length = 0;
        scratch.addInput(nameStart, nameEnd);
        scratch.add('=');
        references.readValue(quote, scratch, expand);
        setOwn(scratch.copy(), scratch.length);
    }

    /** Takes a text that is the name, an equals sign and the value. */
    private void setOwn(byte[] text, int length) {
        own = text;
        localStart -= nameStart;
        nameEnd -= nameStart;
        nameStart = 0;
        valueStart = nameEnd + 1;
        valueEnd = length;
    }

    void copyFrom(RawAttribute other) {
        own = other.own;
        nameStart = other.nameStart;
        localStart = other.localStart;
        nameEnd = other.nameEnd;
        valueStart = other.valueStart;
        valueEnd = other.valueEnd;
        binding = null;
    }

    /** Drops the spaces around the value, and all but one between its words. */
    void collapse() {
        byte[] old = bytes();
        int first = nameEnd - nameStart + 1;
        byte[] text =
                Arrays.copyOf(Arrays.copyOfRange(old, nameStart, nameEnd), first + valueEnd - valueStart + Words.SLACK);
        text[first - 1] = '=';
        int length = first;
        for (int i = valueStart; i < valueEnd; i++) {
            if (old[i] != ' ' || (length > first && text[length - 1] != ' ')) {
                text[length++] = old[i];
            }
        }
        setOwn(text, text[length - 1] == ' ' ? length - 1 : length);
    }

    boolean hasPrefix() {
        return localStart > nameStart;
    }

    /** Whether the name is {@code xmlns}, or has that prefix. */
    boolean isDeclaration() {
        return (hasPrefix() ? localStart - 1 : nameEnd) - nameStart == 5
                && (Words.at(bytes(), nameStart) & Words.mask(5)) == 0x73_6E_6C_6D_78L;
    }

    boolean hasSameLocal(RawAttribute other) {
        int length = nameEnd - localStart;
        return length == other.nameEnd - other.localStart
                && Words.same(bytes(), localStart, other.bytes(), other.localStart, length);
    }

    String name() {
        return Utf8Scan.string(bytes(), nameStart, nameEnd);
    }

    String local() {
        return Utf8Scan.string(bytes(), localStart, nameEnd);
    }

    String value() {
        return Utf8Scan.string(bytes(), valueStart, valueEnd);
    }
}
