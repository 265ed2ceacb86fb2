namespace XsdTwin.Internal
{
    using global::System.Globalization;

    /// <summary>
    /// The classes of characters of XML 1.0, fifth edition, 2.2 and 2.3. A colon is no part of a name here.
    /// </summary>
    internal static class XmlChars
    {
        private static readonly bool[] Starts = AsciiTable(false);
        private static readonly bool[] Parts = AsciiTable(true);

        internal static bool IsSpace(int c) => c == ' ' || c == '\n' || c == '\t' || c == '\r';

        /// <summary>How messages name a character.</summary>
        internal static string Name(int c) => "U+" + c.ToString("X4", CultureInfo.InvariantCulture);

        internal static bool IsAllowed(int c) =>
            c < ' ' ? IsSpace(c) : c < 0xD800 || (c >= 0xE000 && c < 0xFFFE) || (c >= 0x10000 && c <= 0x10FFFF);

        internal static bool IsAsciiNameStart(byte b) => Starts[b];

        internal static bool IsAsciiNamePart(byte b) => Parts[b];

        internal static bool IsNameStart(int c)
        {
            if (c < 0x80)
            {
                return c >= 0 && Starts[c];
            }
            else if (c < 0x2000)
            {
                return c >= 0xC0 && c != 0xD7 && c != 0xF7 && (c < 0x300 || c >= 0x370) && c != 0x37E;
            }
            return c == 0x200C
                    || c == 0x200D
                    || (c >= 0x2070 && c <= 0x218F)
                    || (c >= 0x2C00 && c <= 0x2FEF)
                    || (c >= 0x3001 && c <= 0xD7FF)
                    || (c >= 0xF900 && c <= 0xFDCF)
                    || (c >= 0xFDF0 && c <= 0xFFFD)
                    || (c >= 0x10000 && c <= 0xEFFFF);
        }

        internal static bool IsNamePart(int c)
        {
            if (c < 0x80)
            {
                return c >= 0 && Parts[c];
            }
            return IsNameStart(c) || c == 0xB7 || (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
        }

        private static bool[] AsciiTable(bool parts)
        {
            var table = new bool[256];
            for (int c = 0; c < 0x80; c++)
            {
                table[c] = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'
                    || (parts && ((c >= '0' && c <= '9') || c == '-' || c == '.'));
            }
            return table;
        }
    }
}
