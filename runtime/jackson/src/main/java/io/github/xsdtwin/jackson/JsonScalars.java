package io.github.xsdtwin.jackson;

import io.github.xsdtwin.runtime.value.FormatContext;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamReadConstraints;

/** Simple values in JSON: numbers, booleans and lists as such, and all others as their XML text. */
final class JsonScalars {
    private JsonScalars() {}

    static void write(SimpleType<Object> type, Object value, JsonGenerator out) {
        String text = type.format(value, FormatContext.DETACHED);
        if (value instanceof List<?> items) {
            String[] words = text.split(" ", -1);
            out.writeStartArray();
            for (int i = 0; i < items.size(); i++) {
                write(items.get(i), words[i], out);
            }
            out.writeEndArray();
        } else {
            write(value, text, out);
        }
    }

    /** JSON has no infinity, and Jackson refuses to read very long numbers; those are written as text. */
    private static void write(Object value, String text, JsonGenerator out) {
        if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (!(value instanceof Number number) || text.length() >= StreamReadConstraints.DEFAULT_MAX_NUM_LEN) {
            out.writeString(text);
        } else if (number instanceof BigDecimal decimal) {
            out.writeNumber(decimal);
        } else if (number instanceof BigInteger integer) {
            out.writeNumber(integer);
        } else if (!Double.isFinite(number.doubleValue())) {
            out.writeString(text);
        } else if (number instanceof Double) {
            out.writeNumber(number.doubleValue());
        } else if (number instanceof Float) {
            out.writeNumber(number.floatValue());
        } else {
            out.writeNumber(number.longValue());
        }
    }

    static Object read(SimpleType<?> type, JsonValue json, int maxNumberLength) {
        try {
            return parse(
                    type,
                    type.valueClass() == List.class ? words(json, maxNumberLength) : json.lexical(maxNumberLength),
                    maxNumberLength);
        } catch (InvalidValueException e) {
            throw json.fail(String.valueOf(e.getMessage()));
        }
    }

    /** Text outside a document is parsed without limits, so the one that keeps arithmetic quick is applied here. */
    static Object parse(SimpleType<?> type, String text, int maxNumberLength) {
        boolean counted = type.valueClass() != String.class && type.valueClass() != byte[].class;
        int digits = 0;
        for (int i = 0; counted && i < text.length(); i++) {
            digits = Character.isDigit(text.charAt(i)) ? digits + 1 : 0;
            if (digits > maxNumberLength) {
                throw new InvalidValueException(
                        InvalidValueException.Reason.TOO_LONG, "a number has more than " + maxNumberLength + " digits");
            }
        }
        return type.parse(text, ParseContext.DETACHED);
    }

    private static String words(JsonValue json, int maxNumberLength) {
        StringJoiner text = new StringJoiner(" ");
        for (JsonValue item : json.entries()) {
            String word = item.lexical(maxNumberLength);
            if (word.isEmpty() || word.chars().anyMatch(c -> c <= ' ')) {
                throw item.fail("expected a list item that is not empty and has no white space");
            }
            text.add(word);
        }
        return text.toString();
    }
}
