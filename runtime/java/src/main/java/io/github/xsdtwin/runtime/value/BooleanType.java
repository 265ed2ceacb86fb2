package io.github.xsdtwin.runtime.value;

/** {@code xs:boolean}. */
final class BooleanType extends ScalarType<Boolean> {
    BooleanType() {
        super("boolean", Boolean.class);
    }

    @Override
    Boolean parseWord(byte[] text, int start, int end) {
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
        return Chars.copy(value ? "true" : "false", buffer, position);
    }

    @Override
    Spellings spell(Boolean value, Spellings before, FormatContext context) {
        return value ? before.then("true", "1") : before.then("false", "0");
    }
}
