package io.github.xsdtwin.verify;

import io.github.xsdtwin.diagnostic.BadInputException;
import io.github.xsdtwin.diagnostic.Diagnostic;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.validation.SchemaValidator;
import java.io.StringReader;
import javax.xml.validation.Schema;
import org.xml.sax.InputSource;

/** Reads the documents of one schema set for comparison. Not thread-safe. */
public final class TypedDocuments {
    private final Schema schema;
    private final TypeFinder types;

    public TypedDocuments(SchemaSet schemas) {
        schema = new SchemaValidator(schemas).schema();
        types = new TypeFinder(schemas);
    }

    public Original read(byte[] document) throws InvalidDocumentException {
        return new Original(this, tree(document));
    }

    TypedElement tree(byte[] document) throws InvalidDocumentException {
        try {
            String text = DocumentText.of(document);
            return TypedReader.read(new InputSource(new StringReader(text)), schema, types);
        } catch (BadInputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            throw new InvalidDocumentException(
                    cause.problem(),
                    "/",
                    cause.location().line(),
                    cause.location().column());
        }
    }
}
