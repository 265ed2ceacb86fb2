namespace XsdTwin.Internal
{
    /// <summary>How the characters of an XML declaration are written.</summary>
    internal enum EncodingFamily
    {
        Ascii,
        Ebcdic,
        Utf16,
        Utf32,
    }
}
