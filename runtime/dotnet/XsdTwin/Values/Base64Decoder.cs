namespace XsdTwin.Values
{
#if NET8_0_OR_GREATER
    using global::System;
    using global::System.Buffers.Text;
#endif
    using global::XsdTwin.Internal;

    /// <summary>Decodes base64 that may have white space anywhere (XML Schema 1.0 part 2, 3.2.16).</summary>
    internal struct Base64Decoder
    {
        private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

        /// <summary>For each byte, its value as a letter plus 1; or 0 if it is none.</summary>
        private static readonly byte[] Letters = NumberLetters();

        private byte[] value;
        private int length;

        /// <summary>The bits that were read and are not yet in a byte.</summary>
        private int bits;

        private int bitCount;

        /// <summary>The bytes, or null if the text is no base64.</summary>
        internal static byte[] Decode(byte[] text, int start, int end)
        {
            int padding = 0;
            while (end > start && (text[end - 1] == '=' || Utf8Text.IsSpace(text[end - 1])))
            {
                padding += text[--end] == '=' ? 1 : 0;
            }
            int letters = 0;
            for (int at = start; at < end; at++)
            {
                int space = Utf8Text.NextSpace(text, at, end);
                letters += space - at;
                at = space;
            }
            if (padding > 2 || (letters + padding) % 4 != 0)
            {
                return null;
            }
            var decoder = new Base64Decoder { value = new byte[letters * 3L / 4] };
            for (int at = start; at < end; at++)
            {
                int space = letters == end - start ? end : Utf8Text.NextSpace(text, at, end);
                if (!decoder.Add(text, at, space))
                {
                    return null;
                }
                at = space;
            }
            // The bits before the padding that belong to no byte must be zero.
            return decoder.bits == 0 ? decoder.value : null;
        }

        private static byte[] NumberLetters()
        {
            var letters = new byte[256];
            for (int i = 0; i < Alphabet.Length; i++)
            {
                letters[Alphabet[i]] = (byte)(i + 1);
            }
            return letters;
        }

        /// <summary>Decodes a run without white space, and returns whether it has only letters.</summary>
        private bool Add(byte[] text, int at, int end)
        {
#if NET8_0_OR_GREATER
            if (bitCount == 0)
            {
                // It stops before a group of four that is not all letters, which the loop below then refuses.
                Base64.DecodeFromUtf8(
                    text.AsSpan(at, (end - at) & ~3), value.AsSpan(length), out int read, out int written, false);
                at += read;
                length += written;
            }
#endif
            for (; at < end; at++)
            {
                int letter = Letters[text[at]] - 1;
                if (letter < 0)
                {
                    return false;
                }
                bits = bits << 6 | letter;
                bitCount += 6;
                if (bitCount >= 8)
                {
                    bitCount -= 8;
                    value[length++] = (byte)(bits >> bitCount);
                    bits &= (1 << bitCount) - 1;
                }
            }
            return true;
        }
    }
}
