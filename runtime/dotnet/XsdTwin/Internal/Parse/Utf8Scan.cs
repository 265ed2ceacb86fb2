namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
#if NET8_0_OR_GREATER
    using global::System.Numerics;
    using global::System.Runtime.Intrinsics;
#endif

    /// <summary>
    /// Scans UTF-8 in an array whose content ends with a zero. These scans raise nothing: they stop at what is in
    /// doubt.
    /// </summary>
    internal static class Utf8Scan
    {
        internal static int Length(int character) => character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;

        /// <summary>
        /// The end of the characters that stand for themselves. It stops at <c>&lt;</c>, <c>&amp;</c>, the given
        /// character, a control character other than a permitted tab or line feed, and whatever is not UTF-8 or not
        /// allowed in XML.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int PlainEnd(byte[] bytes, int start, int stop, bool lineFeeds)
        {
            int at = AsciiEnd(bytes, start, stop);
            return unchecked((sbyte)bytes[at]) >= ' ' ? at : PlainEndFrom(bytes, at, stop, lineFeeds);
        }

        /// <summary>The end of white space. Indentation is passed eight bytes at a time.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int SpacesEnd(byte[] bytes, int start)
        {
            int at = start;
            byte next = bytes[at];
            if (next == '\r')
            {
                next = bytes[++at];
            }
            if (next == '\n')
            {
                next = bytes[++at];
            }
            while (Utf8Text.IsSpace(next))
            {
                at += Words.FirstSet(Words.At(bytes, at) ^ (next * Words.Each));
                next = bytes[at];
            }
            return at;
        }

        private static int PlainEndFrom(byte[] bytes, int at, int stop, bool lineFeeds)
        {
            while (true)
            {
                byte next = bytes[at];
                int end = next >= 0x80 ? WideEnd(bytes, at) : lineFeeds && (next == '\n' || next == '\t') ? at + 1 : at;
                if (end == at)
                {
                    return at;
                }
                at = AsciiEnd(bytes, end, stop);
            }
        }

        /// <summary>The end of printable ASCII other than <c>&lt;</c>, <c>&amp;</c> and the given character.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int AsciiEnd(byte[] bytes, int at, int stop)
        {
#if NET8_0_OR_GREATER
            for (; ; at += Vector128<byte>.Count)
            {
                Vector128<byte> block = Vector128.Create(bytes, at);
                uint found = (Vector128.LessThan((block + Vector128<byte>.One).AsSByte(), Vector128.Create((sbyte)'!')).AsByte()
                    | Vector128.Equals(block, Vector128.Create((byte)'<'))
                    | Vector128.Equals(block, Vector128.Create((byte)'&'))
                    | Vector128.Equals(block, Vector128.Create((byte)stop))).ExtractMostSignificantBits();
                if (found != 0)
                {
                    return at + BitOperations.TrailingZeroCount(found);
                }
            }
#else
            for (byte next = bytes[at]; next >= ' ' && next < 0x7F && next != '<' && next != '&' && next != stop;)
            {
                next = bytes[++at];
            }
            return at;
#endif
        }

        /// <summary>The end of a run of characters from U+00A0 to U+FFFD.</summary>
        private static int WideEnd(byte[] bytes, int start)
        {
            int at = start;
            while (true)
            {
                int first = bytes[at];
                if (first < 0xC2 || first > 0xEF || (bytes[at + 1] & 0xC0) != 0x80)
                {
                    return at;
                }
                int high = (first & 0x1F) << 6 | (bytes[at + 1] & 0x3F);
                if (first < 0xE0)
                {
                    if (high < 0xA0)
                    {
                        return at;
                    }
                    at += 2;
                }
                else
                {
                    int c = high << 6 | (bytes[at + 2] & 0x3F);
                    if ((bytes[at + 2] & 0xC0) != 0x80 || c < 0x800 || (c >= 0xD800 && c < 0xE000) || c > 0xFFFD)
                    {
                        return at;
                    }
                    at += 3;
                }
            }
        }
    }
}
