namespace XsdTwin.Internal
{
    /// <summary>
    /// ISO-2022-JP, -KR and -CN (RFC 1468, 2237, 1557 and 1922). Escape sequences put character sets into the slots G0
    /// and G1, and the bytes SO and SI switch between the two.
    /// </summary>
    internal sealed class Iso2022Decoder
    {
        private const int ShiftOut = 0x0E;
        private const int ShiftIn = 0x0F;
        private const int Escape = 0x1B;

        private CharacterSet g0 = CharacterSet.Ascii;
        private CharacterSet g1;
        private bool shiftedOut;

        internal Iso2022Decoder(EncodingScheme scheme)
        {
            g1 = scheme == EncodingScheme.Iso2022Kr ? CharacterSet.KsX1001
                : scheme == EncodingScheme.Iso2022Cn ? CharacterSet.Gb2312
                : CharacterSet.Katakana;
        }

        private enum CharacterSet
        {
            Ascii,
            Roman,
            Katakana,
            JisX0208,
            JisX0212,
            Gb2312,
            KsX1001,
        }

        internal int Decode(int code, int length)
        {
            if (code >> (8 * (length - 1)) == Escape)
            {
                return EscapeSequence(code);
            }
            if (code == ShiftOut || code == ShiftIn)
            {
                shiftedOut = code == ShiftOut;
                return Decoders.NoCharacter;
            }
            if (Decoders.Within(code & 0xFF, 0x21, 0x7E))
            {
                return Graphic(shiftedOut ? g1 : g0, code, length);
            }
            // Windows also reads katakana as eight-bit bytes.
            return code < 0x80 ? code : g1 == CharacterSet.Katakana ? Decoders.Katakana(code) : Decoders.Invalid;
        }

        private static int Graphic(CharacterSet set, int code, int length)
        {
            switch (set)
            {
                case CharacterSet.Ascii:
                    return code;
                case CharacterSet.Roman:
                    return code == '\\' ? 0xA5 : code == '~' ? 0x203E : code;
                case CharacterSet.Katakana:
                    return Decoders.Katakana(code | 0x80);
                default:
                    return length == 1 ? Decoders.Incomplete : Pair(set, code);
            }
        }

        private static int Pair(CharacterSet set, int code)
        {
            switch (set)
            {
                case CharacterSet.JisX0208:
                    return Decoders.JisX0208(CodeTable.MultiByte("Shift_JIS"), code);
                case CharacterSet.JisX0212:
                    return CodeTable.MultiByte(JisX0212.Name).Get(code);
                case CharacterSet.Gb2312:
                    return CodeTable.MultiByte("GB18030").Get(code | 0x8080);
                default:
                    return CodeTable.MultiByte("EUC-KR").Get(code | 0x8080);
            }
        }

        private int EscapeSequence(int code)
        {
            switch (code)
            {
                case 0x1B:
                case 0x1B24:
                case 0x1B26:
                case 0x1B28:
                case 0x1B2428:
                case 0x1B2429:
                    return Decoders.Incomplete;
                case 0x1B2640: // Announces the edition of 1990 of JIS X 0208.
                    return Decoders.NoCharacter;
                case 0x1B2842:
                    return Designate(CharacterSet.Ascii, g1);
                case 0x1B2849:
                    return Designate(CharacterSet.Katakana, g1);
                case 0x1B284A:
                    return Designate(CharacterSet.Roman, g1);
                case 0x1B2440:
                case 0x1B2442:
                case 0x1B242840:
                case 0x1B242842:
                    return Designate(CharacterSet.JisX0208, g1);
                case 0x1B2441:
                    return Designate(CharacterSet.Gb2312, g1);
                case 0x1B242843:
                    return Designate(CharacterSet.KsX1001, g1);
                case 0x1B242844:
                    return Designate(CharacterSet.JisX0212, g1);
                case 0x1B242941:
                    return Designate(g0, CharacterSet.Gb2312);
                case 0x1B242943:
                    return Designate(g0, CharacterSet.KsX1001);
                default:
                    return Decoders.Invalid;
            }
        }

        private int Designate(CharacterSet newG0, CharacterSet newG1)
        {
            g0 = newG0;
            g1 = newG1;
            return Decoders.NoCharacter;
        }
    }
}
