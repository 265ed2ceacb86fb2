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
        internal static readonly TextEncoding Utf8 = new TextEncoding("UTF-8", EncodingScheme.Utf8);
        internal static readonly TextEncoding Utf16BE = new TextEncoding("UTF-16BE", EncodingScheme.Utf16BE);
        internal static readonly TextEncoding Utf16LE = new TextEncoding("UTF-16LE", EncodingScheme.Utf16LE);
        internal static readonly TextEncoding Utf32BE = new TextEncoding("UTF-32BE", EncodingScheme.Utf32BE);
        internal static readonly TextEncoding Utf32LE = new TextEncoding("UTF-32LE", EncodingScheme.Utf32LE);

        /// <summary>Reads the declaration of a document in any EBCDIC code page.</summary>
        internal static readonly TextEncoding Ebcdic = new TextEncoding("IBM037", EncodingScheme.Ebcdic);

        /// <summary>The code page in which markup can hide from other readers.</summary>
        private const int Utf7 = 65000;

        private readonly EncodingScheme scheme;

        internal TextEncoding(string name, EncodingScheme scheme)
        {
            Name = name;
            this.scheme = scheme;
        }

        internal string Name { get; }

        internal bool IsUnicode => scheme == EncodingScheme.Utf8 || Family == EncodingFamily.Utf16 || Family == EncodingFamily.Utf32;

        internal EncodingFamily Family =>
            scheme == EncodingScheme.Utf16BE || scheme == EncodingScheme.Utf16LE ? EncodingFamily.Utf16
            : scheme == EncodingScheme.Utf32BE || scheme == EncodingScheme.Utf32LE ? EncodingFamily.Utf32
            : scheme == EncodingScheme.Ebcdic ? EncodingFamily.Ebcdic
            : EncodingFamily.Ascii;

        /// <summary>
        /// Null for an unknown label, and for a code page that has been left out of this platform. A label that leaves
        /// the byte order open, as UTF-16 does, gives big-endian.
        /// </summary>
        internal static TextEncoding Named(string label)
        {
            if (label.Equals("UTF-8", StringComparison.OrdinalIgnoreCase))
            {
                return Utf8;
            }
            TextEncoding found = EncodingLabels.Find(label);
            return found != null && Decoders.IsAvailable(found.scheme, found.Name) ? found : null;
        }

        /// <summary>
        /// The same, or else an encoding that only this platform has. Release 1.0.0 read those, so assemblers go on reading
        /// them.
        /// </summary>
        internal static TextEncoding NamedOrOfPlatform(string label)
        {
            try
            {
                return Named(label)
                    ?? (Encoding.GetEncoding(label).CodePage == Utf7 ? null : new TextEncoding(label, EncodingScheme.Platform));
            }
            catch (Exception e) when (e is ArgumentException || e is NotSupportedException)
            {
                return null;
            }
        }

        internal static Stream ToUtf8(TextReader text) => new TextStream(text);

        /// <summary>UTF-8 itself is returned as it is, for the reader to check.</summary>
        internal Stream ToUtf8(Stream source)
        {
            if (scheme == EncodingScheme.Platform)
            {
                Encoding strict = Encoding.GetEncoding(Name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
                return ToUtf8(new StreamReader(source, strict, false));
            }
            return scheme == EncodingScheme.Utf8 ? source : new TranscodingStream(source, Decoders.Create(scheme, Name), scheme);
        }
    }
}
