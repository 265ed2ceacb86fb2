package io.github.xsdtwin.bench;

import java.io.OutputStream;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.dataformat.xml.XmlFactory;
import tools.jackson.dataformat.xml.XmlMapper;

/** Jackson XML on Woodstox, which it comes with, binding plain beans. */
final class JacksonCodec implements Codec {
    private final ObjectReader reader;
    private final ObjectWriter writer;

    JacksonCodec() throws ReflectiveOperationException {
        XmlFactory factory = XmlFactory.builder()
                .xmlInputFactory(Woodstox.input())
                .xmlOutputFactory(Woodstox.output())
                .build();
        XmlMapper mapper = XmlMapper.builder(factory).build();
        reader = mapper.readerFor(OrderBeans.CustomerOrder.class);
        writer = mapper.writerFor(OrderBeans.CustomerOrder.class);
    }

    @Override
    public Object read(byte[] document) {
        return reader.readValue(document);
    }

    @Override
    public void write(Object value, OutputStream target) {
        writer.writeValue(target, value);
    }
}
