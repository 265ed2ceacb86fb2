package io.github.xsdtwin.services;

/** For generated code: the value of a message whose SOAP body is empty. */
public enum NoBody {
    INSTANCE
}
