package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.SimpleType;
import org.jspecify.annotations.Nullable;

/** Writes a declared attribute. */
final class AttributeStep extends Step {
    private final XmlName name;
    private final SimpleType<Object> type;
    private final @Nullable PrimitiveType primitive;

    AttributeStep(Field.Attribute field) {
        super(field, field.xmlName);
        name = field.xmlName;
        type = field.type;
        primitive = field.primitive;
    }

    @Override
    boolean write(ElementWriter writer, Object value, long position) {
        TagWriter tags = writer.tags;
        try {
            tags.countAttribute();
            Tag known = tagIn(tags.scope);
            Tag tag = known != null ? known : tags.attributeTag(name);
            if (primitive != null) {
                tags.out.attribute(tag, primitive, field.getBits((DataObject) value));
            } else {
                tags.out.attribute(tag, type, value, tags);
            }
            return true;
        } catch (InvalidValueException e) {
            throw tags.fail(e, name);
        }
    }
}
