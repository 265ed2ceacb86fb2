namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Text;
    using global::System.Xml;

    /// <summary>Helpers for DOM elements.</summary>
    internal static class Dom
    {
        internal static XmlDocument NewDocument() => new XmlDocument { XmlResolver = null, PreserveWhitespace = true };

        /// <summary>An empty map from prefixes to namespaces, in the order in which they are declared.</summary>
        internal static SortedDictionary<string, string> NewDeclarations() =>
            new SortedDictionary<string, string>(StringComparer.Ordinal);

        /// <summary>Adds declarations to a map, where it has none for their prefixes yet.</summary>
        internal static void AddMissing(SortedDictionary<string, string> more, SortedDictionary<string, string> map)
        {
            foreach (KeyValuePair<string, string> declaration in more)
            {
                if (!map.ContainsKey(declaration.Key))
                {
                    map[declaration.Key] = declaration.Value;
                }
            }
        }

        /// <summary>The element's attributes without its namespace declarations, sorted by name.</summary>
        internal static List<AttributeText> Attributes(XmlElement element)
        {
            var attributes = new List<AttributeText>();
            for (int i = 0; element.HasAttributes && i < element.Attributes.Count; i++)
            {
                XmlAttribute each = element.Attributes[i];
                if (each.NamespaceURI != XmlName.XmlnsNamespace)
                {
                    attributes.Add(
                        new AttributeText
                        {
                            Prefix = each.Prefix,
                            Local = each.LocalName,
                            Namespace = each.NamespaceURI,
                            Text = each.Value
                        });
                }
            }
            attributes.Sort(AttributeText.Compare);
            return attributes;
        }

        /// <summary>The attributes in a wildcard's map without its namespace declarations, sorted by name.</summary>
        internal static List<AttributeText> Sorted(IEnumerable<KeyValuePair<XmlQualifiedName, string>> map)
        {
            List<AttributeText> attributes = map.Where(each => PrefixDeclaredBy(each.Key) == null)
                .Select(
                    each =>
                    new AttributeText
                    {
                        Prefix = "",
                        Local = each.Key.Name,
                        Namespace = each.Key.Namespace,
                        Text = each.Value
                    })
                .ToList();
            attributes.Sort(AttributeText.Compare);
            return attributes;
        }

        /// <summary>
        /// Adds the element's own namespace declarations, by prefix, where the map has none for it yet.
        /// </summary>
        internal static void AddDeclarations(XmlElement element, SortedDictionary<string, string> declarations)
        {
            for (int i = 0; element.HasAttributes && i < element.Attributes.Count; i++)
            {
                XmlAttribute each = element.Attributes[i];
                string prefix = DeclaredPrefix(each);
                if (prefix != null && !declarations.ContainsKey(prefix))
                {
                    declarations[prefix] = each.Value;
                }
            }
        }

        /// <summary>All the declarations in scope at an element, by prefix.</summary>
        internal static SortedDictionary<string, string> ScopeOf(XmlElement element)
        {
            SortedDictionary<string, string> declarations = NewDeclarations();
            for (XmlNode node = element; node != null; node = node.ParentNode)
            {
                if (node is XmlElement each)
                {
                    AddDeclarations(each, declarations);
                }
            }
            return declarations;
        }

        /// <summary>The prefix that an attribute declares, or null if it is no declaration.</summary>
        internal static string DeclaredPrefix(XmlAttribute attribute)
        {
            return attribute.NamespaceURI != XmlName.XmlnsNamespace ? null
                : attribute.Prefix.Length == 0 ? ""
                : attribute.LocalName;
        }

        internal static void Declare(XmlElement element, string prefix, string uri)
        {
            bool isDefault = prefix.Length == 0;
            XmlAttribute attribute = element.OwnerDocument.CreateAttribute(
                isDefault ? "" : "xmlns", isDefault ? "xmlns" : prefix, XmlName.XmlnsNamespace);
            attribute.Value = uri;
            element.Attributes.Append(attribute);
        }

        /// <summary>The key under which a map of attributes holds the declaration of a prefix.</summary>
        internal static XmlQualifiedName DeclarationKey(string prefix)
        {
            return new XmlQualifiedName(prefix.Length == 0 ? "xmlns" : prefix, XmlName.XmlnsNamespace);
        }

        /// <summary>The prefix that such a key declares, or null for the name of a real attribute.</summary>
        internal static string PrefixDeclaredBy(XmlQualifiedName key)
        {
            return key.Namespace != XmlName.XmlnsNamespace ? null : key.Name == "xmlns" ? "" : key.Name;
        }

        /// <summary>
        /// Whether a node is an entity reference that holds the entity's content. One to an entity that is not declared,
        /// or is external and was not read, holds nothing or an empty text.
        /// </summary>
        internal static bool IsExpandedReference(XmlNode node)
        {
            if (!(node is XmlEntityReference))
            {
                return false;
            }
            return node.FirstChild != node.LastChild
                || (node.HasChildNodes && !(node.FirstChild is XmlText only && only.Length == 0))
                || (node.OwnerDocument.DocumentType?.Entities.GetNamedItem(node.Name) is XmlEntity entity
                    && entity.SystemId == null);
        }

        /// <summary>The text of a text node, white space or a CDATA section; null for any other node.</summary>
        internal static string TextOf(XmlNode node) =>
            node is XmlCharacterData && !(node is XmlComment) ? node.Value ?? "" : null;

        /// <summary>
        /// The child elements, and as strings the runs of text between them, without comments and instructions.
        /// </summary>
        internal static List<object> Content(XmlElement element)
        {
            var content = new List<object>();
            var text = new StringBuilder();
            Collect(element, content, text);
            EndText(content, text);
            return content;
        }

        /// <summary>A copy in a document of its own, with the namespaces that were in scope.</summary>
        internal static XmlElement Copy(XmlElement element)
        {
            var maker = new ElementMaker();
            XmlElement copy = maker.CopyOfTag(element, ScopeOf(element));
            // An element joins its parent when it is whole, as the DOM's checks take time for each level above a new node.
            var open = new Stack<XmlElement>(new[] { copy });
            for (var walk = new DomWalk(element); walk.Next() && walk.Node != element;)
            {
                if (walk.IsAtEnd)
                {
                    XmlElement whole = open.Pop();
                    open.Peek().AppendChild(whole);
                }
                else if (walk.Node is XmlElement child)
                {
                    open.Push(maker.CopyOfTag(child, null));
                }
                else
                {
                    open.Peek().AppendChild(maker.Document.ImportNode(walk.Node, false));
                }
            }
            return copy;
        }

        private static void Collect(XmlNode parent, List<object> content, StringBuilder text)
        {
            for (XmlNode node = parent.FirstChild; node != null; node = node.NextSibling)
            {
                if (node is XmlElement)
                {
                    EndText(content, text);
                    content.Add(node);
                }
                else if (node is XmlEntityReference)
                {
                    Collect(node, content, text);
                }
                else
                {
                    text.Append(TextOf(node));
                }
            }
        }

        private static void EndText(List<object> content, StringBuilder text)
        {
            if (text.Length > 0)
            {
                content.Add(text.ToString());
                text.Length = 0;
            }
        }
    }
}
