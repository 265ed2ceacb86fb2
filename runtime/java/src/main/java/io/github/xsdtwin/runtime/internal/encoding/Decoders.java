package io.github.xsdtwin.runtime.internal.encoding;

/** The decoders that keep no state. The byte ranges are those of the WHATWG Encoding Standard. */
final class Decoders {
    private static final int LAST_GB18030_POINTER_IN_BMP = 39_419;
    private static final int FIRST_GB18030_POINTER_PAST_BMP = 189_000;

    private Decoders() {}

    static boolean isAvailable(EncodingScheme scheme, String name) {
        return switch (scheme) {
            case UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE -> true;
            default -> table(scheme, name).isAvailable();
        };
    }

    static ByteDecoder create(EncodingScheme scheme, String name) {
        return switch (scheme) {
            case UTF_16BE -> Decoders::utf16;
            case UTF_16LE -> (code, length) -> utf16(swapPairs(code), length);
            case UTF_32BE -> Decoders::utf32;
            case UTF_32LE -> (code, length) -> utf32(Integer.reverseBytes(code), length);
            case ISO_2022_JP, ISO_2022_KR, ISO_2022_CN -> new Iso2022Decoder(scheme);
            default -> create(scheme, table(scheme, name));
        };
    }

    private static ByteDecoder create(EncodingScheme scheme, CodeTable table) {
        return switch (scheme) {
            case EBCDIC -> (code, length) -> ebcdic(table, code);
            case SHIFT_JIS -> (code, length) -> shiftJis(table, code, length);
            case EUC_JP -> (code, length) -> eucJp(table, code, length);
            case GB18030 -> (code, length) -> gb18030(table, code, length);
            case BIG5 -> (code, length) -> big5(table, code, length);
            case BIG5_HKSCS -> (code, length) -> withoutPrivateUse(big5(table, code, length));
            case EUC_KR -> (code, length) -> eucKr(table, code, length);
            default -> (code, length) -> table.get(code);
        };
    }

    private static CodeTable table(EncodingScheme scheme, String name) {
        return switch (scheme) {
            case SHIFT_JIS, EUC_JP, ISO_2022_JP -> CodeTable.multiByte("Shift_JIS");
            case GB18030, ISO_2022_CN -> CodeTable.multiByte("GB18030");
            case BIG5, BIG5_HKSCS -> CodeTable.multiByte("Big5");
            case EUC_KR, ISO_2022_KR -> CodeTable.multiByte("EUC-KR");
            default -> CodeTable.singleByte(name);
        };
    }

    private static int swapPairs(int code) {
        return ((code & 0x00FF00FF) << 8) | ((code >> 8) & 0x00FF00FF);
    }

    private static int utf16(int code, int length) {
        if (length == 2 && !within(code, 0xD800, 0xDFFF)) {
            return code;
        } else if (length == 2 && code >= 0xDC00) {
            return ByteDecoder.INVALID;
        } else if (length < 4) {
            return ByteDecoder.INCOMPLETE;
        }
        char low = (char) code;
        return Character.isLowSurrogate(low) ? Character.toCodePoint((char) (code >> 16), low) : ByteDecoder.INVALID;
    }

    private static int utf32(int code, int length) {
        if (length < 4) {
            return ByteDecoder.INCOMPLETE;
        }
        return within(code, 0, 0x10FFFF) && !within(code, 0xD800, 0xDFFF) ? code : ByteDecoder.INVALID;
    }

    /** Mainframes end lines with 15, and converters disagree on whether that or 25 is the line feed. */
    private static int ebcdic(CodeTable table, int code) {
        return code == 0x15 || code == 0x25 ? '\n' : table.get(code);
    }

    private static int shiftJis(CodeTable table, int code, int length) {
        if (length == 2) {
            int last = code & 0xFF;
            return within(last, 0x40, 0xFC) && last != 0x7F ? table.get(code) : ByteDecoder.INVALID;
        } else if (code <= 0x80) {
            return code;
        }
        return within(code, 0x81, 0x9F) || within(code, 0xE0, 0xFC) ? ByteDecoder.INCOMPLETE : katakana(code);
    }

