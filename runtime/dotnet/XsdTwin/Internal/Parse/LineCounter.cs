namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>
    /// Finds the line and column of a place by counting up to it. It only moves forward, so all its work is linear.
    /// </summary>
    internal sealed class LineCounter
    {
        private long offset;
        private long line = 1;
        private long column = 1;
        private bool afterReturn;

        /// <summary>Passes over a byte order mark, which takes no column.</summary>
        internal void Skip(int bytes)
        {
            offset += bytes;
        }

        /// <summary>Counts up to an index of an array whose index 0 is at the given offset of the document.</summary>
        internal void CountTo(byte[] bytes, long origin, int end)
        {
            int at = (int)(offset - origin);
            for (; end - at >= 8; at += 8)
            {
                ulong word = Words.At(bytes, at);
                if (afterReturn || Words.EqualTo(word, '\r') != 0)
                {
                    CountEach(bytes, at, at + 8);
                }
                else
                {
                    Count(word);
                }
            }
            CountEach(bytes, at, end);
            offset = Math.Max(offset, origin + end);
        }

        private void Count(ulong word)
        {
            ulong feeds = Words.EqualTo(word, '\n');
            ulong characters = ~(word & ~(word << 1)) & Words.HighBits;
            if (feeds == 0)
            {
                column += Words.Count(characters);
            }
            else
            {
                line += Words.Count(feeds);
                ulong done = feeds | feeds >> 8;
                done |= done >> 16;
                column = 1 + Words.Count(characters & ~(done | done >> 32));
            }
        }

        private void CountEach(byte[] bytes, int start, int end)
        {
            for (int at = start; at < end; at++)
            {
                byte b = bytes[at];
                if (b == '\r' || b == '\n')
                {
                    line += b == '\n' && afterReturn ? 0 : 1;
                    column = 1;
                }
                else if ((b & 0xC0) != 0x80)
                {
                    column++;
                }
                afterReturn = b == '\r';
            }
        }

        internal int Line() => (int)Math.Min(line, int.MaxValue);

        /// <summary>In characters, from 1.</summary>
        internal int Column() => (int)Math.Min(column, int.MaxValue);
    }
}
