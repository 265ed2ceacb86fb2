namespace Bench
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Reflection;
    using global::System.Text;
    using global::System.Xml;
    using global::System.Xml.Serialization;

    /// <summary>A cached XmlSerializer on a class that xsd made, with the root's namespaces declared once.</summary>
    internal sealed class SerializerCodec : Codec
    {
        /// <summary>The cheapest reading: names are kept from one document to the next, and layout is not reported.</summary>
        private static readonly XmlReaderSettings Lean = new XmlReaderSettings
        {
            NameTable = new NameTable(),
            IgnoreWhitespace = true,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            DtdProcessing = DtdProcessing.Ignore,
        };

        private static readonly XmlWriterSettings Compact =
            new XmlWriterSettings { Encoding = new UTF8Encoding(false) };

        private readonly XmlSerializer serializer;
        private readonly XmlSerializerNamespaces namespaces = new XmlSerializerNamespaces();

        private SerializerCodec(string contract, byte[] document) : base(document)
        {
            using (XmlReader reader = XmlReader.Create(new MemoryStream(document), Lean))
            {
                reader.MoveToContent();
                serializer = new XmlSerializer(RootClass(contract, reader.LocalName, reader.NamespaceURI));
                var resolver = (IXmlNamespaceResolver)reader;
                foreach (KeyValuePair<string, string> each in resolver.GetNamespacesInScope(XmlNamespaceScope.Local))
                {
                    namespaces.Add(each.Key, each.Value);
                }
            }
        }

        internal static Codec Open(string contract, byte[] document) => new SerializerCodec(contract, document);

        internal override object Read()
        {
            using (XmlReader reader = XmlReader.Create(new MemoryStream(Document), Lean))
            {
                return serializer.Deserialize(reader);
            }
        }

        internal override void Write(object value, Stream target)
        {
            using (XmlWriter writer = XmlWriter.Create(target, Compact))
            {
                serializer.Serialize(writer, value, namespaces);
            }
        }

        /// <summary>
        /// A program would name its class. So the search for it is noted in a file, and is no part of the time to a
        /// later process's first document.
        /// </summary>
        private static Type RootClass(string contract, string name, string space)
        {
            Assembly classes = Load(contract, "Xsd");
            string note = Path.Combine(contract, "xsd", name + ".txt");
            Type type = File.Exists(note) ? classes.GetType(File.ReadAllText(note)) : null;
            if (type == null || !IsRoot(type, name, space))
            {
                type = classes.GetTypes().FirstOrDefault(each => IsRoot(each, name, space))
                    ?? throw new InvalidOperationException("xsd made no class for the root " + name);
                File.WriteAllText(note, type.FullName);
            }
            return type;
        }

        private static bool IsRoot(Type type, string name, string space) =>
            type.GetCustomAttribute<XmlRootAttribute>(false) is XmlRootAttribute root
            && (root.ElementName.Length == 0 ? type.Name : root.ElementName) == name
            && (root.Namespace ?? "") == space;
    }
}
