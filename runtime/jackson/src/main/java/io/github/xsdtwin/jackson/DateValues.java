package io.github.xsdtwin.jackson;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.SimpleType;
import io.github.xsdtwin.runtime.value.Xs;
import java.util.List;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule.SetupContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.FromStringDeserializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleSerializers;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Binds the runtime's dates and durations to their text, for the user's own beans that hold one. */
final class DateValues {
    private static final List<SimpleType<?>> TYPES = List.of(
            Xs.DATE_TIME,
            Xs.DATE,
            Xs.TIME,
            Xs.G_YEAR,
            Xs.G_YEAR_MONTH,
            Xs.G_MONTH,
            Xs.G_MONTH_DAY,
            Xs.G_DAY,
            Xs.DURATION);

    private DateValues() {}

    @SuppressWarnings("unchecked") // Each type parses values of its own class.
    static void register(SetupContext context) {
        SimpleSerializers serializers = new SimpleSerializers();
        SimpleDeserializers deserializers = new SimpleDeserializers();
        for (SimpleType<?> type : TYPES) {
            serializers.addSerializer(type.valueClass(), ToStringSerializer.instance);
            deserializers.addDeserializer((Class<Object>) type.valueClass(), deserializer(type));
        }
        context.addSerializers(serializers).addDeserializers(deserializers);
    }

    private static ValueDeserializer<Object> deserializer(SimpleType<?> type) {
        return new FromStringDeserializer<>(type.valueClass()) {
            @Override
            protected Object _deserialize(String text, DeserializationContext context) {
                try {
                    return JsonScalars.parse(type, text, ReadOptions.STRICT.maxNumberLength());
                } catch (InvalidValueException e) {
                    throw context.weirdStringException(text, type.valueClass(), e.getMessage());
                }
            }
        };
    }
}
