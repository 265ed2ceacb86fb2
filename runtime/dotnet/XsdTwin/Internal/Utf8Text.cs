namespace XsdTwin.Internal
{
#if NET8_0_OR_GREATER
    using global::System;
#endif
    using global::System.Runtime.CompilerServices;
    using global::System.Text;

    /// <summary>
    /// Parts of byte arrays that hold valid UTF-8. So that any string comes back as it was, half a surrogate pair is
    /// encoded like a character.
    /// </summary>
    internal static class Utf8Text
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool IsSpace(byte b) => b <= ' ' && (b == ' ' || b == '\n' || b == '\t' || b == '\r');

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal static bool IsDigit(byte b) => unchecked((uint)(b - '0')) <= 9;

        internal static string Decode(byte[] text, int start, int end)
        {
#if NET8_0_OR_GREATER
            var bytes = new ReadOnlySpan<byte>(text, start, end - start);
            if (Ascii.IsValid(bytes))
            {
                return Encoding.Latin1.GetString(bytes);
            }
#endif
            string decoded = Encoding.UTF8.GetString(text, start, end - start);
            return decoded.IndexOf('\uFFFD') < 0 ? decoded : DecodeWithHalves(text, start, end);
        }

        internal static string OfAscii(byte[] text, int start, int end)
        {
#if NET8_0_OR_GREATER
            return Encoding.Latin1.GetString(text, start, end - start);
#else
            return Encoding.ASCII.GetString(text, start, end - start);
#endif
        }

        internal static byte[] Encode(string text)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            for (int at = 0, i = 0; bytes.Length > text.Length && at < bytes.Length; at++)
            {
                // The encoder has put the three bytes of U+FFFD in the place of each half.
                if (bytes[at] == 0xEF && char.IsSurrogate(text[i]))
                {
                    bytes[at] = 0xED;
                    bytes[at + 1] = (byte)(0x80 | (text[i] >> 6 & 0x3F));
                    bytes[at + 2] = (byte)(0x80 | (text[i] & 0x3F));
                }
                i += CharsStartedBy(bytes[at]);
            }
            return bytes;
        }

        /// <summary>The length of the string that the bytes stand for.</summary>
        internal static int CountChars(byte[] text, int start, int end)
        {
            int count = 0;
            for (int at = start; at < end; at++)
            {
                count += CharsStartedBy(text[at]);
            }
            return count;
        }

        internal static bool Matches(byte[] word, byte[] text, int start, int end)
        {
            if (word.Length != end - start)
            {
                return false;
            }
            for (int i = 0; i < word.Length; i++)
            {
                if (text[start + i] != word[i])
                {
                    return false;
                }
            }
            return true;
        }

        /// <summary>The position of the first white space, or <c>end</c>.</summary>
        internal static int NextSpace(byte[] text, int start, int end)
        {
#if NET8_0_OR_GREATER
            int found = new ReadOnlySpan<byte>(text, start, end - start).IndexOfAnyInRange((byte)'\t', (byte)' ');
            start = found < 0 ? end : start + found;
#endif
            while (start < end && !IsSpace(text[start]))
            {
                start++;
            }
            return start;
        }

        private static int CharsStartedBy(byte b) => b >= 0xF0 ? 2 : (b & 0xC0) == 0x80 ? 0 : 1;

        private static string DecodeWithHalves(byte[] text, int start, int end)
        {
            var decoded = new StringBuilder();
            for (int at = start; at < end - 2; at++)
            {
                if (text[at] == 0xED && text[at + 1] >= 0xA0)
                {
                    decoded.Append(Encoding.UTF8.GetString(text, start, at - start));
                    decoded.Append((char)(0xD000 | (text[at + 1] & 0x3F) << 6 | (text[at + 2] & 0x3F)));
                    start = at + 3;
                }
            }
            return decoded.Append(Encoding.UTF8.GetString(text, start, end - start)).ToString();
        }
    }
}
