namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>References to characters and entities, and the attribute values in which they stand.</summary>
    internal sealed class References
    {
        /// <summary>
        /// The most bytes that all the entities of a document may expand to, those inside others included.
        /// </summary>
        internal const int MaxExpanded = 1 << 20;

        internal const int MaxNesting = 32;

        private const int MaxCodePoint = 0x10FFFF;

        internal Doctype Doctype;

        private readonly InputBuffer input;
        private readonly Lexer lexer;
        private int expanded;
        private int nesting;

        internal References(InputBuffer input, Lexer lexer)
        {
            this.input = input;
            this.lexer = lexer;
        }

        /// <summary>
        /// Reads the reference at the position. A character is added to the text; an entity becomes the input.
        /// </summary>
        internal void Read(ByteText text)
        {
            int start = input.Position;
            if (input.At(start + 1) == '#')
            {
                ReadCharacter(text);
                return;
            }
            int end = lexer.PlainName(start + 1);
            input.Position = lexer.Expect(end, ";");
            int predefined = Predefined(start + 1);
            if (predefined > 0)
            {
                text.Add(predefined);
                return;
            }
            string name = input.Text(start + 1, end);
            Entity entity = Doctype?.Entities.Find(name);
            if (Doctype == null || (Doctype.Indirect.Contains(name) && (Doctype.PendingDefault == null || nesting == 0)))
            {
                throw input.Syntax(Problems.UndeclaredEntity(name), start);
            }
            if (entity == null)
            {
                ReadOmitted(name, start);
            }
            else
            {
                Enter(entity.Length < 0 ? throw input.Syntax(Problems.ExternalEntity(name), start) : entity, start);
            }
        }

        /// <summary>In a default, such a reference is an error only where the default is used.</summary>
        private void ReadOmitted(string name, int reference)
        {
            if (Doctype.MayOmitEntities && Doctype.SkipsOmitted && !Doctype.IsIncomplete)
            {
                return;
            }
            string problem = Doctype.IsIncomplete ? Problems.ExternalEntity(name) : Problems.UndeclaredEntity(name);
            if (!Doctype.MayOmitEntities || Doctype.PendingDefault == null)
            {
                throw input.Syntax(problem, reference);
            }
            Doctype.PendingDefault.Fault = problem;
        }

        private int Predefined(int name)
        {
            switch ((char)input.Bytes[name])
            {
                case 'a':
                    return lexer.IsAt(name, "amp;") ? '&' : lexer.IsAt(name, "apos;") ? '\'' : 0;
                case 'l':
                    return lexer.IsAt(name, "lt;") ? '<' : 0;
                case 'g':
                    return lexer.IsAt(name, "gt;") ? '>' : 0;
                default:
                    return lexer.IsAt(name, "quot;") ? '"' : 0;
            }
        }

        /// <summary>Reads the character reference at the position.</summary>
        internal void ReadCharacter(ByteText text)
        {
            int start = input.Position;
            int radix = input.At(start + 2) == 'x' ? 16 : 10;
            int first = radix == 16 ? start + 3 : start + 2;
            int at = first;
            int c = 0;
            for (int digit = Digit(at, radix); digit >= 0; digit = Digit(++at, radix))
            {
                c = Math.Min(c * radix + digit, MaxCodePoint + 1);
            }
            if (at == first)
            {
                throw lexer.Expected("a digit", at);
            }
            input.Position = lexer.Expect(at, ";");
            if (!XmlChars.IsAllowed(c) && !(lexer.IsXml11 && c > 0 && c < ' '))
            {
                string found = c > MaxCodePoint ? "none of Unicode" : XmlChars.Name(c);
                throw input.Malformed("expected a reference to a character that XML allows, found " + found, start);
            }
            text.Add(c);
        }

        private int Digit(int index, int radix)
        {
            int c = input.At(index);
            int letter = c | 0x20;
            return c >= '0' && c <= '9' ? c - '0' : radix == 16 && letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
        }

        /// <summary>Goes on in an internal entity, whose reference reaches from an index to the position.</summary>
        internal void Enter(Entity entity, int reference)
        {
            if (entity.IsOpen)
            {
                throw input.Malformed(
                        "expected an entity that does not contain itself, found " + Quotes.Of(entity.Name), reference);
            }
            else if (entity.Length > MaxExpanded - expanded)
            {
                throw input.Limit(Problems.TooMuchExpansion(MaxExpanded), reference);
            }
            else if (nesting == MaxNesting)
            {
                throw input.Limit(Problems.EntitiesTooDeep(MaxNesting), reference);
            }
            expanded += entity.Length;
            nesting++;
            input.Enter(entity, reference);
        }

        /// <summary>Goes back from the end of an entity.</summary>
        internal void Leave()
        {
            nesting--;
            input.Leave();
        }

        /// <summary>
        /// Adds an attribute's value from the position to its closing quotation mark, as 3.3.3 has it for CDATA.
        /// </summary>
        internal void ReadValue(int quote, ByteText value, bool expand)
        {
            int outside = nesting;
            while (true)
            {
                int end = Utf8Scan.PlainEnd(input.Bytes, input.Position, quote, false);
                value.AddInput(input.Position, end);
                input.Position = end;
                int next = input.At(end);
                if (next == quote && nesting == outside)
                {
                    input.Position++;
                    return;
                }
                else if (next < 0 && nesting > outside)
                {
                    Leave();
                }
                else if (next == '<')
                {
                    throw lexer.Expected("\"&lt;\" in an attribute's value", end);
                }
                else if (next != '&')
                {
                    input.Position = lexer.CopyCharacter(end, value, "the quotation mark that ends the value");
                    if (XmlChars.IsSpace(next))
                    {
                        value.Bytes[value.Length - 1] = (byte)' ';
                    }
                }
                else if (expand)
                {
                    Read(value);
                }
                else
                {
                    ReadUnexpanded(value);
                }
            }
        }

        /// <summary>Reads the reference at the position. One to an entity is added as it stands.</summary>
        internal void ReadUnexpanded(ByteText text)
        {
            int start = input.Position;
            if (input.At(start + 1) == '#')
            {
                ReadCharacter(text);
            }
            else
            {
                input.Position = lexer.Expect(lexer.PlainName(start + 1), ";");
                text.AddInput(start, input.Position);
            }
        }
    }
}
