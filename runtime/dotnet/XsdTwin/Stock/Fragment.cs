namespace XsdTwin.Stock
{
    using global::System;
    using global::System.Xml;
    using global::System.Xml.Schema;
    using global::System.Xml.Serialization;
    using global::XsdTwin.Internal;

    /// <summary>
    /// An entry of <see cref="Children"/>. XmlSerializer reads an entry before it adds it to its owner, so the entry
    /// holds the element until then, with the namespaces in scope that the serializer's own <see cref="XmlElement"/>
    /// would lose.
    /// </summary>
    [XmlSchemaProvider(null, IsAny = true)]
    public sealed class Fragment : IXmlSerializable
    {
        private readonly Action<XmlWriter> write;

        /// <summary>For the serializer to read into.</summary>
        public Fragment()
        {
        }

        internal Fragment(Action<XmlWriter> write)
        {
            this.write = write;
        }

        internal XmlElement Element { get; private set; }

        XmlSchema IXmlSerializable.GetSchema() => null;

        void IXmlSerializable.ReadXml(XmlReader reader) =>
            Element = DomReader.Parse(new XmlReaderInput(reader, SerializerReadOptions.Options));

        void IXmlSerializable.WriteXml(XmlWriter writer) => write?.Invoke(writer);
    }
}
