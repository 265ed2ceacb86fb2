package io.github.xsdtwin.runtime.internal.encoding;

/** The rules by which an encoding groups its bytes into characters. */
enum EncodingScheme {
    UTF_8,
    UTF_16BE,
    UTF_16LE,
    UTF_32BE,
    UTF_32LE,
    SINGLE_BYTE,
    EBCDIC,
    SHIFT_JIS,
    EUC_JP,
    GB18030,
    BIG5,
    BIG5_HKSCS,
    EUC_KR,
    /** Left to the platform as a whole. */
    PLATFORM,
    ISO_2022_JP,
    ISO_2022_KR,
    ISO_2022_CN
}
