namespace Twins
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Linq;
    using global::System.Text;
    using global::System.Xml;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Reads bytes by each way into the reader, as ReaderProbe.java does.</summary>
    internal static class ReaderProbe
    {
        /// <summary>Each case is its options, its seed and its document in Base64, with commas between them.</summary>
        internal static string ReadAll(IEnumerable<string> cases) =>
            string.Join(",", cases.Select(each => Convert.ToBase64String(Encoding.UTF8.GetBytes(Read(each.Split(','))))));

        private static string Read(string[] parts)
        {
            try
            {
                return Readings(
                    parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture), Convert.FromBase64String(parts[2]));
            }
            catch (Exception e)
            {
                return "CRASH " + e + "\0\0";
            }
        }

        private static string Readings(string how, int seed, byte[] document)
        {
            string typed = Typed(how, assembler => assembler.Read(document));
            string fromArray = Parse(document) + "\0" + typed + "\0";
            foreach (int largest in new[] { 1, 2 << (seed % 14) })
            {
                string streamed = Typed(how, assembler => assembler.Read(new Chunks(document, largest, seed)));
                if (streamed != typed)
                {
                    return fromArray + "in chunks of up to " + largest + ": " + streamed;
                }
            }
            return fromArray;
        }

        internal static string Parse(byte[] document)
        {
            try
            {
                var text = new StringBuilder();
                Outline(AnyXml.Parse(document), text);
                return text.ToString();
            }
            catch (XmlContractException e)
            {
                return DocumentProbe.Refusal(e);
            }
        }

        private static string Typed(string how, Func<Assembler<RootElement>, RootElement> read)
        {
            var skips = new StringBuilder();
            Assembler<RootElement> assembler =
                DepotContract.AnyRoot.With(DocumentProbe.Options(new List<string>(how.Split(' ')), skips));
            string stage = "";
            try
            {
                RootElement root = read(assembler);
                stage = "unwritable ";
                return assembler.ToXml(root) + skips;
            }
            catch (XmlContractException e)
            {
                return stage + DocumentProbe.Refusal(e) + skips;
            }
        }

        private static void Outline(XmlNode element, StringBuilder text)
        {
            IEnumerable<string> attributes = element.Attributes.Cast<XmlNode>()
                .Where(attribute => attribute.Name != "xmlns:xml")
                .Select(attribute => " " + Name(attribute) + "=[" + attribute.Value + "]")
                .OrderBy(attribute => attribute, StringComparer.Ordinal);
            text.Append('<').Append(Name(element)).Append(string.Concat(attributes)).Append('>');
            for (XmlNode child = element.FirstChild; child != null; child = child.NextSibling)
            {
                if (child is XmlElement)
                {
                    Outline(child, text);
                }
                else
                {
                    text.Append('[').Append(child.Value).Append(']');
                }
            }
            text.Append("</>");
        }

        private static string Name(XmlNode node) => node.Name + "{" + node.NamespaceURI + "}";

        /// <summary>Gives from one byte up to the largest number at a time.</summary>
        private sealed class Chunks : MemoryStream
        {
            private readonly int largest;
            private int state;

            internal Chunks(byte[] bytes, int largest, int seed) : base(bytes)
            {
                this.largest = largest;
                state = seed;
            }

            public override int Read(byte[] buffer, int offset, int count)
            {
                state = unchecked(state * 1103515245 + 12345);
                return base.Read(buffer, offset, Math.Min(count, 1 + ((state >> 16) & (largest - 1))));
            }
        }
    }
}
