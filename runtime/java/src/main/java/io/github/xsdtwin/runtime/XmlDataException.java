package io.github.xsdtwin.runtime;

/** A well-formed document, or a value that is to be written, does not keep to the contract. */
public final class XmlDataException extends XmlException {
    private static final long serialVersionUID = 1L;

    /** Line and column are 0 where they are not known. */
    public XmlDataException(String path, String problem, int line, int column) {
        super(path, problem, line, column);
    }
}
