package io.github.xsdtwin.bench;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JsonRecyclerPools;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Jackson on the order as compact JSON, with buffers kept by the thread. Its Blackbird module needs Java 25. */
final class JsonCodec implements Codec {
    private final ObjectReader reader;
    private final ObjectWriter writer;

    JsonCodec() {
        JsonFactory factory = JsonFactory.builder()
                .recyclerPool(JsonRecyclerPools.threadLocalPool())
                .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
                .build();
        JsonMapper mapper = JsonMapper.builder(factory).build();
        reader = mapper.readerFor(OrderBeans.CustomerOrder.class);
        writer = mapper.writerFor(OrderBeans.CustomerOrder.class);
    }

    /** The file that has an order as JSON. */
    static Path beside(Path xml) {
        return Path.of(xml + ".json");
    }

    static byte[] fromXml(byte[] xml) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        new JsonCodec().write(new JacksonCodec().read(xml), json);
        return json.toByteArray();
    }

    static byte[] toXml(byte[] json) {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        new JacksonCodec().write(new JsonCodec().read(json), xml);
        return xml.toByteArray();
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
