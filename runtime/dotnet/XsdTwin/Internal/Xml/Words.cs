namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
#if NET8_0_OR_GREATER
    using global::System;
    using global::System.Buffers.Binary;
    using global::System.Numerics;
    using global::System.Runtime.InteropServices;
    using global::System.Runtime.Intrinsics;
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
        internal static int FirstSet(ulong word) => LowestBit(word) >> 3;

        /// <summary>The index of the lowest bit that is set, or 64.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int LowestBit(ulong word)
        {
#if NET8_0_OR_GREATER
            return BitOperations.TrailingZeroCount(word);
#else
            // Counts the bits below it: in pairs, then in fours, then in bytes.
            ulong below = unchecked(word - 1) & ~word;
            below -= below >> 1 & (0x55 * Each);
            below = (below & (0x33 * Each)) + (below >> 2 & (0x33 * Each));
            return (int)(unchecked(((below + (below >> 4)) & (0x0F * Each)) * Each) >> 56);
#endif
        }

        /// <summary>
        /// Whether two ranges of at least one byte are the same. It reads no further than the slack past the first
        /// difference.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool Same(byte[] one, int start, byte[] other, int otherStart, int length)
        {
#if NET8_0_OR_GREATER
            while (true)
            {
                uint same = Vector128.Equals(Block(one, start), Block(other, otherStart)).ExtractMostSignificantBits();
                int count = BitOperations.TrailingZeroCount(~same);
                if (count >= length)
                {
                    return true;
                }
                if (count < 16)
                {
                    return false;
                }
                start += 16;
                otherStart += 16;
                length -= 16;
            }
#else
            int done = 0;
            while (done < length && one[start + done] == other[otherStart + done])
            {
                done++;
            }
            return done == length;
#endif
        }
#if NET8_0_OR_GREATER

        /// <summary>Sixteen bytes.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static Vector128<byte> Block(byte[] bytes, int index) =>
            Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(new ReadOnlySpan<byte>(bytes, index, 16)));
#endif

        /// <summary>Where a byte first stands in a range; at or past the end if it does not.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int IndexOf(byte[] bytes, int at, int end, char wanted)
        {
#if NET8_0_OR_GREATER
            uint found;
            while ((found = Vector128.Equals(Block(bytes, at), Vector128.Create((byte)wanted)).ExtractMostSignificantBits()) == 0
                && at + 16 < end)
            {
                at += 16;
            }
            return at + BitOperations.TrailingZeroCount(found);
#else
            while (at < end && bytes[at] != wanted)
            {
                at++;
            }
            return at;
#endif
        }
#if !NET8_0_OR_GREATER

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static uint Half(byte[] bytes, int index) =>
            bytes[index] | (uint)bytes[index + 1] << 8 | (uint)bytes[index + 2] << 16 | (uint)bytes[index + 3] << 24;
#endif
    }
}
