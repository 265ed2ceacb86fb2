package io.github.xsdtwin.services;

import static java.util.Objects.requireNonNull;

/** For generated code: a WSDL or schema document, whose imports refer to other such documents by name. */
public final class WsdlDocument {
    final String name;
    final String text;

    /** The text comes in pieces because a string constant has a limited size. */
    public WsdlDocument(String name, String... pieces) {
        this.name = requireNonNull(name, "name");
        this.text = String.join("", pieces);
    }
}
