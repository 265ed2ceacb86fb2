package io.github.xsdtwin.runtime;

import io.github.xsdtwin.runtime.internal.read.ChildSink;
import io.github.xsdtwin.runtime.internal.read.Cursor;
import io.github.xsdtwin.runtime.internal.read.DocumentReader;
import io.github.xsdtwin.runtime.internal.read.DomInput;
import io.github.xsdtwin.runtime.internal.read.DomReader;
import io.github.xsdtwin.runtime.internal.read.StaxInput;
import io.github.xsdtwin.runtime.internal.read.Utf8Input;
import io.github.xsdtwin.runtime.internal.read.XmlInput;
import io.github.xsdtwin.runtime.internal.table.ChildPath;
import io.github.xsdtwin.runtime.internal.table.ContractTable;
import io.github.xsdtwin.runtime.internal.table.GlobalElement;
import io.github.xsdtwin.runtime.internal.write.AtomicFile;
import io.github.xsdtwin.runtime.internal.write.DocumentWriter;
import io.github.xsdtwin.runtime.internal.write.StaxOutput;
import io.github.xsdtwin.runtime.internal.write.Utf8Output;
import io.github.xsdtwin.runtime.internal.write.XmlOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Reads and writes the documents of one root element. Immutable and thread-safe.
 *
 * <p>Bad input and bad values give an {@link XmlException}, and a failing stream an {@link UncheckedIOException}.
 * Streams, readers and writers are left open. Nothing reaches a stream, writer or file unless the whole value can be
 * written.
 *
 * @param <T> what the root element is in Java
 */
public final class Assembler<T extends @Nullable Object> {
    private final ContractTable contract;

    /** Null for any root, where the values are {@link RootElement}s. */
    private final @Nullable GlobalElement root;

    private final ReadOptions readOptions;
    private final WriteOptions writeOptions;

    Assembler(
            ContractTable contract, @Nullable GlobalElement root, ReadOptions readOptions, WriteOptions writeOptions) {
        this.contract = contract;
        this.root = root;
        this.readOptions = Objects.requireNonNull(readOptions, "options");
        this.writeOptions = Objects.requireNonNull(writeOptions, "options");
    }

    /** The same assembler, reading with other options. */
    public Assembler<T> with(ReadOptions options) {
        return new Assembler<>(contract, root, options, writeOptions);
    }

    /** The same assembler, writing with other options. */
    public Assembler<T> with(WriteOptions options) {
        return new Assembler<>(contract, root, readOptions, options);
    }

    /** The name of the root element. The assembler of any root has none, and throws {@link IllegalStateException}. */
    public QName elementName() {
        return oneRoot().declaration().name.toQName();
    }

    /** The class of the values. */
    public Class<?> valueClass() {
        return root == null ? RootElement.class : root.declaration().valueClass();
    }

    /** Reads a document in the encoding that it declares. */
    public T read(byte[] document) {
        return read(Utf8Input.of(document, readOptions), null);
    }

    /** Reads a document in the encoding that it declares, to the end of the stream. */
    public T read(InputStream document) {
        return read(Utf8Input.of(document, readOptions), null);
    }

    /** Reads a document that is already text, whatever encoding it declares. */
    public T read(Reader document) {
        return read(Utf8Input.of(document, readOptions), null);
    }

    /** Reads a file. */
    public T read(Path file) {
        try (InputStream document = Files.newInputStream(file)) {
            return read(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads the element that the reader is at, or else the next one, and leaves the reader at its end tag. Entities and
     * the size of the input are the reader's affair.
     */
    public T read(XMLStreamReader reader) {
        return read(new StaxInput(reader, readOptions), null);
    }

    /** Reads a DOM element, such as one that a wildcard holds. */
    public T read(Element element) {
        return read(new DomInput(element, readOptions), null);
    }

    /** Reads a document from a string, whatever encoding it declares. */
    public T fromXml(String document) {
        return read(new StringReader(document));
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // T is nullable where the root can be null.
    T read(XmlInput input, @Nullable ChildSink sink) {
        return (T) DocumentReader.read(input, contract, root, sink);
    }

    /** For the runtime's own transports: reads the element of an envelope that the cursor is at. */
    @SuppressWarnings({"exports", "unchecked", "NullAway"})
    public T readAt(Cursor cursor) {
        return (T) cursor.read(contract, root, readOptions);
    }

    /** The document in UTF-8. */
    public byte[] toBytes(T value) {
        try (Utf8Output output = Utf8Output.buffered()) {
            write(value, output);
            return output.toBytes();
        }
    }

    /** The document as a string. */
    public String toXml(T value) {
        return new String(toBytes(value), StandardCharsets.UTF_8);
    }

    /** The value as a DOM element, such as one for a wildcard. */
    public Element toElement(T value) {
        return DomReader.parse(Utf8Input.ofOwnOutput(toBytes(value), readOptions));
    }

    /** Writes the document in UTF-8, and flushes the stream. */
    public void write(T value, OutputStream target) {
        try (Utf8Output output = Utf8Output.buffered()) {
            write(value, output);
            output.drainTo(target);
        }
    }

    /** Writes the document, and flushes the writer. */
    public void write(T value, Writer target) {
        try {
            target.write(toXml(value));
            target.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file, which is replaced in one step if it exists. */
    public void write(T value, Path file) {
        AtomicFile.replace(file, target -> write(value, target));
    }

    /** Writes the element alone, with no XML declaration. What was written before an error stays in the writer. */
    public void write(T value, XMLStreamWriter writer) {
        write(value, new StaxOutput(writer));
    }

    void write(T value, XmlOutput output) {
        DocumentWriter.write(output, writeOptions, readOptions, contract, root, value);
    }

    /** Checks a value against the whole schema, and throws {@link XmlDataException} at the first fault. */
    public void validate(T value) {
        byte[] document = toBytes(value);
        try {
            read(Utf8Input.ofOwnOutput(document, readOptions.validating()), null);
        } catch (XmlDataException e) {
            throw new XmlDataException(e.path(), e.problem(), 0, 0);
        }
    }

    /** Marks an object as this element, where its type fits several members of a substitution group, and returns it. */
    public <S extends T> S named(S value) {
        if (!(value instanceof DataObject object)) {
            throw new IllegalArgumentException("only a generated object can carry an element name");
        }
        object.setElementName(elementName());
        return value;
    }

    /**
     * Streams the entries of one list, for documents that are too large to hold.
     *
     * @param path the local names of the elements below the root, such as {@code Items/OrderItem}. The last may also be
     *     the name of a list member in PascalCase.
     * @param type the class of the list's entries
     * @throws IllegalArgumentException if the path leads to no list of that class
     */
    public <C> ChildStream<T, C> children(String path, Class<C> type) {
        return new ChildStream<>(
                this, readOptions, ChildPath.resolve(contract, oneRoot().declaration(), path, type));
    }

    private GlobalElement oneRoot() {
        if (root == null) {
            throw new IllegalStateException("this needs the assembler of one root, not that of any root");
        }
        return root;
    }
}
