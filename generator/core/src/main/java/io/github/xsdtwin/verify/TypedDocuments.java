package io.github.xsdtwin.verify;

import io.github.xsdtwin.sample.SchemaValidator;
import io.github.xsdtwin.schema.SchemaSet;
import java.io.ByteArrayInputStream;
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
        return TypedReader.read(new InputSource(new ByteArrayInputStream(document)), schema, types);
    }
}
