namespace XsdTwin.Internal
{
    /// <summary>
    /// The tags of DOM elements that were written lately, so that a name that comes again is not checked and encoded
    /// again. The race between threads is harmless, because a tag is immutable.
    /// </summary>
    internal static class DomTags
    {
        private const int MaxKeptLength = 200;

        private static readonly Tag[] Recent = new Tag[1024];

        internal static Tag Of(string prefix, string local, string ns, TagWriter tags)
        {
            int hash = prefix.Length;
            foreach (char c in local)
            {
                hash = unchecked(hash * 31 + c);
            }
            Tag known = Recent[hash & (Recent.Length - 1)];
            if (known != null && known.Local == local && known.Prefix == prefix && known.Namespace == ns)
            {
                return known;
            }
            var tag = new Tag(prefix, tags.CheckedName(local), ns);
            if (prefix.Length + local.Length + ns.Length <= MaxKeptLength)
            {
                Recent[hash & (Recent.Length - 1)] = tag;
            }
            return tag;
        }
    }
}
