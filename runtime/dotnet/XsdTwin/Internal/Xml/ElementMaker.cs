namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Xml;

    /// <summary>
    /// Makes DOM elements with their attributes, by posing as a reader of one empty element. Only while it loads does an
    /// <see cref="XmlDocument"/> add an attribute without searching the others, and take the names that the fifth
    /// edition of XML 1.0 added. The caller has checked the names, and that no attribute comes twice.
    /// </summary>
    internal sealed class ElementMaker : XmlReader
    {
        internal readonly XmlDocument Document = Dom.NewDocument();

        /// <summary>The element's name, and then its attributes.</summary>
        private readonly List<AttributeText> parts = new List<AttributeText>();

        private int current;
        private bool inValue;

        public override XmlNodeType NodeType =>
            inValue ? XmlNodeType.Text : current == 0 ? XmlNodeType.Element : XmlNodeType.Attribute;

        public override string Prefix => parts[current].Prefix;

        public override string LocalName => parts[current].Local;

        public override string NamespaceURI => parts[current].Namespace;

        public override string Value => parts[current].Text;

        public override int AttributeCount => parts.Count - 1;

        public override int Depth => inValue ? 2 : Math.Min(current, 1);

        public override bool IsEmptyElement => true;

        public override string BaseURI => "";

        public override bool EOF => false;

        public override ReadState ReadState => ReadState.Interactive;

        public override XmlNameTable NameTable => Document.NameTable;

        public override bool Read() => false;

        public override bool MoveToElement() => MoveTo(0);

        public override bool MoveToFirstAttribute() => MoveTo(1);

        public override bool MoveToNextAttribute() => MoveTo(current + 1);

        public override bool ReadAttributeValue() => inValue = !inValue;

        public override bool MoveToAttribute(string name) => throw new NotSupportedException();

        public override bool MoveToAttribute(string name, string ns) => throw new NotSupportedException();

        public override string GetAttribute(int i) => throw new NotSupportedException();

        public override string GetAttribute(string name) => throw new NotSupportedException();

        public override string GetAttribute(string name, string namespaceURI) => throw new NotSupportedException();

        public override string LookupNamespace(string prefix) => throw new NotSupportedException();

        public override void ResolveEntity() => throw new NotSupportedException();

        internal void Start(string prefix, string local, string ns)
        {
            parts.Clear();
            Add(prefix, local, ns, "");
        }

        internal void Add(string prefix, string local, string ns, string text) =>
            parts.Add(new AttributeText { Prefix = prefix, Local = local, Namespace = ns, Text = text });

        internal void Declare(string prefix, string uri)
        {
            bool isDefault = prefix.Length == 0;
            Add(isDefault ? "" : "xmlns", isDefault ? "xmlns" : prefix, XmlName.XmlnsNamespace, uri);
        }

        internal XmlElement Finish()
        {
            MoveTo(0);
            return (XmlElement)Document.ReadNode(this);
        }

        /// <summary>
        /// An element with the name and attributes of another, of any document. It has the given declarations in the
        /// place of the other's own, unless they are null.
        /// </summary>
        internal XmlElement CopyOfTag(XmlElement element, SortedDictionary<string, string> declarations)
        {
            Start(element.Prefix, element.LocalName, element.NamespaceURI);
            for (int i = 0; element.HasAttributes && i < element.Attributes.Count; i++)
            {
                XmlAttribute each = element.Attributes[i];
                if (declarations == null || Dom.DeclaredPrefix(each) == null)
                {
                    Add(each.Prefix, each.LocalName, each.NamespaceURI, each.Value);
                }
            }
            if (declarations != null)
            {
                foreach (KeyValuePair<string, string> declaration in declarations)
                {
                    Declare(declaration.Key, declaration.Value);
                }
            }
            return Finish();
        }

        private bool MoveTo(int part)
        {
            inValue = false;
            current = Math.Min(part, parts.Count - 1);
            return current == part;
        }
    }
}
