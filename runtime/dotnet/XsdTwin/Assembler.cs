#pragma warning disable 1591
namespace XsdTwin
{
    using global::System;
    using global::System.IO;
    using global::System.Text;
    using global::System.Xml;
    using global::XsdTwin.Internal;

    /// <summary>Reads and writes the documents of one root element. Immutable and thread-safe.</summary>
    /// <remarks>
    /// Bad input and bad values give an <see cref="XmlContractException"/>. Streams, readers and writers are left open.
    /// Nothing reaches a stream, text writer or file unless the whole value can be written.
    /// </remarks>
    /// <typeparam name="T">What the root element is in C#.</typeparam>
    public sealed class Assembler<T>
    {
        private readonly ContractTable contract;

        /// <summary>Null for any root, where the values are <see cref="RootElement"/>s.</summary>
        private readonly GlobalElement root;

        private readonly ReadOptions readOptions;
        private readonly WriteOptions writeOptions;

        internal Assembler(
            ContractTable contract, GlobalElement root, ReadOptions readOptions, WriteOptions writeOptions)
        {
            this.contract = contract;
            this.root = root;
            this.readOptions = readOptions;
            this.writeOptions = writeOptions;
        }

        /// <summary>The name of the root element.</summary>
        /// <exception cref="InvalidOperationException">This is the assembler of any root.</exception>
        public XmlQualifiedName ElementName => OneRoot.Declaration.Name.ToQName();

        private GlobalElement OneRoot =>
            root ?? throw new InvalidOperationException("this needs the assembler of one root, not that of any root");

        /// <summary>The same assembler, reading with other options.</summary>
        public Assembler<T> With(ReadOptions options)
        {
            return new Assembler<T>(contract, root, Arguments.NotNull(options, nameof(options)), writeOptions);
        }

        /// <summary>The same assembler, writing with other options.</summary>
        public Assembler<T> With(WriteOptions options)
        {
            return new Assembler<T>(contract, root, readOptions, Arguments.NotNull(options, nameof(options)));
        }

        /// <summary>Reads a document in the encoding that it declares.</summary>
        public T Read(byte[] document) => Read(Utf8Input.Of(document, readOptions), null);

        /// <summary>Reads a document in the encoding that it declares, to the end of the stream.</summary>
        public T Read(Stream document) => Read(Utf8Input.Of(document, readOptions), null);

        /// <summary>Reads a document that is already text, whatever encoding it declares.</summary>
        public T Read(TextReader document) => Read(Utf8Input.Of(document, readOptions), null);

        /// <summary>
        /// Reads the element that the reader is at, or else the next one, and leaves the reader after its end tag.
        /// Entities and the size of the input are the reader's affair.
        /// </summary>
        public T Read(XmlReader reader) =>
            Read(new XmlReaderInput(Arguments.NotNull(reader, nameof(reader)), readOptions), null);

        /// <summary>Reads a DOM element, such as one that a wildcard holds.</summary>
        public T Read(XmlElement element) =>
            Read(new DomInput(Arguments.NotNull(element, nameof(element)), readOptions), null);

        /// <summary>Reads a file.</summary>
        public T ReadFile(string path)
        {
            using (Stream document = File.OpenRead(path))
            {
                return Read(document);
            }
        }

        /// <summary>Reads a document from a string, whatever encoding it declares.</summary>
        public T FromXml(string document) => Read(new StringReader(document));

        /// <summary>The document in UTF-8.</summary>
        public byte[] ToBytes(T value)
        {
            using (var output = new Utf8Output(null))
            {
                Write(value, output, null);
                return output.ToBytes();
            }
        }

        /// <summary>The document as a string.</summary>
        public string ToXml(T value) => Encoding.UTF8.GetString(ToBytes(value));

        /// <summary>The value as a DOM element, such as one for a wildcard.</summary>
        public XmlElement ToElement(T value) => DomReader.Parse(Utf8Input.OfOwnOutput(ToBytes(value), readOptions));

        /// <summary>Writes the document in UTF-8, and flushes the stream.</summary>
        public void Write(T value, Stream target)
        {
            Arguments.NotNull(target, nameof(target));
            using (var output = new Utf8Output(null))
            {
                Write(value, output, null);
                output.DrainTo(target);
            }
        }

        /// <summary>Writes the document, and flushes the writer.</summary>
        public void Write(T value, TextWriter target)
        {
            Arguments.NotNull(target, nameof(target)).Write(ToXml(value));
            target.Flush();
        }

        /// <summary>
        /// Writes the element alone, with no XML declaration. What was written before an error stays in the writer.
        /// </summary>
        public void Write(T value, XmlWriter writer)
        {
            Write(value, new XmlWriterOutput(Arguments.NotNull(writer, nameof(writer))), null);
        }

        /// <summary>Writes a file, which is replaced only once all is written.</summary>
        public void WriteFile(T value, string path) => AtomicFile.Replace(path, target => Write(value, target));

        /// <summary>Checks a value against the whole schema.</summary>
        /// <exception cref="XmlDataException">At the first fault.</exception>
        public void Validate(T value)
        {
            byte[] document = ToBytes(value);
            try
            {
                Read(Utf8Input.OfOwnOutput(document, readOptions.Validating()), null);
            }
            catch (XmlDataException e)
            {
                throw new XmlDataException(e.Path, e.Problem, 0, 0);
            }
        }

        /// <summary>
        /// Marks an object as this element, where its type fits several members of a substitution group, and returns
        /// it.
        /// </summary>
        public TValue Named<TValue>(TValue value) where TValue : T
        {
            DataObject target = value as DataObject
                ?? throw new ArgumentException("only a generated object can carry an element name", nameof(value));
            target.ElementName = ElementName;
            return value;
        }

        /// <summary>Streams the entries of one list, for documents that are too large to hold.</summary>
        /// <param name="path">
        /// The local names of the elements below the root, such as <c>Items/OrderItem</c>. The last may also be the
        /// name of a list property.
        /// </param>
        /// <exception cref="ArgumentException">The path leads to no list of that class.</exception>
        public ChildStream<T, TChild> Children<TChild>(string path)
        {
            ChildPath resolved = ChildPath.Resolve(
                contract, OneRoot.Declaration, Arguments.NotNull(path, nameof(path)), typeof(TChild));
            return new ChildStream<T, TChild>(this, readOptions, resolved);
        }

        internal T Read(XmlInput input, ChildSink sink) => (T)DocumentReader.Read(input, contract, root, sink);

        /// <summary>
        /// Reads from the start tag that the input is at to its end tag, as a part of a larger document.
        /// </summary>
        internal T ReadElement(XmlInput input) => (T)DocumentReader.ReadElement(input, contract, root, null);

        internal void Write(object value, XmlOutput output, ChildSplice splice)
        {
            DocumentWriter.Write(output, writeOptions, readOptions, contract, root, value, splice);
        }
    }
}
