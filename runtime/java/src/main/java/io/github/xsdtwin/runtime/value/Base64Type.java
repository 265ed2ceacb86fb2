package io.github.xsdtwin.runtime.value;

import java.util.Arrays;
import java.util.Base64;

/** {@code xs:base64Binary}. */
final class Base64Type extends SimpleType<byte[]> {
    @Override
    public Class<byte[]> valueClass() {
        return byte[].class;
    }

    @Override
    public String builtInName() {
        return "base64Binary";
    }

    @Override
    public byte[] parse(String text, ParseContext context) {
        byte[] packed = new byte[text.length()];
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Text.isSpace(c)) {
                packed[length++] = (byte) Math.min(c, 0x7F);
            }
        }
        if (length % 4 != 0 || !endsCleanly(packed, length)) {
            throw bad(text);
        }
        try {
            return Base64.getDecoder().decode(length == packed.length ? packed : Arrays.copyOf(packed, length));
        } catch (IllegalArgumentException e) {
            throw bad(text);
        }
    }

    /** Part 2, 3.2.16: the bits before the padding that belong to no byte are zero. */
    private static boolean endsCleanly(byte[] packed, int length) {
        if (length == 0 || packed[length - 1] != '=') {
            return true;
        }
        return packed[length - 2] == '='
                ? "AQgw".indexOf(packed[length - 3]) >= 0
                : "AEIMQUYcgkosw048".indexOf(packed[length - 2]) >= 0;
    }

    private static InvalidValueException bad(String text) {
        return Faults.expected("an xs:base64Binary", Text.collapse(text));
    }

    @Override
    public String format(byte[] value, FormatContext context) {
        return Base64.getEncoder().encodeToString(value);
    }

    @Override
    Spellings spell(byte[] value, Spellings before, FormatContext context) {
        String text = format(value, context);
        Spellings after = before;
        for (int i = 0; i < text.length(); i++) {
            String letter = text.substring(i, i + 1);
            after = i == 0 ? after.then(letter) : after.then(letter, " " + letter);
        }
        return after;
    }
}
