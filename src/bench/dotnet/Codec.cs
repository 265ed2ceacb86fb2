namespace Bench
{
    using global::Bench.Generated;
    using global::System.Collections.Generic;
    using global::System.IO;
    using global::System.Text;
    using global::System.Xml;
    using global::System.Xml.Serialization;
    using global::XsdTwin;

    /// <summary>
    /// One library, ready to read one document from its bytes and to write its value as compact UTF-8.
    /// </summary>
    internal abstract class Codec
    {
        protected readonly byte[] Document;

        protected Codec(byte[] document)
        {
            Document = document;
        }

        /// <summary>The limit for any reader: the tokens alone.</summary>
        internal static void Tokenize(byte[] document)
        {
            using (XmlReader reader = XmlReader.Create(new MemoryStream(document)))
            {
                while (reader.Read())
                {
                }
            }
        }

        internal abstract object Read();

        internal abstract void Write(object value, Stream target);

        protected XmlQualifiedName RootName()
        {
            using (XmlReader reader = XmlReader.Create(new MemoryStream(Document)))
            {
                reader.MoveToContent();
                return new XmlQualifiedName(reader.LocalName, reader.NamespaceURI);
            }
        }
    }

    /// <summary>The generated assembler.</summary>
    internal sealed class TwinCodec : Codec
    {
        private readonly Assembler<object> assembler;

        internal TwinCodec(byte[] document) : base(document)
        {
            assembler = BenchContract.Contract.Assembler(RootName());
        }

        internal override object Read() => assembler.Read(Document);

        internal override void Write(object value, Stream target) => assembler.Write(value, target);
    }

    /// <summary>A cached XmlSerializer over the same classes, with the root's namespaces declared once.</summary>
    internal sealed class SerializerCodec : Codec
    {
        private static readonly XmlWriterSettings Compact =
            new XmlWriterSettings { Encoding = new UTF8Encoding(false) };

        private readonly XmlSerializer serializer;
        private readonly XmlSerializerNamespaces namespaces = new XmlSerializerNamespaces();

        internal SerializerCodec(byte[] document) : base(document)
        {
            serializer = BenchContract.Serializer(RootName());
            using (XmlReader reader = XmlReader.Create(new MemoryStream(document)))
            {
                reader.MoveToContent();
                foreach (KeyValuePair<string,
                    string> each in ((IXmlNamespaceResolver)reader).GetNamespacesInScope(XmlNamespaceScope.Local))
                {
                    namespaces.Add(each.Key, each.Value);
                }
            }
        }

        internal override object Read() => serializer.Deserialize(XmlReader.Create(new MemoryStream(Document)));

        internal override void Write(object value, Stream target)
        {
            using (XmlWriter writer = XmlWriter.Create(target, Compact))
            {
                serializer.Serialize(writer, value, namespaces);
            }
        }
    }
}
