package io.github.xsdtwin.runtime;

/** The input is not well-formed XML, is not in the encoding that it declares, or refers to an entity. */
public final class XmlSyntaxException extends XmlException {
    private static final long serialVersionUID = 1L;

    /** Line and column are 0 where they are not known. */
    public XmlSyntaxException(String path, String problem, int line, int column) {
        super(path, problem, line, column);
    }
}
