namespace XsdTwin.Internal
{
    using global::System;
#if NET8_0_OR_GREATER
    using global::System.Buffers.Binary;
    using global::System.Numerics;
#endif
    using global::System.Globalization;

    /// <summary>Writes numbers as ASCII. It may overwrite up to eight bytes after one.</summary>
    internal static class Digits
    {
        internal static string Text(long value) => value.ToString(CultureInfo.InvariantCulture);

        internal static int Write(long value, byte[] buffer, int position)
        {
            if (value < 0)
            {
                buffer[position++] = (byte)'-';
            }
            return Write(unchecked((ulong)(value < 0 ? -value : value)), 0, buffer, position);
        }

        /// <summary>Writes <c>unscaled / 10^scale</c> with exactly <c>scale</c> digits after the point.</summary>
        internal static int Write(ulong unscaled, int scale, byte[] buffer, int position)
        {
#if NET8_0_OR_GREATER
            if (unscaled < 100000000 && scale < 8)
            {
                return WriteShort(unscaled, scale, buffer, position);
            }
#endif
            int count = 1;
            for (ulong limit = 10; count < 20 && unscaled >= limit; limit = unchecked(limit * 10))
            {
                count++;
            }
            int end = position + (scale == 0 ? count : Math.Max(count, scale + 1) + 1);
            int point = scale == 0 ? -1 : end - scale - 1;
            for (int at = end - 1; at >= position; at--)
            {
                if (at == point)
                {
                    buffer[at] = (byte)'.';
                }
                else
                {
                    // Mono divides 64 bits the slow way, so small numbers are multiplied by 2^35 / 10.
                    ulong next = unscaled <= uint.MaxValue ? (unscaled * 0xCCCCCCCD) >> 35 : unscaled / 10;
                    buffer[at] = (byte)('0' + (unscaled - next * 10));
                    unscaled = next;
                }
            }
            return end;
        }
#if NET8_0_OR_GREATER

        /// <summary>Finds eight digits side by side in one word, by splitting it into halves, quarters and bytes.</summary>
        private static int WriteShort(ulong unscaled, int scale, byte[] buffer, int position)
        {
            ulong high = (uint)unscaled / 10000;
            ulong halves = high | (unscaled - high * 10000) << 32;
            ulong hundreds = (halves * 10486 >> 20) & 0x0000007F0000007F;
            ulong quarters = hundreds | (halves - hundreds * 100) << 16;
            ulong tens = (quarters * 103 >> 10) & 0x000F000F000F000F;
            ulong digits = tens | (quarters - tens * 10) << 8;
            // The first digit is in the lowest byte, and the one before the point is written even if it is zero.
            int zeros = BitOperations.TrailingZeroCount(digits | 1UL << 8 * (7 - scale)) >> 3;
            digits |= 0x3030303030303030;
            BinaryPrimitives.WriteUInt64LittleEndian(buffer.AsSpan(position), digits >> 8 * zeros);
            int point = position + 8 - zeros - scale;
            if (scale == 0)
            {
                return point;
            }
            buffer[point] = (byte)'.';
            BinaryPrimitives.WriteUInt64LittleEndian(buffer.AsSpan(point + 1), digits >> 8 * (8 - scale));
            return point + 1 + scale;
        }
#endif
    }
}
