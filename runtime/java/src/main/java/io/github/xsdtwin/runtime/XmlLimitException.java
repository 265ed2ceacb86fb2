package io.github.xsdtwin.runtime;

/** A document is past one of the limits of {@link ReadOptions} or {@link WriteOptions}. */
public final class XmlLimitException extends XmlException {
    private static final long serialVersionUID = 1L;

    /** Line and column are 0 where they are not known. */
    public XmlLimitException(String path, String problem, int line, int column) {
        super(path, problem, line, column);
    }
}
