namespace XsdTwin.Internal
{
    using global::System.IO;
    using global::System.Text;

    /// <summary>Text as UTF-8. A lone surrogate is its only bad input.</summary>
    internal sealed class TextStream : Utf8Stream
    {
        private const int Block = 1024;

        private static readonly UTF8Encoding Strict = new UTF8Encoding(false, true);

        private readonly TextReader source;

        /// <summary>Between blocks it holds a high surrogate whose other half has not been read, or nothing.</summary>
        private readonly char[] text = new char[Block];
        private int kept;

        internal TextStream(TextReader source) : base(Block)
        {
            this.source = source;
        }

        protected override int NextBlock()
        {
            int length;
            try
            {
                length = kept + source.Read(text, kept, Block - kept);
            }
            catch (DecoderFallbackException)
            {
                return LastBlock(0, false);
            }
            if (length == kept)
            {
                return LastBlock(0, kept == 0);
            }
            kept = char.IsHighSurrogate(text[length - 1]) ? 1 : 0;
            try
            {
                int count = Strict.GetBytes(text, 0, length - kept, Bytes, 0);
                text[0] = text[length - 1];
                return count;
            }
            catch (EncoderFallbackException)
            {
                return LastBlock(Strict.GetBytes(text, 0, FirstLoneSurrogate(length), Bytes, 0), false);
            }
        }

        private int FirstLoneSurrogate(int length)
        {
            int at = 0;
            while (!char.IsSurrogate(text[at]) || (at + 1 < length && char.IsSurrogatePair(text[at], text[at + 1])))
            {
                at += char.IsSurrogate(text[at]) ? 2 : 1;
            }
            return at;
        }
    }
}
