namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Text;
    using global::System.Xml;

    /// <summary>A DOM element, in the scope of the declarations above it.</summary>
    internal sealed class DomInput : AdaptedInput
    {
        private readonly DomWalk walk;
        private XmlElement element;

        internal DomInput(XmlElement root, ReadOptions options) : base(options)
        {
            element = root;
            walk = new DomWalk(root);
        }

        internal override string Local => element.LocalName;

        internal override string Namespace => element.NamespaceURI;

        internal override string Prefix => element.Prefix;

        internal override void Start() => Enter(Dom.ScopeOf(element));

        protected override bool SeekTag(StringBuilder passed)
        {
            while (walk.Next() && !walk.IsAtEnd)
            {
                if (walk.Node is XmlElement child)
                {
                    element = child;
                    SortedDictionary<string, string> declarations = Dom.NewDeclarations();
                    Dom.AddDeclarations(child, declarations);
                    Enter(declarations);
                    return true;
                }
                if (walk.Node is XmlEntityReference)
                {
                    throw new XmlSyntaxException(Path.ToString(), Problems.UnexpandedEntity(walk.Node.Name), 0, 0);
                }
                passed.Append(Dom.TextOf(walk.Node));
            }
            return false;
        }

        private void Enter(SortedDictionary<string, string> declarations)
        {
            Open(element.HasAttributes ? element.Attributes.Count : 0);
            Attributes.AddRange(Dom.Attributes(element));
            // A node that a program has made has its namespace with no declaration, and whatever a declaration says.
            DeclareFor(element.Prefix, element.NamespaceURI, declarations);
            foreach (KeyValuePair<string, string> declaration in declarations)
            {
                Bindings.Declare(declaration.Key, declaration.Value, Depth);
            }
            foreach (AttributeText attribute in Attributes)
            {
                if (attribute.Prefix.Length > 0)
                {
                    DeclareFor(attribute.Prefix, attribute.Namespace, declarations);
                }
            }
        }

        private void DeclareFor(string prefix, string ns, SortedDictionary<string, string> declarations)
        {
            if (ns != NamespaceOf(prefix) || declarations.ContainsKey(prefix))
            {
                Bindings.Declare(prefix, ns, Depth);
            }
        }
    }
}
