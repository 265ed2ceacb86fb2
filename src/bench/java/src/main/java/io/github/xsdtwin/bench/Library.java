package io.github.xsdtwin.bench;

/** What is measured. */
enum Library {
    XSDTWIN("xsdtwin"),
    JAXB("JAXB RI"),
    JAXB_AALTO("JAXB RI on Aalto"),
    JSON("Jackson, as JSON"),
    JACKSON_XML("Jackson XML on Aalto"),
    XSTREAM("XStream"),
    XMLSERIALIZER("XmlSerializer");

    final String label;

    Library(String label) {
        this.label = label;
    }

    /** The bean libraries have classes for the order alone. */
    boolean takes(Contract contract) {
        return contract.name().equals(Orders.NAME) || !(this == JSON || this == JACKSON_XML || this == XSTREAM);
    }

    boolean does(Operation operation) {
        return operation == Operation.READ || !(this == JSON || this == JAXB_AALTO);
    }

    /** The others are only measured with all contracts in one process, to keep the run short. */
    boolean isMeasuredAlone() {
        return this != JAXB_AALTO && this != JACKSON_XML && this != XSTREAM;
    }
}
