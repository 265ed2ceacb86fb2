namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.Text;

    /// <summary>
    /// The characters of one code page. The platform is asked about one whole code at a time, so its ways of dealing
    /// with bad or incomplete bytes play no part.
    /// </summary>
    internal sealed class CodeTable
    {
        private const int Ascii = 20127;
        private const int Latin1 = 28591;
        private const int ShiftJis = 932;

        private static readonly Dictionary<string, CodeTable> Loaded = new Dictionary<string, CodeTable>();

        /// <summary>With its default fallback: under any other, .NET refuses the second code of a character that has two.</summary>
        private readonly Encoding encoding;
        private readonly Dictionary<int, int> corrections = new Dictionary<int, int>();

        /// <summary>Each character plus one, or 0 until it has been looked up. Threads that race write the same value.</summary>
        private readonly char[] known;

        private CodeTable(string name, int size)
        {
            string[] row = CodePages.Row(name);
            encoding = PlatformEncoding(int.Parse(row[1], CultureInfo.InvariantCulture));
            known = new char[size];
            for (int i = 2; i < row.Length; i++)
            {
                Correct(row[i]);
            }
        }

        /// <summary>False on a Mono that is installed without its I18N assemblies, for the pages in them.</summary>
        internal bool IsAvailable => encoding != null;

        internal static CodeTable SingleByte(string name) => Of(name, 1 << 8);

        internal static CodeTable MultiByte(string name) => Of(name, 1 << 16);

        /// <summary>The character of a code of one, two or four bytes, or <see cref="Decoders.Invalid"/>.</summary>
        internal int Get(int code)
        {
            if (code < 0 || code >= known.Length)
            {
                return LookUp(code);
            }
            int character = known[code] - 1;
            if (character < 0)
            {
                character = LookUp(code);
                known[code] = unchecked((char)(character + 1));
            }
            return character;
        }

        private static CodeTable Of(string name, int size)
        {
            lock (Loaded)
            {
                if (!Loaded.TryGetValue(name, out CodeTable table))
                {
                    Loaded[name] = table = new CodeTable(name, size);
                }
                return table;
            }
        }

        /// <summary>The provider is not registered, because that would change the rest of the program.</summary>
        private static Encoding PlatformEncoding(int codePage)
        {
            try
            {
                return (codePage == Ascii || codePage == Latin1 ? null : Provider()?.GetEncoding(codePage))
                    ?? Encoding.GetEncoding(codePage);
            }
            catch (Exception e) when (e is ArgumentException || e is NotSupportedException)
            {
                return null;
            }
        }

#if NET8_0_OR_GREATER
        private static EncodingProvider Provider() => CodePagesEncodingProvider.Instance;
#else
        /// <summary>.NET has the provider, but netstandard2.0 cannot name it. Mono and .NET Framework need none.</summary>
        private static EncodingProvider Provider() =>
            Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages")
                ?.GetProperty("Instance")?.GetValue(null) as EncodingProvider;
#endif

        private static int Hex(string digits) => Convert.ToInt32(digits, 16);

        private int LookUp(int code)
        {
            if (corrections.TryGetValue(code, out int corrected))
            {
                return corrected;
            }
            int length = code >> 16 != 0 ? 4 : code >> 8 != 0 ? 2 : 1;
            var bytes = new byte[length];
            for (int i = 0; i < length; i++)
            {
                bytes[i] = (byte)((code >> (8 * (length - 1 - i))) & 0xFF);
            }
            string text = encoding?.GetString(bytes) ?? "";
            return text.Length == 1 && !IsReplacement(text[0], code) ? text[0] : Decoders.Invalid;
        }

        /// <summary>The real question mark is 3F in ASCII and 6F in EBCDIC.</summary>
        private bool IsReplacement(char character, int code) =>
            character == '\uFFFD'
            || (character == '?' && code != 0x3F && code != 0x6F)
            || (character == '\u30FB' && encoding.CodePage == ShiftJis);

        private void Correct(string correction)
        {
            string[] parts = correction.Split(':', '+');
            string[] range = parts[0].Split('-');
            string[] characters = parts[1].Split(',');
            int first = Hex(range[0]);
            int count = range.Length == 1 ? characters.Length : Hex(range[1]) - first + 1;
            for (int i = 0; i < count; i++)
            {
                corrections[first + i] = parts[1] == "-" ? Decoders.Invalid
                    : range.Length == 1 ? Hex(characters[i])
                    : Hex(characters[0]) + i;
            }
            string steps = parts.Length > 2 ? parts[2] : "";
            for (int i = 0; i < steps.Length; i++)
            {
                corrections[first + i + 1] = corrections[first + i] + (steps[i] >= 'a' ? steps[i] - 'a' + 1 : steps[i] - 'A' + 27);
            }
        }
    }
}
