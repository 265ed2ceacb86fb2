namespace XsdTwin.Internal
{
    /// <summary>Puts the text between two tags together.</summary>
    internal sealed class TextScanner
    {
        internal readonly ByteText Joined;

        private readonly InputBuffer input;
        private readonly Lexer lexer;
        private readonly References references;

        internal TextScanner(InputBuffer input, Lexer lexer, References references)
        {
            this.input = input;
            this.lexer = lexer;
            this.references = references;
            Joined = new ByteText(input);
        }

        /// <summary>
        /// Reads up to the next tag: characters, references, CDATA sections, comments and processing instructions.
        /// </summary>
        internal void Read(bool keepBlanks)
        {
            Joined.Length = 0;
            while (true)
            {
                if (Joined.Length == 0 && !keepBlanks)
                {
                    lexer.SkipSpaces();
                }
                int next = CopyPlain();
                if (next == '<')
                {
                    if (!ReadMarkupInText())
                    {
                        break;
                    }
                }
                else if (next == '&')
                {
                    references.Read(Joined);
                }
                else if (next < 0)
                {
                    LeaveEntity();
                }
                else if (lexer.IsAt(input.Position, "]]>"))
                {
                    throw input.Malformed("expected \"]]&gt;\" in text, found \"]]>\"", input.Position);
                }
                else
                {
                    input.Position = lexer.CopyCharacter(input.Position, Joined, "text");
                }
            }
            if (!keepBlanks && Joined.IsBlank())
            {
                Joined.Length = 0;
            }
        }

        /// <summary>Adds the characters that stand for themselves, and returns the byte after them.</summary>
        private int CopyPlain()
        {
            int end = Utf8Scan.PlainEnd(input.Bytes, input.Position, ']', true);
            Joined.AddInput(input.Position, end);
            input.Position = end;
            input.Release();
            return input.At(input.Position);
        }

        /// <summary>Reads what starts with a bracket, unless it is a tag.</summary>
        private bool ReadMarkupInText()
        {
            int kind = input.At(input.Position + 1);
            if (kind == '?')
            {
                lexer.SkipInstruction();
            }
            else if (kind != '!')
            {
                return false;
            }
            else if (input.At(input.Position + 2) != '[')
            {
                lexer.SkipComment();
            }
            else
            {
                input.Position = lexer.Expect(input.Position, "<![CDATA[");
                while (CopyPlain() != ']' || !lexer.IsAt(input.Position, "]]>"))
                {
                    input.Position = lexer.CopyCharacter(input.Position, Joined, "\"]]>\"");
                }
                input.Position += "]]>".Length;
            }
            return true;
        }

        private void LeaveEntity()
        {
            if (input.Open.Depth > input.DepthAtReference())
            {
                throw lexer.Expected(input.Open.EndTag(input.Bytes), input.Position);
            }
            references.Leave();
        }
    }
}
