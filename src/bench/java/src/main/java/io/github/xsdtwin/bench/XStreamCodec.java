package io.github.xsdtwin.bench;

import com.thoughtworks.xstream.XStream;
import com.thoughtworks.xstream.converters.extended.ToAttributedValueConverter;
import com.thoughtworks.xstream.io.xml.WstxDriver;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;

/** XStream on Woodstox with no reference tracking, binding plain beans. */
final class XStreamCodec implements Codec {
    private final XStream xstream = new XStream(new WstxDriver());

    XStreamCodec() {
        xstream.setMode(XStream.NO_REFERENCES);
        for (Class<?> bean : OrderBeans.class.getClasses()) {
            xstream.allowTypes(new Class<?>[] {bean});
            xstream.alias(bean.getSimpleName(), bean);
            for (Field field : bean == OrderBeans.Money.class ? new Field[0] : bean.getFields()) {
                String name = field.getName();
                xstream.aliasField(Character.toUpperCase(name.charAt(0)) + name.substring(1), bean, name);
            }
        }
        xstream.registerConverter(new ToAttributedValueConverter(
                OrderBeans.Money.class,
                xstream.getMapper(),
                xstream.getReflectionProvider(),
                xstream.getConverterLookup(),
                "value"));
    }

    @Override
    public Object read(byte[] document) {
        return xstream.fromXML(new ByteArrayInputStream(document));
    }

    @Override
    public void write(Object value, OutputStream target) {
        xstream.toXML(value, target);
    }
}
