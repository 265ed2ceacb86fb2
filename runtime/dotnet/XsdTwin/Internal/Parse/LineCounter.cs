namespace XsdTwin.Internal
{
    using global::System;
#if NET8_0_OR_GREATER
    using global::System.Numerics;
    using global::System.Runtime.Intrinsics;
#endif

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
            int start = (int)(offset - origin);
            if (start >= end)
            {
                return;
            }
            CountLines(bytes, start, end);
            int characters = 0;
            int at = end;
            while (at > start && bytes[at - 1] != '\n' && bytes[at - 1] != '\r')
            {
                characters += (bytes[--at] & 0xC0) == 0x80 ? 0 : 1;
            }
            column = (at > start ? 1 : column) + characters;
            offset = origin + end;
        }

        private void CountLines(byte[] bytes, int start, int end)
        {
            int at = start;
            int count = 0;
#if NET8_0_OR_GREATER
            uint before = afterReturn ? 1u : 0;
            for (; at <= end - Vector128<byte>.Count; at += Vector128<byte>.Count)
            {
                Vector128<byte> block = Vector128.Create(bytes, at);
                uint returns = Vector128.Equals(block, Vector128.Create((byte)'\r')).ExtractMostSignificantBits();
                uint feeds = Vector128.Equals(block, Vector128.Create((byte)'\n')).ExtractMostSignificantBits();
                count += BitOperations.PopCount(returns | (feeds & ~(returns << 1 | before)));
                before = returns >> 15;
            }
            afterReturn = before != 0;
#endif
            for (; at < end; at++)
            {
                count += bytes[at] == '\r' || (bytes[at] == '\n' && !afterReturn) ? 1 : 0;
                afterReturn = bytes[at] == '\r';
            }
            line += count;
        }

        internal int Line() => (int)Math.Min(line, int.MaxValue);

        /// <summary>In characters, from 1.</summary>
        internal int Column() => (int)Math.Min(column, int.MaxValue);
    }
}
