namespace XsdTwin.Internal
{
    /// <summary>The rules by which an encoding groups its bytes into characters.</summary>
    internal enum EncodingScheme
    {
        Utf8,
        Utf16BE,
        Utf16LE,
        Utf32BE,
        Utf32LE,
        SingleByte,
        Ebcdic,
        ShiftJis,
        EucJp,
        Gb18030,
        Big5,
        Big5Hkscs,
        EucKr,

        /// <summary>Left to the platform as a whole.</summary>
        Platform,
        Iso2022Jp,
        Iso2022Kr,
        Iso2022Cn,
    }
}
