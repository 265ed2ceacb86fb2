namespace Twins
{
    using global::System;
    using global::System.Diagnostics.CodeAnalysis;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Xml;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Writes a depot whose wildcard holds a DOM element of the platform's, as DomProbe.java does.</summary>
    internal static class DomProbe
    {
        private const string Holder =
            "<!DOCTYPE e [<!ENTITY co 'Example <b xmlns=\"urn:x\">Ltd</b>'>]><e xmlns='urn:x'/>";

        internal static string Write(string how, string name, string data)
        {
            string[] words = how.Split(' ');
            Assembler<Depot> assembler = DepotContract.Depot.With(WriteOptions.Compact.WithoutDeclaration());
            var depot = new Depot { Name = "n" };
            depot.Any.Add(Element(words[0], name, data));
            depot = words.Contains("copy") ? (Depot)depot.Copy() : depot;
            string written;
            try
            {
                depot = words.Contains("read") ? assembler.Read(DepotWith(depot.Any[0])) : depot;
                written = words.Contains("writer") ? ThroughWriter(assembler, depot) : assembler.ToXml(depot);
            }
            catch (XmlContractException e)
            {
                return "!" + e.GetType().Name.Replace("Xml", "").Replace("Exception", "") + " " + e.Message;
            }
            assembler.FromXml(written);
            int start = written.IndexOf("<e ", StringComparison.Ordinal);
            return written.Substring(start, written.IndexOf("</Depot>", StringComparison.Ordinal) - start);
        }

        private static XmlElement DepotWith(XmlElement any)
        {
            XmlElement depot = any.OwnerDocument.CreateElement("Depot", "urn:depot");
            depot.AppendChild(any.OwnerDocument.CreateElement("Name", "urn:depot"));
            depot.AppendChild(any);
            return depot;
        }

        [SuppressMessage("Security", "CA3075", Justification = "The DTD is a constant, and there is no resolver.")]
        private static XmlElement Element(string kind, string name, string data)
        {
            var document = new XmlDocument { XmlResolver = null };
            document.LoadXml(Holder);
            XmlElement element = document.CreateElement("e", "urn:x");
            element.AppendChild(document.CreateTextNode("a"));
            if (kind == "attribute")
            {
                element.Attributes.Append(document.CreateAttribute(name, data)).Value = "v";
            }
            else
            {
                element.AppendChild(Node(document, kind, name, data));
            }
            element.AppendChild(document.CreateTextNode("z"));
            return element;
        }

        private static XmlNode Node(XmlDocument document, string kind, string name, string data)
        {
            switch (kind)
            {
                case "comment":
                    return document.CreateComment(data);
                case "instruction":
                    return document.CreateProcessingInstruction(name, data);
                case "cdata":
                    return document.CreateCDataSection(data);
                case "entity":
                    return document.CreateEntityReference(name);
                case "element":
                    return document.CreateElement(name, data);
                case "nest":
                    return Nest(document, int.Parse(data, CultureInfo.InvariantCulture));
                default:
                    throw new ArgumentException("no kind " + kind);
            }
        }

        private static XmlElement Nest(XmlDocument document, int levels)
        {
            XmlElement inner = document.CreateElement("e", "urn:x");
            for (int i = 1; i < levels; i++)
            {
                XmlElement outer = document.CreateElement("e", "urn:x");
                outer.AppendChild(inner);
                inner = outer;
            }
            return inner;
        }

        private static string ThroughWriter(Assembler<Depot> assembler, Depot depot)
        {
            using (var text = new StringWriter(CultureInfo.InvariantCulture))
            {
                using (XmlWriter writer = XmlWriter.Create(text))
                {
                    assembler.Write(depot, writer);
                }
                return text.ToString();
            }
        }
    }
}
