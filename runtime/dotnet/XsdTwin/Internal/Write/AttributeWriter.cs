namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// Writes the attributes of a start tag. Those that have no member come as a map from names to texts, or null.
    /// </summary>
    internal static class AttributeWriter
    {
        /// <summary>
        /// Opens a start tag with any of these: an <c>xsi:type</c>, the namespace declarations among other attributes,
        /// and those that its strings use.
        /// </summary>
        internal static Tag Open(
            TagWriter tags, XmlName name, XmlQualifiedName type, IReadOnlyDictionary<XmlQualifiedName, string> others,
            SortedDictionary<string, string> used)
        {
            SortedDictionary<string, string> declarations = others == null ? null : DeclarationsAmong(others, tags);
            if (used != null && used.Count > 0)
            {
                declarations = declarations ?? Dom.NewDeclarations();
                Dom.AddMissing(used, declarations);
            }
            if (type != null && type.Namespace.Length == 0)
            {
                declarations = declarations ?? Dom.NewDeclarations();
                declarations[""] = "";
            }
            Tag tag = declarations == null ? tags.Open(name) : tags.Open(name, declarations);
            if (type != null)
            {
                tags.Attribute(XmlName.XsiType, Xs.QName.Format(type, tags));
            }
            return tag;
        }

        /// <summary>Refuses any attribute but those that every element may have.</summary>
        internal static void Refuse(TagWriter tags, IReadOnlyDictionary<XmlQualifiedName, string> others)
        {
            foreach (AttributeText attribute in Dom.Sorted(others))
            {
                if (attribute.Namespace != XmlName.XsiNamespace
                    || (attribute.Local != "schemaLocation" && attribute.Local != "noNamespaceSchemaLocation"))
                {
                    string where = tags.Path.OfAttribute(tags.CheckedName(attribute.Local));
                    var name = new XmlQualifiedName(attribute.Local, attribute.Namespace);
                    throw new XmlDataException(
                        where, ExpectedNames.OfAttribute(Array.Empty<Field.Attribute>(), name), 0, 0);
                }
            }
        }

        /// <summary>
        /// Writes a wildcard's attributes, sorted so that Java and C# give the same bytes. If a layout is given, its
        /// wildcard must allow them.
        /// </summary>
        internal static void WriteOthers(
            TagWriter tags, IReadOnlyDictionary<XmlQualifiedName, string> others, Layout layout)
        {
            foreach (AttributeText attribute in Dom.Sorted(others))
            {
                Check(tags, attribute.Namespace, attribute.Local, layout);
                tags.Attribute(tags.UndeclaredName(attribute), attribute.Text);
            }
        }

        private static SortedDictionary<string,
            string> DeclarationsAmong(IReadOnlyDictionary<XmlQualifiedName, string> others, TagWriter tags)
        {
            SortedDictionary<string, string> declarations = Dom.NewDeclarations();
            foreach (KeyValuePair<XmlQualifiedName, string> other in others)
            {
                string prefix = other.Value != null
                    ? Dom.PrefixDeclaredBy(other.Key)
                    : throw tags.Fail(Problems.NullValue);
                if (prefix != null)
                {
                    declarations[prefix] = other.Value;
                }
            }
            return declarations;
        }

        private static void Check(TagWriter tags, string ns, string local, Layout layout)
        {
            if (XmlName.XsiType.Is(ns, local)
                || XmlName.XsiNil.Is(ns, local)
                || (ns.Length == 0 && local == "xmlns")
                || layout?.Attribute(ns, local) != null)
            {
                throw tags.Fail(Problems.DeclaredAttribute(local));
            }
            if (layout?.AnyAttributes != null && !layout.AnyAttributes.Wildcard.Admits(ns))
            {
                throw tags.Fail(Problems.NotAdmitted("attribute", Quotes.Line(local), ns));
            }
        }
    }
}
