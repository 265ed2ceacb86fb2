namespace XsdTwin.Internal
{
#if NET8_0_OR_GREATER
    using global::System;
    using global::System.Runtime.InteropServices;
    using global::System.Text;
#endif

    /// <summary>
    /// How an encoding spells ASCII, which most of any document is, so that runs of it need no decoder.
    /// </summary>
    internal struct AsciiRuns
    {
        /// <summary>The bytes of one character; 0 if there are no such runs.</summary>
        internal readonly int Width;

        /// <summary>Which of a character's bytes holds it.</summary>
        private readonly int low;

        internal AsciiRuns(EncodingScheme scheme, ByteDecoder decoder)
        {
            bool shifts = scheme == EncodingScheme.Iso2022Jp || scheme == EncodingScheme.Iso2022Kr || scheme == EncodingScheme.Iso2022Cn;
            low = scheme == EncodingScheme.Utf16BE ? 1 : 0;
            Width = scheme == EncodingScheme.Utf16BE || scheme == EncodingScheme.Utf16LE ? 2 : !shifts && KeepsAscii(decoder) ? 1 : 0;
        }

        /// <summary>Copies ASCII from the start of a range, and returns how many characters.</summary>
        internal int Copy(byte[] from, int start, int end, byte[] to, int position)
        {
            int count = 0;
#if NET8_0_OR_GREATER
            var source = new ReadOnlySpan<byte>(from, start, end - start);
            if (Width == 1)
            {
                count = source.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
                count = count < 0 ? source.Length : count;
                source.Slice(0, count).CopyTo(to.AsSpan(position));
                return count;
            }
            if (Width == 2 && BitConverter.IsLittleEndian == (low == 0))
            {
                Ascii.FromUtf16(MemoryMarshal.Cast<byte, char>(source), to.AsSpan(position), out count);
                return count;
            }
#endif
            for (int at = start; Width > 0 && at <= end - Width; at += Width)
            {
                if (from[at + low] >= 0x80 || (Width == 2 && from[at + 1 - low] != 0))
                {
                    break;
                }
                to[position + count++] = from[at + low];
            }
            return count;
        }

        private static bool KeepsAscii(ByteDecoder decoder)
        {
            int c = 0;
            while (c < 0x80 && decoder(c, 1) == c)
            {
                c++;
            }
            return c == 0x80;
        }
    }
}
