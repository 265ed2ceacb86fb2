namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;
    using global::System.Text;

    /// <summary>
    /// A character encoding that a document may be in. Its streams never replace a character. At the first bytes that
    /// cannot be decoded they give the byte FF, which is not UTF-8, and then end. They pass a byte order mark on as
    /// U+FEFF, and leave their source open.
    /// </summary>
    internal sealed class TextEncoding
    {
        internal static readonly TextEncoding Utf8 = new TextEncoding("UTF-8", EncodingFamily.Ascii);
        internal static readonly TextEncoding Utf16BE = new TextEncoding("UTF-16BE", EncodingFamily.Utf16);
        internal static readonly TextEncoding Utf16LE = new TextEncoding("UTF-16LE", EncodingFamily.Utf16);
        internal static readonly TextEncoding Utf32BE = new TextEncoding("UTF-32BE", EncodingFamily.Utf32);
        internal static readonly TextEncoding Utf32LE = new TextEncoding("UTF-32LE", EncodingFamily.Utf32);

        /// <summary>Reads the declaration of a document in any EBCDIC code page.</summary>
        internal static readonly TextEncoding Ebcdic = new TextEncoding("IBM037", EncodingFamily.Ebcdic);

        private TextEncoding(string name, EncodingFamily family)
        {
            Name = name;
            Family = family;
        }

        internal string Name { get; }

        internal EncodingFamily Family { get; }

        /// <summary>Null for an unknown label. A label that leaves the byte order open, as UTF-16 does, gives big-endian.</summary>
        internal static TextEncoding Named(string label)
        {
            switch (label.ToLowerInvariant())
            {
                case "utf-8":
                case "utf8":
                    return Utf8;
                case "utf-16":
                case "utf-16be":
                    return Utf16BE;
                case "utf-16le":
                case "unicode":
                    return Utf16LE;
                case "utf-32":
                case "utf-32be":
                    return Utf32BE;
                case "utf-32le":
                    return Utf32LE;
                case "ibm037":
                    return Ebcdic;
            }
            try
            {
                return new TextEncoding(Encoding.GetEncoding(label).WebName, EncodingFamily.Ascii);
            }
            catch (Exception e) when (e is ArgumentException || e is NotSupportedException)
            {
                return null;
            }
        }

        internal static Stream ToUtf8(TextReader text) => new Utf8Stream(text);

        /// <summary>UTF-8 itself is returned as it is, for the reader to check.</summary>
        internal Stream ToUtf8(Stream source) => this == Utf8 ? source : ToUtf8(new StreamReader(
            source, Encoding.GetEncoding(Name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback), false));
    }
}
