namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
#if NET8_0_OR_GREATER
    using global::System;
    using global::System.Runtime.InteropServices;
    using global::System.Runtime.Intrinsics;
#endif

    /// <summary>Encodes text as UTF-8 with the escapes of XML, into a buffer that has room for it.</summary>
    internal static class Utf8Escaper
    {
        /// <summary>The length of the longest escape, which is that of a quotation mark.</summary>
        internal const int MaxBytesPerChar = 6;

        /// <summary>
        /// One bit for each character below 64 that is not copied as it is. None above that needs an escape.
        /// </summary>
        internal const long InText = (0xFFFFFFFFL & ~(1L << '\t' | 1L << '\n')) | 1L << '<' | 1L << '>' | 1L << '&';

        internal const long InAttribute = InText | 1L << '\t' | 1L << '\n' | 1L << '"';

        /// <summary>Writes a part of a text that splits no surrogate pair, and returns the position after it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static int Write(string text, int index, int end, long special, byte[] buffer, int at)
        {
#if NET8_0_OR_GREATER
            int copied = CopyBlocks(text, index, end, buffer, at);
            index += copied;
            at += copied;
#endif
            for (; index < end; index++)
            {
                int c = text[index];
                if (c >= 0x80 || (c < 64 && (special >> c & 1) != 0))
                {
                    return WriteRest(text, index, end, special, buffer, at);
                }
                buffer[at++] = (byte)c;
            }
            return at;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static int WriteRest(string text, int index, int end, long special, byte[] buffer, int at)
        {
            while (index < end)
            {
                int c = text[index];
                if (c < 0x80 && (c >= 64 || (special >> c & 1) == 0))
                {
                    buffer[at++] = (byte)c;
                    index++;
                    continue;
                }
                int length = XmlOutput.CheckedLength(text, index);
                at = Encode(length == 1 ? c : char.ConvertToUtf32(text, index), buffer, at);
                index += length;
#if NET8_0_OR_GREATER
                int copied = CopyBlocks(text, index, end, buffer, at);
                index += copied;
                at += copied;
#endif
            }
            return at;
        }

#if NET8_0_OR_GREATER
        /// <summary>Copies eight chars at a time while they are plain ASCII, and returns how many it has copied.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int CopyBlocks(string text, int index, int end, byte[] buffer, int at)
        {
            int length = end - index;
            if (length < 4 || !Vector128.IsHardwareAccelerated || !BitConverter.IsLittleEndian)
            {
                return 0;
            }
            // These two check the bounds of all that follows.
            ref byte source = ref MemoryMarshal.GetReference(MemoryMarshal.AsBytes(text.AsSpan(index, length)));
            ref byte target = ref MemoryMarshal.GetReference(buffer.AsSpan(at, length));
            if (length < 8)
            {
                // Two halves that overlap.
                Vector128<ushort> halves = Vector128.Create(
                    Unsafe.ReadUnaligned<ulong>(ref source),
                    Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref source, 2 * (length - 4)))).AsUInt16();
                ulong bytes = Narrow(halves);
                Unsafe.WriteUnaligned(ref target, unchecked((uint)bytes));
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, length - 4), (uint)(bytes >> 32));
                return IsPlain(halves) ? length : 0;
            }
            for (int copied = 0; copied < length; copied += 8)
            {
                // The last block overlaps the one before it.
                int offset = Math.Min(copied, length - 8);
                Vector128<ushort> chars = Vector128.LoadUnsafe(ref Unsafe.Add(ref source, 2 * offset)).AsUInt16();
                if (!IsPlain(chars))
                {
                    return copied;
                }
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, offset), Narrow(chars));
            }
            return length;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Narrow(Vector128<ushort> chars) => Vector128.Narrow(chars, chars).AsUInt64().ToScalar();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool IsPlain(Vector128<ushort> chars)
        {
            // Of the markup characters, < and > differ in one bit, and so do " and &.
            Vector128<ushort> others =
                Vector128.GreaterThan(chars - Vector128.Create((ushort)' '), Vector128.Create((ushort)(0x7F - ' ')))
                | Vector128.Equals(chars | Vector128.Create((ushort)2), Vector128.Create((ushort)'>'))
                | Vector128.Equals(chars | Vector128.Create((ushort)4), Vector128.Create((ushort)'&'));
            return others == Vector128<ushort>.Zero;
        }
#endif

        private static int Encode(int c, byte[] buffer, int at)
        {
            if (c < 0x80)
            {
                return Chars.Copy(EscapeOf(c), buffer, at);
            }
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            buffer[at++] = (byte)((0xFF80 >> following | c >> (6 * following)) & 0xFF);
            for (int i = following - 1; i >= 0; i--)
            {
                buffer[at++] = (byte)(0x80 | (c >> (6 * i) & 0x3F));
            }
            return at;
        }

        private static string EscapeOf(int c)
        {
            switch (c)
            {
                case '<':
                    return "&lt;";
                case '>':
                    return "&gt;";
                case '&':
                    return "&amp;";
                case '"':
                    return "&quot;";
                default:
                    return c == '\t' ? "&#x9;" : c == '\n' ? "&#xA;" : "&#xD;";
            }
        }
    }
}
