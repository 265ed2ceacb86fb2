namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// Finds the namespace declarations that a text or a DOM element relies on, or null if there are none. It errs
    /// towards finding too many.
    /// </summary>
    internal struct PrefixScanner
    {
        private ParseContext scope;
        private SortedDictionary<string, string> found;

        /// <summary>
        /// The declarations of the prefixes that stand in a text as <c>prefix:name</c> or <c>prefix:*</c>.
        /// </summary>
        internal static SortedDictionary<string, string> UsedBy(string text, ParseContext scope)
        {
            var scanner = new PrefixScanner { scope = scope };
            for (int colon = text.IndexOf(':'); colon >= 0; colon = text.IndexOf(':', colon + 1))
            {
                char next = colon + 1 < text.Length ? text[colon + 1] : ' ';
                if (next == '*' || IsPart(next))
                {
                    scanner.AddNameBefore(text, colon);
                }
            }
            return scanner.found;
        }

        /// <summary>
        /// The declarations of the prefixes in an element's names, before any colon in its values, and among the words
        /// of its attributes, as in the <c>PrefixList</c> of a signature.
        /// </summary>
        internal static SortedDictionary<string, string> UsedBy(XmlElement top, ParseContext scope)
        {
            var scanner = new PrefixScanner { scope = scope };
            scanner.AddTag(top);
            for (var walk = new DomWalk(top); walk.Next();)
            {
                if (!(walk.Node is XmlElement child))
                {
                    scanner.AddBeforeColons(walk.Node.Value);
                }
                else if (!walk.IsAtEnd)
                {
                    scanner.AddTag(child);
                }
            }
            return scanner.found;
        }

        /// <summary>
        /// The declarations that a text of unknown type would rely on if its words were qualified names.
        /// </summary>
        internal static SortedDictionary<string, string> UsedByWords(string text, ParseContext scope)
        {
            var scanner = new PrefixScanner { scope = scope };
            int start = 0;
            for (int i = 0; i < text.Length; i++)
            {
                char c = text[i];
                if (c == ':' && start >= 0)
                {
                    scanner.Add(text, start, i);
                }
                start = c <= ' ' ? i + 1 : c == ':' ? -1 : start;
            }
            return scanner.found;
        }

        private static bool IsStart(char c) => XmlChars.IsNameStart(c) || char.IsSurrogate(c);

        private static bool IsPart(char c) => XmlChars.IsNamePart(c) || char.IsSurrogate(c);

        private void AddTag(XmlElement element)
        {
            Add(element.Prefix, 0, element.Prefix.Length);
            foreach (AttributeText attribute in Dom.Attributes(element))
            {
                Add(attribute.Prefix, 0, attribute.Prefix.Length);
                AddBeforeColons(attribute.Text);
                AddWords(attribute.Text);
            }
        }

        private void AddBeforeColons(string text)
        {
            for (int colon = text.IndexOf(':'); colon >= 0; colon = text.IndexOf(':', colon + 1))
            {
                AddNameBefore(text, colon);
            }
        }

        private void AddWords(string text)
        {
            int start = 0;
            for (int end = 0; end <= text.Length; end++)
            {
                if (end == text.Length || text[end] <= ' ')
                {
                    Add(text, start, end);
                    start = end + 1;
                }
            }
        }

        /// <summary>
        /// A name cannot start with a digit or a hyphen, so the prefix in <c>1-p:x</c> is <c>p</c>.
        /// </summary>
        private void AddNameBefore(string text, int end)
        {
            int start = end;
            for (int i = end - 1; i >= 0 && IsPart(text[i]); i--)
            {
                start = IsStart(text[i]) ? i : start;
            }
            Add(text, start, end);
        }

        private void Add(string text, int start, int end)
        {
            if (start == end)
            {
                return;
            }
            string prefix = text.Substring(start, end - start);
            string uri = scope.NamespaceOf(prefix);
            if (!string.IsNullOrEmpty(uri) && prefix != "xml" && prefix != "xmlns")
            {
                found = found ?? Dom.NewDeclarations();
                found[prefix] = uri;
            }
        }
    }
}
