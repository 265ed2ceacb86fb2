#pragma warning disable 1591
namespace XsdTwin.Services
{
    using global::System;
    using global::System.Text;
    using global::System.Xml;
    using global::XsdTwin.Internal;

    /// <summary>Reads and writes the XML of messages with the runtime's reader and writer.</summary>
    internal static class EnvelopeXml
    {
        private static readonly WriteOptions WithoutDeclaration = WriteOptions.Compact.WithoutDeclaration();

        internal static Assembler<T> Fragment<T>(Assembler<T> assembler) => assembler.With(WithoutDeclaration);

        internal static byte[] ToBytes(XmlElement element) => Encoding.UTF8.GetBytes(AnyXml.ToXml(element));

        /// <summary>
        /// A byte order mark decides the encoding, else the charset parameter, else the XML declaration (RFC 7303, 3.2). The
        /// reader applies the first and the last, and tells UTF-8, UTF-16 and UTF-32 apart by their first bytes.
        /// </summary>
        internal static EnvelopeCursor Open(ServiceMessage message, ReadOptions options)
        {
            byte[] bytes = message.Content;
            string name = MediaType.Parameter(message.ContentType, "charset");
            if (name == null || ByteOrderMark.Charset(bytes) != null)
            {
                return new EnvelopeCursor(Utf8Input.Of(bytes, options));
            }
            if (name.StartsWith("utf", StringComparison.OrdinalIgnoreCase))
            {
                // A mark makes the reader ignore the declared encoding, and costs less than decoding here.
                return new EnvelopeCursor(Utf8Input.Of(MayDeclareEncoding(bytes) ? ByteOrderMark.PrependUtf8(bytes) : bytes, options));
            }
            return new EnvelopeCursor(Utf8Input.Of(bytes, name, options)
                ?? throw new BadMessageException("the charset " + ErrorPhrases.Excerpt(name) + " is unknown"));
        }

        /// <summary>False if the bytes begin with the root's start tag, or are UTF-16 or UTF-32, whose declaration is ignored.</summary>
        private static bool MayDeclareEncoding(byte[] bytes) =>
            bytes.Length >= 2 && bytes[0] != 0 && bytes[1] != 0 && (bytes[0] != '<' || bytes[1] == '?');
    }
}
