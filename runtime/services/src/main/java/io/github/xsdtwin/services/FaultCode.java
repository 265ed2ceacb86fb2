package io.github.xsdtwin.services;

import org.jspecify.annotations.Nullable;

/** Who or what a fault blames (SOAP 1.2 part 1, 5.4.6). */
public enum FaultCode {
    /** The request is wrong, and will fail again unless it is changed. {@code Client} in SOAP 1.1. */
    SENDER("Client", "Sender"),
    /** The service failed, or declined a well-made request. {@code Server} in SOAP 1.1. */
    RECEIVER("Server", "Receiver"),
    /** A header marked {@code mustUnderstand} is unknown to the receiver. */
    MUST_UNDERSTAND("MustUnderstand", "MustUnderstand"),
    /** The envelope is of no SOAP version that the receiver speaks. */
    VERSION_MISMATCH("VersionMismatch", "VersionMismatch"),
    /** The message names an encoding style that the receiver does not support. {@code Client} in SOAP 1.1. */
    DATA_ENCODING_UNKNOWN("Client", "DataEncodingUnknown");

    private final String soap11;
    private final String soap12;

    FaultCode(String soap11, String soap12) {
        this.soap11 = soap11;
        this.soap12 = soap12;
    }

    String localName(SoapVersion version) {
        return version == SoapVersion.SOAP_11 ? soap11 : soap12;
    }

    /** Accepts the names of both versions, which some stacks mix up. */
    static @Nullable FaultCode named(String localName) {
        for (FaultCode code : values()) {
            if (code.soap11.equals(localName) || code.soap12.equals(localName)) {
                return code;
            }
        }
        return null;
    }
}
