namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;

    /// <summary>Turns the line ends that only XML 1.1 has (2.11) into line feeds, in UTF-8.</summary>
    internal sealed class Xml11LineEnds : BulkStream
    {
        private readonly Stream source;
        private readonly byte[] block = new byte[4096];
        private int position;
        private int end;
        private bool afterReturn;
        private bool splitLineEnd;

        internal Xml11LineEnds(Stream source)
        {
            this.source = source;
        }

        /// <summary>
        /// Stops at the end of a tag, so that it does not wait for input that the reader has no use for yet.
        /// </summary>
        public override int Read(byte[] buffer, int offset, int count)
        {
            int done = 0;
            for (int next = 0; done < count && next != '>' && (next = Next()) >= 0;)
            {
                buffer[offset + done++] = (byte)next;
            }
            return done;
        }

        private int Next()
        {
            if (splitLineEnd)
            {
                splitLineEnd = false;
                return '\n';
            }
            int next = Peek(0);
            int length = next < 0 ? 0 : 1;
            if (next == 0xC2 && Peek(1) == 0x85)
            {
                length = 2;
            }
            else if (next == 0xE2 && Peek(1) == 0x80 && Peek(2) == 0xA8)
            {
                // Unlike U+0085, U+2028 does not make one line end with a carriage return before it.
                splitLineEnd = afterReturn;
                length = 3;
            }
            position += length;
            afterReturn = next == '\r';
            return length > 1 ? '\n' : next;
        }

        private int Peek(int ahead)
        {
            while (position + ahead >= end)
            {
                Buffer.BlockCopy(block, position, block, 0, end - position);
                end -= position;
                position = 0;
                int count = source.Read(block, end, block.Length - end);
                if (count == 0)
                {
                    return -1;
                }
                end += count;
            }
            return block[position + ahead];
        }
    }
}
