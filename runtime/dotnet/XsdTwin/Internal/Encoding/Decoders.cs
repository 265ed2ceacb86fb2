namespace XsdTwin.Internal
{
    /// <summary>The decoders that keep no state. The byte ranges are those of the WHATWG Encoding Standard.</summary>
    internal static class Decoders
    {
        /// <summary>The bytes are not valid.</summary>
        internal const int Invalid = -1;

        /// <summary>More bytes must follow.</summary>
        internal const int Incomplete = -2;

        /// <summary>The bytes are valid, but only change how later ones are read.</summary>
        internal const int NoCharacter = -3;

        private const int LastGb18030PointerInBmp = 39419;
        private const int FirstGb18030PointerPastBmp = 189000;

        internal static bool IsAvailable(EncodingScheme scheme, string name) => Table(scheme, name)?.IsAvailable ?? true;

        internal static ByteDecoder Create(EncodingScheme scheme, string name)
        {
            CodeTable table = Table(scheme, name);
            switch (scheme)
            {
                case EncodingScheme.Utf16BE:
                    return (code, length) => Utf16(code, length);
                case EncodingScheme.Utf16LE:
                    return (code, length) => Utf16(SwapPairs(code), length);
                case EncodingScheme.Utf32BE:
                    return (code, length) => Utf32(code, length);
                case EncodingScheme.Utf32LE:
                    return (code, length) => Utf32(SwapPairs(code << 16 | (code >> 16 & 0xFFFF)), length);
                case EncodingScheme.SingleByte:
                    return (code, length) => table.Get(code);
                case EncodingScheme.Ebcdic:
                    return (code, length) => Ebcdic(table, code);
                case EncodingScheme.ShiftJis:
                    return (code, length) => ShiftJis(table, code, length);
                case EncodingScheme.EucJp:
                    return (code, length) => EucJp(table, code, length);
                case EncodingScheme.Gb18030:
                    return (code, length) => Gb18030(table, code, length);
                case EncodingScheme.Big5:
                    return (code, length) => Big5(table, code, length);
                case EncodingScheme.Big5Hkscs:
                    return (code, length) => WithoutPrivateUse(Big5(table, code, length));
                case EncodingScheme.EucKr:
                    return (code, length) => EucKr(table, code, length);
                default:
                    return new Iso2022Decoder(scheme).Decode;
            }
        }

        /// <summary>The half-width katakana of JIS X 0201.</summary>
        internal static int Katakana(int code) => Within(code, 0xA1, 0xDF) ? code - 0xA1 + 0xFF61 : Invalid;

        /// <summary>Takes two bytes from 21 to 7E. Shift_JIS has the same characters, with two rows to each first byte.</summary>
        internal static int JisX0208(CodeTable shiftJis, int code)
        {
            int pointer = ((code >> 8) - 0x21) * 94 + (code & 0xFF) - 0x21;
            int lead = pointer / 188;
            int trail = pointer % 188;
            return shiftJis.Get((lead + (lead < 0x1F ? 0x81 : 0xC1)) << 8 | (trail + (trail < 0x3F ? 0x40 : 0x41)));
        }

        internal static bool Within(int value, int first, int last) => value >= first && value <= last;

        /// <summary>Null for the forms of Unicode.</summary>
        private static CodeTable Table(EncodingScheme scheme, string name)
        {
            switch (scheme)
            {
                case EncodingScheme.SingleByte:
                case EncodingScheme.Ebcdic:
                    return CodeTable.SingleByte(name);
                case EncodingScheme.ShiftJis:
                case EncodingScheme.EucJp:
                case EncodingScheme.Iso2022Jp:
                    return CodeTable.MultiByte("Shift_JIS");
                case EncodingScheme.Gb18030:
                case EncodingScheme.Iso2022Cn:
                    return CodeTable.MultiByte("GB18030");
                case EncodingScheme.Big5:
                case EncodingScheme.Big5Hkscs:
                    return CodeTable.MultiByte("Big5");
                case EncodingScheme.EucKr:
                case EncodingScheme.Iso2022Kr:
                    return CodeTable.MultiByte("EUC-KR");
                default:
                    return null;
            }
        }

        private static int SwapPairs(int code) => (code & 0x00FF00FF) << 8 | (code >> 8 & 0x00FF00FF);

        private static int Utf16(int code, int length)
        {
            if (length == 2)
            {
                return !Within(code, 0xD800, 0xDFFF) ? code : code < 0xDC00 ? Incomplete : Invalid;
            }
            if (length < 4)
            {
                return Incomplete;
            }
            char low = (char)(code & 0xFFFF);
            return char.IsLowSurrogate(low) ? char.ConvertToUtf32((char)(code >> 16 & 0xFFFF), low) : Invalid;
        }

        private static int Utf32(int code, int length) =>
            length < 4 ? Incomplete : Within(code, 0, 0x10FFFF) && !Within(code, 0xD800, 0xDFFF) ? code : Invalid;

        /// <summary>Mainframes end lines with 15, and converters disagree on whether that or 25 is the line feed.</summary>
        private static int Ebcdic(CodeTable table, int code) => code == 0x15 || code == 0x25 ? '\n' : table.Get(code);

        private static int ShiftJis(CodeTable table, int code, int length)
        {
            if (length == 2)
            {
                int last = code & 0xFF;
                return Within(last, 0x40, 0xFC) && last != 0x7F ? table.Get(code) : Invalid;
            }
            return code <= 0x80 ? code : Within(code, 0x81, 0x9F) || Within(code, 0xE0, 0xFC) ? Incomplete : Katakana(code);
        }

        private static int EucJp(CodeTable shiftJis, int code, int length)
        {
            int last = code & 0xFF;
            if (length == 1)
            {
                return code < 0x80 ? code : code == 0x8E || code == 0x8F || Within(code, 0xA1, 0xFE) ? Incomplete : Invalid;
            }
            if (!Within(last, 0xA1, 0xFE))
            {
                return Invalid;
            }
            if (length == 3)
            {
                return CodeTable.MultiByte(JisX0212.Name).Get(code & 0x7F7F);
            }
            return code >> 8 == 0x8F ? Incomplete : code >> 8 == 0x8E ? Katakana(last) : JisX0208(shiftJis, code & 0x7F7F);
        }

        private static int Gb18030(CodeTable table, int code, int length)
        {
            int last = code & 0xFF;
            if (length == 1)
            {
                return code == 0x80 ? 0x20AC : AsciiOrLead(code);
            }
            if (length == 3)
            {
                return Within(last, 0x81, 0xFE) ? Incomplete : Invalid;
            }
            if (Within(last, 0x30, 0x39))
            {
                return length == 2 ? Incomplete : FourByteGb18030(table, code);
            }
            return length == 2 && Within(last, 0x40, 0xFE) && last != 0x7F ? table.Get(code) : Invalid;
        }

        private static int FourByteGb18030(CodeTable table, int code)
        {
            int digits = code - unchecked((int)0x81308130);
            int pointer = (((digits >> 24) * 10 + (digits >> 16 & 0xFF)) * 126 + (digits >> 8 & 0xFF)) * 10 + (digits & 0xFF);
            if (pointer <= LastGb18030PointerInBmp)
            {
                return table.Get(code);
            }
            int character = pointer - FirstGb18030PointerPastBmp + 0x10000;
            return Within(character, 0x10000, 0x10FFFF) ? character : Invalid;
        }

        private static int Big5(CodeTable table, int code, int length)
        {
            int last = code & 0xFF;
            return length == 1 ? AsciiOrLead(code) : Within(last, 0x40, 0x7E) || Within(last, 0xA1, 0xFE) ? table.Get(code) : Invalid;
        }

        /// <summary>The Hong Kong characters are where Big5 has private use. .NET has no table of them, so they are refused.</summary>
        private static int WithoutPrivateUse(int character) => Within(character, 0xE000, 0xF8FF) ? Invalid : character;

        private static int EucKr(CodeTable table, int code, int length)
        {
            int last = code & 0xFF;
            bool isTrail = Within(last, 0x41, 0x5A) || Within(last, 0x61, 0x7A) || Within(last, 0x81, 0xFE);
            return length == 1 ? AsciiOrLead(code) : isTrail ? table.Get(code) : Invalid;
        }

        private static int AsciiOrLead(int code) => code < 0x80 ? code : Within(code, 0x81, 0xFE) ? Incomplete : Invalid;
    }
}
