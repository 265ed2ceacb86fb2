namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
#if NET8_0_OR_GREATER
    using global::System;
    using global::System.Buffers.Binary;
    using global::System.Numerics;
#endif

    /// <summary>
    /// Looks at eight bytes at a time. A word has its first byte lowest. An array that is read in words has
    /// <see cref="Slack"/> bytes after its content.
    /// </summary>
    internal static class Words
    {
        internal const int Slack = 16;

        /// <summary>Times a byte, this gives a word of eight of them.</summary>
        internal const ulong Each = 0x0101010101010101;

        internal const ulong HighBits = 0x80 * Each;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static ulong At(byte[] bytes, int index)
        {
#if NET8_0_OR_GREATER
            return BinaryPrimitives.ReadUInt64LittleEndian(new ReadOnlySpan<byte>(bytes, index, 8));
#else
            return Half(bytes, index) | (ulong)Half(bytes, index + 4) << 32;
#endif
        }

        /// <summary>The bits of a word's first bytes, for a count from 1 to 8.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static ulong Mask(int count) => ulong.MaxValue >> (64 - 8 * count);

        /// <summary>The high bit of each byte that is the given one.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static ulong EqualTo(ulong word, char wanted)
        {
            ulong differences = word ^ (wanted * Each);
            return ~(((differences & ~HighBits) + ~HighBits) | differences) & HighBits;
        }

        /// <summary>The index of the first byte that is not zero, or 8.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int FirstSet(ulong word)
        {
#if NET8_0_OR_GREATER
            return BitOperations.TrailingZeroCount(word) >> 3;
#else
            return Count(unchecked(word - 1) & ~word & HighBits);
#endif
        }

        /// <summary>How many bits are set in a word that has no others than <see cref="HighBits"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int Count(ulong highBits) => (int)(unchecked((highBits >> 7) * Each) >> 56);

        /// <summary>
        /// Whether two ranges of at least one byte are the same. It reads no further than the first difference.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool Same(byte[] one, int start, byte[] other, int otherStart, int length)
        {
            int done = 0;
            for (; length - done > 8; done += 8)
            {
                if (At(one, start + done) != At(other, otherStart + done))
                {
                    return false;
                }
            }
            return ((At(one, start + done) ^ At(other, otherStart + done)) & Mask(length - done)) == 0;
        }

        /// <summary>Whether a range holds the byte.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool Contains(byte[] bytes, int start, int end, char wanted)
        {
            for (int at = start; at < end; at += 8)
            {
                ulong found = EqualTo(At(bytes, at), wanted);
                if (found != 0)
                {
                    return at + FirstSet(found) < end;
                }
            }
            return false;
        }
#if !NET8_0_OR_GREATER

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static uint Half(byte[] bytes, int index) =>
            bytes[index] | (uint)bytes[index + 1] << 8 | (uint)bytes[index + 2] << 16 | (uint)bytes[index + 3] << 24;
#endif
    }
}
