package io.github.xsdtwin.bench;

/** What is measured. */
public enum Library {
    XSDTWIN("xsdtwin"),
    JAXB("JAXB RI"),
    JAXB_ON_WOODSTOX("JAXB RI on Woodstox"),
    JACKSON("Jackson XML"),
    XSTREAM("XStream"),
    AALTO_TOKENS("Aalto, tokens only"),
    WOODSTOX_TOKENS("Woodstox, tokens only");

    final String label;

    Library(String label) {
        this.label = label;
    }

    /** The bean libraries have classes for the orders alone, and a tokenizer only reads. */
    boolean takesPart(Workload workload, boolean writing) {
        if (workload.isGrown()) {
            return this == XSDTWIN;
        }
        return switch (this) {
            case XSDTWIN, JAXB -> true;
            case JACKSON, XSTREAM -> workload.isOrders();
            case JAXB_ON_WOODSTOX, AALTO_TOKENS, WOODSTOX_TOKENS -> !writing;
        };
    }

    Codec open(Workload workload) throws Exception {
        return switch (this) {
            case XSDTWIN -> new TwinCodec(workload);
            case JAXB -> new JaxbCodec(workload, null);
            case JAXB_ON_WOODSTOX -> new JaxbCodec(workload, Woodstox.input());
            case JACKSON -> new JacksonCodec();
            case XSTREAM -> new XStreamCodec();
            case AALTO_TOKENS -> new TokenCodec(new com.fasterxml.aalto.stax.InputFactoryImpl());
            case WOODSTOX_TOKENS -> new TokenCodec(Woodstox.input());
        };
    }
}
