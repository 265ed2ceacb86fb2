namespace XsdTwin.Internal
{
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>Writes to a caller's <see cref="XmlWriter"/>.</summary>
    internal sealed class XmlWriterOutput : XmlOutput
    {
        private readonly XmlWriter writer;

        internal XmlWriterOutput(XmlWriter writer)
        {
            this.writer = writer;
        }

        /// <summary>
        /// The old <see cref="XmlTextWriter"/> cannot be asked, so inside an element it is taken to have one.
        /// </summary>
        internal override bool HasOuterDefaultNamespace =>
            writer.WriteState != WriteState.Start && writer.WriteState != WriteState.Prolog
            && (writer is XmlTextWriter || writer.LookupPrefix("") != "");

        internal override void StartElement(Tag tag) => writer.WriteStartElement(tag.Prefix, tag.Local, tag.Namespace);

        internal override void Attribute(Tag tag, string text)
        {
            if (tag.Local == "space" && tag.Namespace == XmlName.XmlNamespace
                && text.Trim() != "default" && text.Trim() != "preserve")
            {
                throw new InvalidValueException(Problems.WriterRefusesSpace(text));
            }
            writer.WriteStartAttribute(tag.Prefix, tag.Local, tag.Namespace);
            Write(text, true);
            writer.WriteEndAttribute();
        }

        internal override void Text(string text) => Write(text, false);

        internal override void EndElement(Tag tag) => writer.WriteEndElement();

        internal override void Comment(string text) => writer.WriteComment(text);

        internal override void Instruction(string target, string data) =>
            writer.WriteProcessingInstruction(target, data);

        /// <summary>
        /// Depending on its settings a writer changes line ends, or leaves them for a parser to change, so they go as
        /// references.
        /// </summary>
        private void Write(string text, bool inAttribute)
        {
            int start = 0;
            for (int i = 0; i < text.Length; i += CheckedLength(text, i))
            {
                if (text[i] == '\r' || (inAttribute && (text[i] == '\n' || text[i] == '\t')))
                {
                    writer.WriteString(text.Substring(start, i - start));
                    writer.WriteCharEntity(text[i]);
                    start = i + 1;
                }
            }
            if (start < text.Length)
            {
                writer.WriteString(text.Substring(start));
            }
        }
    }
}
