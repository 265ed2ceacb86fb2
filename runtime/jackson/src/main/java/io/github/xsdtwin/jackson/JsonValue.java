package io.github.xsdtwin.jackson;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.exc.MismatchedInputException;

/**
 * A JSON value that is read ahead, as the key that gives an object's type may come last. Unlike Jackson's own tree it
 * keeps each number's text, and knows its path.
 */
final class JsonValue {
    private final JsonParser parser;
    private final @Nullable JsonValue parent;

    /** The key, or the index in the parent. */
    private final Object step;

    private final JsonToken token;
    private String text = "";
    private Map<String, JsonValue> members = Map.of();
    private List<JsonValue> entries = List.of();

    /** Reads the value that the parser is at, to its last token. */
    JsonValue(JsonParser parser) {
        this(parser, null, "$");
    }

    private JsonValue(JsonParser parser, @Nullable JsonValue parent, Object step) {
        this.parser = parser;
        this.parent = parent;
        this.step = step;
        // A bean's type deserializer hands over an object after its first token.
        token = parser.currentToken() == JsonToken.PROPERTY_NAME ? JsonToken.START_OBJECT : parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            members = new LinkedHashMap<>();
            for (String key = parser.isExpectedStartObjectToken() ? parser.nextName() : parser.currentName();
                    key != null;
                    key = parser.nextName()) {
                parser.nextToken();
                if (members.put(key, new JsonValue(parser, this, key)) != null) {
                    throw fail("the key \"" + key + "\" is there twice");
                }
            }
        } else if (token == JsonToken.START_ARRAY) {
            entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                entries.add(new JsonValue(parser, this, entries.size()));
            }
        } else {
            text = String.valueOf(parser.getString());
        }
    }

    boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    boolean isString() {
        return token == JsonToken.VALUE_STRING;
    }

    Map<String, JsonValue> members() {
        expect(token == JsonToken.START_OBJECT, "an object");
        return members;
    }

    /** Null where the key is absent or its value is null. */
    @Nullable
    JsonValue find(String key) {
        JsonValue member = members().get(key);
        return member == null || member.isNull() ? null : member;
    }

    JsonValue get(String key) {
        JsonValue member = find(key);
        if (member == null) {
            throw fail("the key \"" + key + "\" is missing");
        }
        return member;
    }

    List<JsonValue> entries() {
        expect(token == JsonToken.START_ARRAY, "an array");
        return entries;
    }

    String string() {
        expect(isString(), "a string");
        return text;
    }

    /** A scalar as XML would spell it. Only floating types take an exponent there, so it is written out if it can be. */
    String lexical(int maxNumberLength) {
        expect(isString() || token.isNumeric() || token.isBoolean(), "a string, number or boolean");
        if (token != JsonToken.VALUE_NUMBER_FLOAT || !text.matches("[^eE]+[eE][+-]?\\d{1,9}")) {
            return text;
        }
        BigDecimal number = new BigDecimal(text);
        return Math.abs((long) number.scale()) <= maxNumberLength ? number.toPlainString() : text;
    }

    MismatchedInputException fail(String problem) {
        return MismatchedInputException.from(parser, (Class<?>) null, path() + ": " + problem);
    }

    private void expect(boolean holds, String expected) {
        if (!holds) {
            String found = token == JsonToken.START_OBJECT
                    ? "an object"
                    : token == JsonToken.START_ARRAY ? "an array" : isString() ? "a string" : text;
            throw fail("expected " + expected + ", found " + found);
        }
    }

    private String path() {
        return parent == null ? "$" : parent.path() + (step instanceof Integer ? "[" + step + "]" : "." + step);
    }
}
