namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;
    using global::System.Text;

    /// <summary>
    /// Reads the byte order mark and the XML declaration, and has the rest of the input arrive as UTF-8.
    /// </summary>
    internal sealed class Prolog
    {
        private const int MarkLength = 3;

        /// <summary>The greater-than sign that ends a declaration in EBCDIC.</summary>
        private const int EbcdicEnd = 0x6E;

        private const int UsualLength = 38;

        private static readonly byte[] UsualUpper = Usual("UTF-8");
        private static readonly byte[] UsualLower = Usual("utf-8");

        private readonly InputBuffer input;
        private readonly Lexer lexer;
        private readonly Origin origin;
        private int valueStart;
        private string label;
        private bool standalone;

        internal Prolog(InputBuffer input, Lexer lexer, Origin origin)
        {
            this.input = input;
            this.lexer = lexer;
            this.origin = origin;
        }

        /// <summary>Returns whether the document says that it stands alone.</summary>
        internal bool Read()
        {
            if (!SkipsUsual())
            {
                ReadAny();
            }
            input.CheckSize();
            return standalone;
        }

        /// <summary>A short cut over the declaration that most documents have.</summary>
        private bool SkipsUsual()
        {
            bool usual = input.At(0) == '<'
                && (Words.Same(input.Bytes, 0, UsualUpper, 0, UsualLength) || Words.Same(input.Bytes, 0, UsualLower, 0, UsualLength));
            input.Position = usual ? UsualLength : 0;
            return usual;
        }

        private void ReadAny()
        {
            bool exact = origin == Origin.ExactBytes;
            TextEncoding found = origin == Origin.Text ? TextEncoding.Utf8 : Detect();
            if (found.Family == EncodingFamily.Ebcdic)
            {
                DecodeEbcdicDeclaration();
            }
            else if (found.Family != EncodingFamily.Ascii)
            {
                DecodeRest(found);
            }
            bool marked = false;
            while (IsAtMark() && !(marked && exact))
            {
                input.SkipMark(MarkLength);
                marked = true;
            }
            if (!exact)
            {
                lexer.SkipSpaces();
            }
            int start = input.Position;
            if (lexer.IsAt(start, "<?xml") && XmlChars.IsSpace(input.At(start + 5)))
            {
                ReadDeclaration();
            }
            if (origin != Origin.Text)
            {
                ApplyLabel(found, marked, start);
            }
            if (lexer.IsXml11)
            {
                input.ContinueWith(new Xml11LineEnds(input.TakeRest()));
            }
        }

        /// <summary>By a byte order mark, or by the bytes of a first ASCII character (XML 1.0, appendix F).</summary>
        private TextEncoding Detect()
        {
            if (input.At(3) < 0)
            {
                return TextEncoding.Utf8;
            }
            int high = input.At(0) << 8 | input.At(1);
            int low = input.At(2) << 8 | input.At(3);
            if (high == 0)
            {
                return low == 0 ? TextEncoding.Utf8 : TextEncoding.Utf32BE;
            }
            else if (high == 0xFFFE || (high & 0xFF) == 0)
            {
                return low == 0 ? TextEncoding.Utf32LE : TextEncoding.Utf16LE;
            }
            else if (high == 0xFEFF || high < 0x100)
            {
                return TextEncoding.Utf16BE;
            }
            return high == 0x4C6F && low == 0xA794 ? TextEncoding.Ebcdic : TextEncoding.Utf8;
        }

        private bool IsAtMark() =>
            input.At(input.Position) == 0xEF && input.At(input.Position + 1) == 0xBB && input.At(input.Position + 2) == 0xBF;

        /// <summary>
        /// A declaration is ASCII, so it takes as many bytes in UTF-8, and is decoded where it stands.
        /// </summary>
        private void DecodeEbcdicDeclaration()
        {
            int end = 0;
            for (int last = 0; last != EbcdicEnd && input.At(end) >= 0; end++)
            {
                last = input.At(end);
            }
            var text = new MemoryStream();
            TextEncoding.Ebcdic.ToUtf8(new MemoryStream(input.Bytes, 0, end)).CopyTo(text);
            input.ReplaceStart(text.GetBuffer(), (int)Math.Min(end, text.Length));
        }

        private void DecodeRest(TextEncoding encoding)
        {
            input.Encoding = encoding.Name;
            input.ContinueWith(encoding.ToUtf8(input.TakeRest()));
        }

        /// <summary>Production 23.</summary>
        private void ReadDeclaration()
        {
            int at = Value(lexer.Expect(lexer.Spaces(input.Position + 5), "version"));
            string version = input.Text(valueStart, at - 1);
            if (!IsVersion(version))
            {
                throw Bad("a version of XML 1", version);
            }
            int next = lexer.Spaces(at);
            if (next > at && lexer.IsAt(next, "encoding"))
            {
                at = Value(next + "encoding".Length);
                label = input.Text(valueStart, at - 1);
                if (label.Length == 0 || !char.IsLetter(label[0]))
                {
                    throw Bad("the name of an encoding", label);
                }
                next = lexer.Spaces(at);
            }
            if (next > at && lexer.IsAt(next, "standalone"))
            {
                at = Value(next + "standalone".Length);
                string answer = input.Text(valueStart, at - 1);
                standalone = answer == "yes";
                if (!standalone && answer != "no")
                {
                    throw Bad("\"yes\" or \"no\"", answer);
                }
                next = lexer.Spaces(at);
            }
            input.Position = lexer.Expect(next, "?>");
            lexer.IsXml11 = version == "1.1";
        }

        private static byte[] Usual(string label) =>
            Encoding.ASCII.GetBytes(("<?xml version=\"1.0\" encoding=\"" + label + "\"?>").PadRight(UsualLength + Words.Slack));

        private static bool IsVersion(string text)
        {
            bool good = text.Length > 2 && text.StartsWith("1.", StringComparison.Ordinal);
            for (int i = 2; good && i < text.Length; i++)
            {
                good = text[i] >= '0' && text[i] <= '9';
            }
            return good;
        }

        /// <summary>Reads an equals sign and a word in quotation marks.</summary>
        private int Value(int start)
        {
            int open = lexer.EqualsSign(start);
            int quote = lexer.Quote(open);
            valueStart = open + 1;
            int at = valueStart;
            while (XmlChars.IsAsciiNamePart((byte)(input.At(at) & 0xFF)))
            {
                at++;
            }
            if (input.At(at) != quote)
            {
                throw lexer.Expected("the quotation mark that ends the value", at);
            }
            return at + 1;
        }

        private XmlSyntaxException Bad(string wanted, string found) =>
            input.Malformed("expected " + wanted + ", found " + Quotes.Of(found), valueStart);

        private void ApplyLabel(TextEncoding found, bool marked, int declaration)
        {
            bool wide = found.Family == EncodingFamily.Utf16 || found.Family == EncodingFamily.Utf32;
            bool exact = origin == Origin.ExactBytes;
            if (!exact && (marked || wide))
            {
                return;
            }
            if (label == null)
            {
                if (found.Family != EncodingFamily.Ascii && !(marked && found.Family == EncodingFamily.Utf16))
                {
                    throw input.Malformed("expected a declaration that names the encoding, found none", declaration);
                }
                return;
            }
            TextEncoding named = (exact ? TextEncoding.Named(label) : TextEncoding.NamedOrOfPlatform(label))
                ?? throw input.Syntax(Problems.UnknownEncoding(label), declaration);
            if (!exact && found.Family == EncodingFamily.Ascii && named.IsUnicode)
            {
                // Text that says UTF-16 in single bytes was a .NET string that has been saved as UTF-8.
                return;
            }
            if (named.Family != found.Family || ((marked || wide) && !Fits(named, found)))
            {
                throw input.Syntax(Problems.NotInEncoding(label), declaration);
            }
            if (!named.IsUnicode)
            {
                DecodeRest(named);
            }
        }

        /// <summary>Whether the label names the kind of Unicode that was found, and its byte order or none.</summary>
        private bool Fits(TextEncoding named, TextEncoding found)
        {
            bool hasOrder = label.EndsWith("BE", StringComparison.OrdinalIgnoreCase)
                || label.EndsWith("LE", StringComparison.OrdinalIgnoreCase);
            return named.IsUnicode && (!hasOrder || named.Name == found.Name);
        }
    }
}
