package io.github.xsdtwin.conformance;

import io.github.xsdtwin.jackson.XsdTwinModule;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.RootElement;
import io.github.xsdtwin.verify.JavaLeg;
import io.github.xsdtwin.verify.Leg;
import io.github.xsdtwin.verify.LegException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.xml.XmlMapper;

/** Reads with an {@code XmlMapper}, goes to JSON and back with a {@code JsonMapper}, and writes with the first. */
record JacksonLeg(JavaLeg java) implements Leg {
    static {
        // Jackson's own parser, as users have it. Inside the build, the runtime's tokenizer is on the class path too.
        System.setProperty(XMLInputFactory.class.getName(), "com.ctc.wstx.stax.WstxInputFactory");
        System.setProperty(XMLOutputFactory.class.getName(), "com.ctc.wstx.stax.WstxOutputFactory");
    }

    @Override
    public byte[] copy(byte[] document) throws LegException {
        return JavaLeg.guarded(() -> {
            XsdTwinModule module = new XsdTwinModule(java.contract());
            XmlMapper xml = XmlMapper.builder().addModule(module).build();
            // Woodstox stops at 1,000 attributes; the lane has the limit that the other lanes have.
            xml.tokenStreamFactory()
                    .getXMLInputFactory()
                    .setProperty("com.ctc.wstx.maxAttributesPerElement", ReadOptions.STRICT.maxAttributes());
            JsonMapper json = JsonMapper.builder()
                    .addModule(module)
                    .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .build();
            RootElement read = xml.readValue(document, RootElement.class);
            RootElement back = json.readValue(json.writeValueAsBytes(read), RootElement.class);
            if (!back.equals(read)) {
                throw new IllegalStateException("JSON gave back " + back + " for " + read);
            }
            return xml.writeValueAsBytes(back);
        });
    }
}
