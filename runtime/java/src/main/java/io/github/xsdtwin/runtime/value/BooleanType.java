package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;

/** {@code xs:boolean}. */
final class BooleanType extends ScalarType<Boolean> implements PrimitiveType {
    BooleanType() {
        super("boolean", Boolean.class);
    }

    @Override
    Boolean parseWord(byte[] text, int start, int end) {
        return isTrue(text, start, end);
    }

    @Override
    public Kind kind() {
        return Kind.BOOLEAN;
    }

    @Override
    public long parseBits(byte[] text, int start, int end, int maxLength) {
        int first = Chars.trimStart(text, start, end);
        return isTrue(text, first, wordEnd(text, first, end, maxLength)) ? 1 : 0;
    }

    private boolean isTrue(byte[] text, int start, int end) {
        byte first = text[start];
        if (end - start == 1 && (first == '0' || first == '1')) {
            return first == '1';
        } else if (Chars.matches(first == 't' ? "true" : "false", text, start, end)) {
            return first == 't';
        }
        throw bad(text, start, end);
    }

    @Override
    public String format(Boolean value, FormatContext context) {
        return value ? "true" : "false";
    }

    @Override
    public int formatAscii(Boolean value, byte[] buffer, int position) {
        return formatBits(value ? 1 : 0, buffer, position);
    }

    @Override
    public int formatBits(long bits, byte[] buffer, int position) {
        return bits != 0 ? Chars.copy("true", buffer, position) : Chars.copy("false", buffer, position);
    }

    @Override
    Spellings spell(Boolean value, Spellings before, FormatContext context) {
        return value ? before.then("true", "1") : before.then("false", "0");
    }
}
