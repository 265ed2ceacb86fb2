package io.github.xsdtwin.runtime.internal.encoding;

/**
 * ISO-2022-JP, -KR and -CN (RFC 1468, 2237, 1557 and 1922). Escape sequences put character sets into the slots G0 and G1,
 * and the bytes SO and SI switch between the two.
 */
final class Iso2022Decoder implements ByteDecoder {
    private enum CharacterSet {
        ASCII,
        ROMAN,
        KATAKANA,
        JIS_X0208,
        JIS_X0212,
        GB_2312,
        KS_X1001
    }

    private static final int SHIFT_OUT = 0x0E;
    private static final int SHIFT_IN = 0x0F;
    private static final int ESCAPE = 0x1B;

    private CharacterSet g0 = CharacterSet.ASCII;
    private CharacterSet g1;
    private boolean shiftedOut;

    Iso2022Decoder(EncodingScheme scheme) {
        g1 = switch (scheme) {
            case ISO_2022_KR -> CharacterSet.KS_X1001;
            case ISO_2022_CN -> CharacterSet.GB_2312;
            default -> CharacterSet.KATAKANA;
        };
    }

    @Override
    public int decode(int code, int length) {
        if (code >> (8 * (length - 1)) == ESCAPE) {
            return escape(code);
        } else if (code == SHIFT_OUT || code == SHIFT_IN) {
            shiftedOut = code == SHIFT_OUT;
            return NO_CHARACTER;
        } else if (Decoders.within(code & 0xFF, 0x21, 0x7E)) {
            return graphic(shiftedOut ? g1 : g0, code, length);
        } else if (code < 0x80) {
            return code;
        }
        // Windows also reads katakana as eight-bit bytes.
        return g1 == CharacterSet.KATAKANA ? Decoders.katakana(code) : INVALID;
    }

    private static int graphic(CharacterSet set, int code, int length) {
        return switch (set) {
            case ASCII -> code;
            case ROMAN -> code == '\\' ? 0xA5 : code == '~' ? 0x203E : code;
            case KATAKANA -> Decoders.katakana(code | 0x80);
            default -> length == 1 ? INCOMPLETE : pair(set, code);
        };
    }

    private static int pair(CharacterSet set, int code) {
        return switch (set) {
            case JIS_X0208 -> Decoders.jisX0208(CodeTable.multiByte("Shift_JIS"), code);
            case JIS_X0212 -> Decoders.jisX0212(code);
            case GB_2312 -> CodeTable.multiByte("GB18030").get(code | 0x8080);
            default -> CodeTable.multiByte("EUC-KR").get(code | 0x8080);
        };
    }

    private int escape(int code) {
        return switch (code) {
            case 0x1B, 0x1B_24, 0x1B_26, 0x1B_28, 0x1B_24_28, 0x1B_24_29 -> INCOMPLETE;
            case 0x1B_26_40 -> NO_CHARACTER; // Announces the edition of 1990 of JIS X 0208.
            case 0x1B_28_42 -> designate(CharacterSet.ASCII, g1);
            case 0x1B_28_49 -> designate(CharacterSet.KATAKANA, g1);
            case 0x1B_28_4A -> designate(CharacterSet.ROMAN, g1);
            case 0x1B_24_40, 0x1B_24_42, 0x1B_24_28_40, 0x1B_24_28_42 -> designate(CharacterSet.JIS_X0208, g1);
            case 0x1B_24_41 -> designate(CharacterSet.GB_2312, g1);
            case 0x1B_24_28_43 -> designate(CharacterSet.KS_X1001, g1);
            case 0x1B_24_28_44 -> designate(CharacterSet.JIS_X0212, g1);
            case 0x1B_24_29_41 -> designate(g0, CharacterSet.GB_2312);
            case 0x1B_24_29_43 -> designate(g0, CharacterSet.KS_X1001);
            default -> INVALID;
        };
    }

    private int designate(CharacterSet newG0, CharacterSet newG1) {
        g0 = newG0;
        g1 = newG1;
        return NO_CHARACTER;
    }
}
