namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::XsdTwin.Values;

    /// <summary>Finds the prefixes in a text.</summary>
    internal static class InputScope
    {
        /// <summary>
        /// The declarations that a text of unknown type would rely on if its words were qualified names.
        /// </summary>
        internal static IEnumerable<KeyValuePair<string, string>> ReliedOnBy(string text, ParseContext context)
        {
            int start = 0;
            for (int i = 0; i < text.Length; i++)
            {
                char c = text[i];
                if (c == ':' && start >= 0 && i > start)
                {
                    string prefix = text.Substring(start, i - start);
                    string uri = prefix == "xml" || prefix == "xmlns" ? null : context.NamespaceOf(prefix);
                    if (uri != null)
                    {
                        yield return new KeyValuePair<string, string>(prefix, uri);
                    }
                }
                start = c <= ' ' ? i + 1 : c == ':' ? -1 : start;
            }
        }
    }
}
