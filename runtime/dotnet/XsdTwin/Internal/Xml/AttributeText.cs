namespace XsdTwin.Internal
{
    using global::System.Xml;

    /// <summary>An attribute as it stands in a tag.</summary>
    internal struct AttributeText
    {
        internal string Prefix;
        internal string Local;
        internal string Namespace;
        internal string Text;

        internal XmlQualifiedName Name => new XmlQualifiedName(Local, Namespace);

        /// <summary>Whether it is one of the four that every element may have (part 1, 3.2.7).</summary>
        internal bool IsXsi => Namespace == XmlName.XsiNamespace
            && (Local == "type" || Local == "nil" || Local == "schemaLocation" || Local == "noNamespaceSchemaLocation");

        /// <summary>The order in which attributes that have no member are written.</summary>
        internal static int Compare(AttributeText one, AttributeText other)
        {
            int order = string.CompareOrdinal(one.Namespace, other.Namespace);
            return order != 0 ? order : string.CompareOrdinal(one.Local, other.Local);
        }
    }
}
