package io.github.xsdtwin.jackson;

import com.fasterxml.jackson.annotation.JsonFormat.Value;
import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.RootElement;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.ser.Serializers;

/** Hands generated classes to a format, in place of Jackson's bean binding. */
record Handlers(Format format) {
    Serializers serializers() {
        ValueSerializer<Object> serializer = new ValueSerializer<>() {
            @Override
            public void serialize(Object value, JsonGenerator out, SerializationContext context) {
                format.write(value, out, context);
            }
        };
        return new Serializers.Base() {
            @Override
            public @Nullable ValueSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription.Supplier description, Value overrides) {
                return handles(type.getRawClass()) ? serializer : null;
            }
        };
    }

    Deserializers deserializers() {
        return new Deserializers.Base() {
            @Override
            public @Nullable ValueDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
                return handles(type.getRawClass()) ? deserializer(type.getRawClass()) : null;
            }

            @Override
            public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
                return handles(type);
            }
        };
    }

    private ValueDeserializer<Object> deserializer(Class<?> type) {
        return new ValueDeserializer<>() {
            @Override
            public Object deserialize(JsonParser in, DeserializationContext context) {
                return format.read(type, in, context);
            }

            @Override
            public @Nullable Object getNullValue(DeserializationContext context) {
                return format.readNull(type, context);
            }

            @Override
            public Class<?> handledType() {
                return type;
            }

            @Override
            public boolean isCachable() {
                return true;
            }
        };
    }

    private static boolean handles(Class<?> type) {
        return DataObject.class.isAssignableFrom(type) || type == RootElement.class;
    }
}