    private static int eucJp(CodeTable shiftJis, int code, int length) {
        int last = code & 0xFF;
        if (length == 1 && code < 0x80) {
            return code;
        } else if (code == 0x8E || code == 0x8F) {
            return ByteDecoder.INCOMPLETE;
        } else if (!within(last, 0xA1, 0xFE)) {
            return ByteDecoder.INVALID;
        } else if (length == 1 || code >> 8 == 0x8F) {
            return ByteDecoder.INCOMPLETE;
        } else if (length == 3) {
            return jisX0212(code & 0x7F7F);
        }
        return code >> 8 == 0x8E ? katakana(last) : jisX0208(shiftJis, code & 0x7F7F);
    }

    /** The half-width katakana of JIS X 0201. */
    static int katakana(int code) {
        return within(code, 0xA1, 0xDF) ? code - 0xA1 + 0xFF61 : ByteDecoder.INVALID;
    }

    /** Takes two bytes from 21 to 7E. Shift_JIS has the same characters, with two rows to each first byte. */
    static int jisX0208(CodeTable shiftJis, int code) {
        int pointer = ((code >> 8) - 0x21) * 94 + (code & 0xFF) - 0x21;
        int lead = pointer / 188;
        int trail = pointer % 188;
        return shiftJis.get(((lead + (lead < 0x1F ? 0x81 : 0xC1)) << 8) | (trail + (trail < 0x3F ? 0x40 : 0x41)));
    }

    /** Takes two bytes from 21 to 7E. */
    static int jisX0212(int code) {
        return CodeTable.multiByte("JIS_X0212").get(code);
    }

    private static int gb18030(CodeTable table, int code, int length) {
        int last = code & 0xFF;
        if (length == 1) {
            return code == 0x80 ? 0x20AC : asciiOrLead(code);
        } else if (length == 3) {
            return within(last, 0x81, 0xFE) ? ByteDecoder.INCOMPLETE : ByteDecoder.INVALID;
        } else if (within(last, 0x30, 0x39)) {
            return length == 2 ? ByteDecoder.INCOMPLETE : fourByteGb18030(table, code);
        }
        return length == 2 && within(last, 0x40, 0xFE) && last != 0x7F ? table.get(code) : ByteDecoder.INVALID;
    }

    private static int fourByteGb18030(CodeTable table, int code) {
        int digits = code - 0x81308130;
        int pointer =
                (((digits >> 24) * 10 + ((digits >> 16) & 0xFF)) * 126 + ((digits >> 8) & 0xFF)) * 10 + (digits & 0xFF);
        if (pointer <= LAST_GB18030_POINTER_IN_BMP) {
            return table.get(code);
        }
        int character = pointer - FIRST_GB18030_POINTER_PAST_BMP + 0x10000;
        return within(character, 0x10000, 0x10FFFF) ? character : ByteDecoder.INVALID;
    }

    private static int big5(CodeTable table, int code, int length) {
        int last = code & 0xFF;
        if (length == 1) {
            return asciiOrLead(code);
        }
        return within(last, 0x40, 0x7E) || within(last, 0xA1, 0xFE) ? table.get(code) : ByteDecoder.INVALID;
    }

    /** The Hong Kong characters are where Big5 has private use. .NET has no table of them, so they are refused. */
    private static int withoutPrivateUse(int character) {
        return within(character, 0xE000, 0xF8FF) ? ByteDecoder.INVALID : character;
    }

    private static int eucKr(CodeTable table, int code, int length) {
        int last = code & 0xFF;
        if (length == 1) {
            return asciiOrLead(code);
        }
        boolean isTrail = within(last, 0x41, 0x5A) || within(last, 0x61, 0x7A) || within(last, 0x81, 0xFE);
        return isTrail ? table.get(code) : ByteDecoder.INVALID;
    }

    private static int asciiOrLead(int code) {
        return code < 0x80 ? code : within(code, 0x81, 0xFE) ? ByteDecoder.INCOMPLETE : ByteDecoder.INVALID;
    }

    static boolean within(int value, int first, int last) {
        return value >= first && value <= last;
    }
}
