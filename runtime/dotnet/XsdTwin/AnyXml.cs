#pragma warning disable 1591
namespace XsdTwin
{
    using global::System.IO;
    using global::System.Text;
    using global::System.Xml;
    using global::XsdTwin.Internal;

    /// <summary>Makes and prints the DOM elements that wildcards and elements of no type hold.</summary>
    public static class AnyXml
    {
        /// <summary>Parses an element, with the default limits.</summary>
        public static XmlElement Parse(string xml) =>
            DomReader.Parse(Utf8Input.Of(new StringReader(xml), ReadOptions.Strict));

        /// <summary>
        /// Parses a document in the encoding that it declares, with the default limits, and returns its root. Unlike an
        /// assembler, it forgives nothing that XML forbids, such as a blank line before the declaration.
        /// </summary>
        public static XmlElement Parse(byte[] document) => DomReader.Parse(Utf8Input.OfExact(document, ReadOptions.Strict));

        /// <summary>An element that holds nothing but a text.</summary>
        public static XmlElement Of(XmlQualifiedName name, string text)
        {
            XmlElement element = Dom.NewDocument().CreateElement("", name.Name, name.Namespace);
            element.InnerText = text;
            return element;
        }

        /// <summary>The element as text that declares all the namespaces in its scope.</summary>
        public static string ToXml(XmlElement element) => Encoding.UTF8.GetString(DomWriter.ToBytes(element));
    }
}
