package io.github.xsdtwin.jackson;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationContext;

/** JSON, and every other format that has its data model. */
final class JsonFormat implements Format {
    private final Contracts contracts;
    private final int maxNumberLength;
    private final JsonKeys keys = new JsonKeys();

    JsonFormat(Contracts contracts, int maxNumberLength) {
        this.contracts = contracts;
        this.maxNumberLength = maxNumberLength;
    }

    @Override
    public void write(Object value, JsonGenerator out, SerializationContext context) {
        JsonWriter writer = new JsonWriter(contracts, keys, out);
        try {
            if (value instanceof DataObject object) {
                writer.object(object, null);
            } else {
                writer.root((RootElement) value);
            }
        } catch (InvalidValueException | XmlException e) {
            throw DatabindException.from(out, out.streamWriteContext().pathAsPointer() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public Object read(Class<?> type, JsonParser in, DeserializationContext context) {
        boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        JsonReader reader = new JsonReader(contracts, keys, strict, maxNumberLength);
        JsonValue json = new JsonValue(in);
        return type == RootElement.class ? reader.root(json) : reader.object(json, type, null);
    }

    @Override
    public @Nullable Object readNull(Class<?> type, DeserializationContext context) {
        return null;
    }
}
