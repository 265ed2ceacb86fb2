namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Text;
    using global::System.Xml;

    /// <summary>One element from a caller's reader.</summary>
    internal sealed class XmlReaderInput : AdaptedInput
    {
        private readonly XmlReader reader;

        /// <summary>Whether the reader is at an empty element whose end is yet to be reported.</summary>
        private bool endIsDue;

        internal XmlReaderInput(XmlReader reader, ReadOptions options) : base(options)
        {
            this.reader = reader;
        }

        internal override string Local => reader.LocalName;

        internal override string Namespace => reader.NamespaceURI;

        internal override string Prefix => reader.Prefix;

        internal override bool IsBorrowed => true;

        protected override int Line => (reader as IXmlLineInfo)?.LineNumber ?? 0;

        /// <summary>Where a tag starts. The reader tells where its name does.</summary>
        protected override int Column
        {
            get
            {
                int markup = reader.NodeType == XmlNodeType.Element ? 1 : reader.NodeType == XmlNodeType.EndElement ? 2 : 0;
                return Line > 0 ? Math.Max(1, ((IXmlLineInfo)reader).LinePosition - markup) : 0;
            }
        }

        public override string NamespaceOf(string prefix)
        {
            string uri = reader.LookupNamespace(prefix);
            return !string.IsNullOrEmpty(uri) ? uri : prefix.Length == 0 ? "" : null;
        }

        internal override void Start()
        {
            reader.MoveToElement();
            while (reader.NodeType != XmlNodeType.Element)
            {
                if (reader.NodeType == XmlNodeType.DocumentType && Options.RefusesDoctype)
                {
                    throw Syntax(Problems.Doctype);
                }
                if (!Read())
                {
                    throw Syntax(Problems.NoRoot);
                }
            }
            ReadStartTag();
        }

        internal override void Finish() => Read();

        protected override bool SeekTag(StringBuilder passed)
        {
            while (!endIsDue)
            {
                switch (Read() ? reader.NodeType : XmlNodeType.None)
                {
                    case XmlNodeType.Element:
                        ReadStartTag();
                        return true;
                    case XmlNodeType.EndElement:
                        return false;
                    case XmlNodeType.Text:
                    case XmlNodeType.CDATA:
                    case XmlNodeType.Whitespace:
                    case XmlNodeType.SignificantWhitespace:
                        passed.Append(NodeText());
                        break;
                    case XmlNodeType.EntityReference:
                        throw Syntax(Problems.UnexpandedEntity(reader.LocalName));
                    case XmlNodeType.None:
                        throw Syntax(Problems.Malformed("the input ends too soon"));
                }
            }
            endIsDue = false;
            return false;
        }

        private void ReadStartTag()
        {
            Open(reader.AttributeCount);
            endIsDue = reader.IsEmptyElement;
            while (reader.MoveToNextAttribute())
            {
                string ns = reader.NamespaceURI;
                if (ns == XmlName.XmlnsNamespace)
                {
                    Bindings.Declare(reader.Prefix.Length == 0 ? "" : reader.LocalName, NodeText(), Depth);
                }
                else
                {
                    string prefix = ns.Length == 0 ? "" : reader.Prefix;
                    Attributes.Add(new AttributeText { Prefix = prefix, Local = reader.LocalName, Namespace = ns, Text = NodeText() });
                }
            }
            reader.MoveToElement();
        }

        private bool Read()
        {
            try
            {
                return reader.Read();
            }
            catch (XmlException e)
            {
                throw Translated(e);
            }
        }

        /// <summary>A reader may parse a long text only when it is asked for it.</summary>
        private string NodeText()
        {
            try
            {
                return reader.Value;
            }
            catch (XmlException e)
            {
                throw Translated(e);
            }
        }

        private XmlSyntaxException Syntax(string problem) => new XmlSyntaxException(Path.ToString(), problem, Line, Column);

        private XmlSyntaxException Translated(XmlException fault)
        {
            string problem = Problems.Malformed(fault.Message);
            return fault.LineNumber > 0
                ? new XmlSyntaxException(Path.ToString(), problem, fault.LineNumber, fault.LinePosition)
                : Syntax(problem);
        }
    }
}
