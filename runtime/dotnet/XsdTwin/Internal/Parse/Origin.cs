namespace XsdTwin.Internal
{
    /// <summary>Where the bytes of a document come from, which decides what is made of its start and end.</summary>
    internal enum Origin
    {
        /// <summary>Bytes that are held to the letter of XML.</summary>
        ExactBytes,

        /// <summary>
        /// Bytes as people save them: with blank lines before the declaration, a byte order mark or a kind of Unicode
        /// that the declaration does not name, or NULs after the document.
        /// </summary>
        SavedBytes,

        /// <summary>
        /// Text that has been turned into UTF-8, whatever it declares. The rest is as for saved bytes.
        /// </summary>
        Text
    }
}
