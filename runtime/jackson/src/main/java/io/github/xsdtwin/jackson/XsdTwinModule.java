package io.github.xsdtwin.jackson;

import io.github.xsdtwin.runtime.Contract;
import io.github.xsdtwin.runtime.ReadOptions;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.core.Version;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/**
 * Teaches a mapper the classes of generated contracts.
 *
 * <pre>{@code
 * XmlMapper xml = XmlMapper.builder().addModule(new XsdTwinModule(FulfillmentContract.contract())).build();
 * CustomerOrder order = xml.readValue(bytes, CustomerOrder.class);
 * }</pre>
 *
 * <p>An {@code XmlMapper} then reads and writes them as whole documents, through their assemblers. Any other mapper,
 * such as a {@code JsonMapper}, reads and writes them anywhere, as objects with their members' names.
 */
public final class XsdTwinModule extends JacksonModule {
    private final Contracts contracts;
    private final ReadOptions options;

    /** For the classes of these contracts. A mapper takes one such module, so name them all here. */
    public XsdTwinModule(Contract contract, Contract... more) {
        this(new Contracts(Stream.concat(Stream.of(contract), Stream.of(more)).toList()), ReadOptions.STRICT);
    }

    private XsdTwinModule(Contracts contracts, ReadOptions options) {
        this.contracts = contracts;
        this.options = Objects.requireNonNull(options, "options");
    }

    /** The same module, reading XML with other options: lenient, validating, or with other limits. */
    public XsdTwinModule with(ReadOptions readOptions) {
        return new XsdTwinModule(contracts, readOptions);
    }

    @Override
    public String getModuleName() {
        return "xsdtwin";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        Format format = new JsonFormat(contracts, options.maxNumberLength());
        if (context.getFormatName().equals("XML")) {
            format = new XmlFormat(contracts, options);
            // An assembler takes the events from under Jackson's parser, which then has no next token to check.
            // XmlFormat checks the rest of the document itself.
            ((MapperBuilder<?, ?>) context.getOwner()).disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        }
        Handlers handlers = new Handlers(format);
        context.addSerializers(handlers.serializers()).addDeserializers(handlers.deserializers());
        DateValues.register(context);
    }
}
