namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Xml;

    /// <summary>
    /// Makes maps of attributes by name. The hash code of an <see cref="XmlQualifiedName"/> leaves out the namespace, so
    /// an ordinary dictionary searches the attributes of one local name one by one.
    /// </summary>
    internal static class AttributeMap
    {
        internal static Dictionary<XmlQualifiedName, string> New() =>
            new Dictionary<XmlQualifiedName, string>(NameComparer.Instance);

        internal static Dictionary<XmlQualifiedName, string> CopyOf(
            IEnumerable<KeyValuePair<XmlQualifiedName, string>> attributes)
        {
            Dictionary<XmlQualifiedName, string> copy = New();
            foreach (KeyValuePair<XmlQualifiedName, string> attribute in attributes)
            {
                copy.Add(attribute.Key, attribute.Value);
            }
            return copy;
        }

        private sealed class NameComparer : IEqualityComparer<XmlQualifiedName>
        {
            internal static readonly NameComparer Instance = new NameComparer();

            public bool Equals(XmlQualifiedName x, XmlQualifiedName y) => x == y;

            public int GetHashCode(XmlQualifiedName obj) =>
                unchecked(obj.GetHashCode() * 31 + obj.Namespace.GetHashCode());
        }
    }
}
