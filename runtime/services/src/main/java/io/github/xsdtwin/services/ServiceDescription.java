package io.github.xsdtwin.services;

import java.util.List;
import java.util.function.Supplier;
import javax.xml.namespace.QName;

/** For generated code: what holds for a whole port type. */
public final class ServiceDescription {
    final QName name;
    final SoapVersion soapVersion;
    final Supplier<List<WsdlDocument>> documents;

    /** The first of the documents is the one served at {@code ?wsdl}. */
    public ServiceDescription(QName name, SoapVersion soapVersion, Supplier<List<WsdlDocument>> documents) {
        this.name = name;
        this.soapVersion = soapVersion;
        this.documents = documents;
    }
}
