namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;
    using global::System.Text;

    /// <summary>Text as UTF-8. At a lone surrogate it gives the byte FF and ends.</summary>
    internal sealed class Utf8Stream : Stream
    {
        private const int Block = 1024;

        private static readonly Encoding Strict = new UTF8Encoding(false, true);

        private readonly TextReader source;
        private readonly char[] text = new char[Block];
        private readonly byte[] bytes = new byte[3 * Block];

        /// <summary>1 while the text starts with a high surrogate that waits for the next block.</summary>
        private int kept;
        private int position;
        private int end;
        private bool ended;

        internal Utf8Stream(TextReader source)
        {
            this.source = source;
        }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            while (position == end && !ended && count > 0)
            {
                EncodeBlock();
            }
            int length = Math.Min(count, end - position);
            Buffer.BlockCopy(bytes, position, buffer, offset, length);
            position += length;
            return length;
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        private void EncodeBlock()
        {
            int length;
            try
            {
                length = kept + source.Read(text, kept, Block - kept);
            }
            catch (DecoderFallbackException)
            {
                EndAfter(0);
                return;
            }
            ended = length == kept;
            kept = !ended && char.IsHighSurrogate(text[length - 1]) ? 1 : 0;
            try
            {
                end = Strict.GetBytes(text, 0, length - kept, bytes, 0);
                position = 0;
                text[0] = kept == 0 ? '\0' : text[length - 1];
            }
            catch (EncoderFallbackException)
            {
                EndAfter(FirstLoneSurrogate(length));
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

        private void EndAfter(int valid)
        {
            position = 0;
            end = Strict.GetBytes(text, 0, valid, bytes, 0);
            bytes[end++] = 0xFF;
            ended = true;
        }
    }
}
