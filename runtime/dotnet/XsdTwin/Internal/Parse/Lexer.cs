namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>
    /// Characters, names and words. A method that takes an index returns the index after what it has read, and leaves
    /// the buffer's position alone.
    /// </summary>
    internal sealed class Lexer
    {
        internal bool IsXml11;

        /// <summary>Where the local part of the last qualified name starts.</summary>
        internal int LocalStart;

        private readonly InputBuffer input;

        internal Lexer(InputBuffer input)
        {
            this.input = input;
        }

        /// <summary>The character at an index, or -1 at the end.</summary>
        internal int Decode(int index)
        {
            int first = input.At(index);
            if (first < 0x80)
            {
                return first;
            }
            int more = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
            int c = first & (0x3F >> more);
            int done = 0;
            while (done < more && (input.At(index + done + 1) & 0xC0) == 0x80)
            {
                c = c << 6 | (input.Bytes[index + ++done] & 0x3F);
            }
            if (more == 0 || done < more || Utf8Scan.Length(c) <= more || (c >= 0xD800 && c < 0xE000) || c > 0x10FFFF)
            {
                throw input.Syntax(Problems.NotInEncoding(input.Encoding), index);
            }
            return c;
        }

        /// <summary>
        /// Reads any one character that XML allows. At the end of the input, it says what was still to come.
        /// </summary>
        internal int Character(int index, string awaited)
        {
            int c = Decode(index);
            if (c < 0)
            {
                throw Expected(awaited, index);
            }
            // The text of an entity has been checked, and may hold what only a character reference can give.
            if ((!XmlChars.IsAllowed(c) || (IsXml11 && c >= 0x7F && c <= 0x9F)) && input.Entity() == null)
            {
                throw Expected("a character that XML allows", index);
            }
            return index + Utf8Scan.Length(c);
        }

        /// <summary>
        /// Adds the character at an index to a text. A line end of the document becomes a line feed (2.11).
        /// </summary>
        internal int CopyCharacter(int index, ByteText text, string awaited)
        {
            if (input.At(index) == '\r' && input.Entity() == null)
            {
                text.Add('\n');
                return input.At(index + 1) == '\n' ? index + 2 : index + 1;
            }
            int end = Character(index, awaited);
            text.AddInput(index, end);
            return end;
        }

        internal int Spaces(int index)
        {
            int at = index;
            while (XmlChars.IsSpace(input.At(at)))
            {
                at++;
            }
            return at;
        }

        internal int RequiredSpaces(int index)
        {
            int end = Spaces(index);
            if (end == index)
            {
                throw Expected("a space", index);
            }
            return end;
        }

        /// <summary>
        /// Moves the position past any amount of white space, in constant memory, and returns the byte after it.
        /// </summary>
        internal int SkipSpaces()
        {
            while (true)
            {
                input.Position = Utf8Scan.SpacesEnd(input.Bytes, input.Position);
                input.Release();
                int next = input.At(input.Position);
                if (!XmlChars.IsSpace(next))
                {
                    return next;
                }
            }
        }

        internal bool IsAt(int index, string ascii)
        {
            for (int i = 0; i < ascii.Length; i++)
            {
                if (input.At(index + i) != ascii[i])
                {
                    return false;
                }
            }
            return true;
        }

        internal int Expect(int index, string ascii)
        {
            for (int i = 0; i < ascii.Length; i++)
            {
                if (input.At(index + i) != ascii[i])
                {
                    throw Expected('"' + ascii + '"', index + i);
                }
            }
            return index + ascii.Length;
        }

        /// <summary>Reads an equals sign with the white space around it.</summary>
        internal int EqualsSign(int index) => Spaces(Expect(Spaces(index), "="));

        /// <summary>The quotation mark at an index.</summary>
        internal int Quote(int index)
        {
            int quote = input.At(index);
            if (quote != '"' && quote != '\'')
            {
                throw Expected("a quotation mark", index);
            }
            return quote;
        }

        /// <summary>Reads a name with at most one colon, inside it.</summary>
        internal int QualifiedName(int index)
        {
            LocalStart = index;
            int end = NamePart(index);
            if (input.At(end) == ':')
            {
                LocalStart = end + 1;
                end = PlainName(LocalStart);
            }
            return end;
        }

        /// <summary>Reads a name with no colon.</summary>
        internal int PlainName(int index)
        {
            int end = NamePart(index);
            if (input.At(end) == ':')
            {
                throw Expected("the end of the name", end);
            }
            return end;
        }

        private int NamePart(int index)
        {
            int at = Utf8Scan.AsciiNameEnd(input.Bytes, index);
            if (at == index && !XmlChars.IsNameStart(Decode(at)))
            {
                throw Expected("a name", at);
            }
            return at > index && input.Bytes[at] > 0 && input.Bytes[at] < 0x80 ? at : NameCharacters(at, false);
        }

        /// <summary>Reads the characters of a name, if any.</summary>
        internal int NameCharacters(int index, bool colons)
        {
            int at = index;
            for (int c = Decode(at); XmlChars.IsNamePart(c) || (colons && c == ':'); c = Decode(at))
            {
                at += Utf8Scan.Length(c);
            }
            return at;
        }

        /// <summary>Moves the position past the comment that starts there.</summary>
        internal void SkipComment()
        {
            input.Position = Expect(input.Position, "<!--");
            SkipTo("--", "\"-->\"");
            if (input.At(input.Position) != '>')
            {
                throw Expected("\">\" after \"--\" in a comment", input.Position);
            }
            input.Position++;
        }

        /// <summary>Moves the position past the processing instruction that starts there.</summary>
        internal void SkipInstruction()
        {
            int start = input.Position + 2;
            int end = PlainName(start);
            if (end - start == 3 && "xml".Equals(input.Text(start, end), StringComparison.OrdinalIgnoreCase))
            {
                throw input.Malformed("expected the XML declaration only at the very start, found it later", input.Position);
            }
            input.Position = IsAt(end, "?>") ? end : RequiredSpaces(end);
            SkipTo("?>", "\"?>\"");
        }

        private void SkipTo(string end, string awaited)
        {
            while (true)
            {
                input.Position = Utf8Scan.PlainEnd(input.Bytes, input.Position, end[0], true);
                input.Release();
                if (IsAt(input.Position, end))
                {
                    input.Position += end.Length;
                    return;
                }
                input.Position = Character(input.Position, awaited);
            }
        }

        internal XmlSyntaxException Expected(string wanted, int index) =>
            input.Malformed("expected " + wanted + ", found " + Describe(Decode(index)), index);

        private string Describe(int c)
        {
            if (c < 0)
            {
                Entity entity = input.Entity();
                return entity == null ? "the end of the input" : "the end of the entity " + Quotes.Of(entity.Name);
            }
            else if (c <= ' ' || c > '~')
            {
                return c == ' ' ? "a space" : XmlChars.Name(c);
            }
            return c == '"' ? "a quotation mark" : "\"" + (char)c + '"';
        }
    }
}
