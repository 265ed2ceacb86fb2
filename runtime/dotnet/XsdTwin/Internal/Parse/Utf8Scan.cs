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

        /// <summary>The end of white space.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int SpacesEnd(byte[] bytes, int at)
        {
#if NET8_0_OR_GREATER
            // Each white space character stands at the index of its own low bits.
            var spaces = Vector128.Create((byte)' ', 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 13, 0, 0);
            while (true)
            {
                Vector128<byte> block = Words.Block(bytes, at);
                Vector128<byte> expected = Vector128.Shuffle(spaces, block & Vector128.Create((byte)15));
                int count = BitOperations.TrailingZeroCount(~Vector128.Equals(block, expected).ExtractMostSignificantBits());
                at += count;
                if (count < Vector128<byte>.Count)
                {
                    return at;
                }
            }
#else
            while (Utf8Text.IsSpace(bytes[at]))
            {
                at++;
            }
            return at;
#endif
        }

        /// <summary>The end of a name of ASCII characters with no colon; the start if there is none.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int AsciiNameEnd(byte[] bytes, int at)
        {
            if (!XmlChars.IsAsciiNameStart(bytes[at]))
            {
                return at;
            }
#if NET8_0_OR_GREATER
            while (true)
            {
                Vector128<byte> block = Words.Block(bytes, at);
                Vector128<byte> parts = Within(block | Vector128.Create((byte)0x20), 'a', 'z') | Within(block, '0', '9')
                    | Within(block, '-', '.') | Vector128.Equals(block, Vector128.Create((byte)'_'));
                int count = BitOperations.TrailingZeroCount(~parts.ExtractMostSignificantBits());
                at += count;
                if (count < Vector128<byte>.Count)
                {
                    return at;
                }
            }
#else
            while (XmlChars.IsAsciiNamePart(bytes[at]))
            {
                at++;
            }
            return at;
#endif
        }
#if NET8_0_OR_GREATER

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector128<byte> Within(Vector128<byte> block, char first, char last) =>
            Vector128.LessThanOrEqual(block - Vector128.Create((byte)first), Vector128.Create((byte)(last - first)));
#endif

        /// <summary>As <see cref="PlainEnd"/>, from the end of printable ASCII.</summary>
        internal static int PlainEndFrom(byte[] bytes, int at, int stop, bool lineFeeds)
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
        internal static int AsciiEnd(byte[] bytes, int at, int stop)
        {
#if NET8_0_OR_GREATER
            for (; ; at += Vector128<byte>.Count)
            {
                Vector128<byte> block = Words.Block(bytes, at);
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
