namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Text;

    /// <summary>
    /// Checks the parts of a DOCTYPE that have no effect on values. Each method returns the index after its part.
    /// </summary>
    internal sealed class DeclarationSyntax
    {
        private static readonly string[] Types = { "CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS" };

        private const string PublicIdSigns = " \r\n-'()+,./:=?;!*#@$_%";

        private readonly InputBuffer input;
        private readonly Lexer lexer;

        internal DeclarationSyntax(InputBuffer input, Lexer lexer)
        {
            this.input = input;
            this.lexer = lexer;
        }

        /// <summary>Productions 75 and 83. A notation may have a public identifier alone.</summary>
        internal int ExternalId(int start, bool notation)
        {
            if (lexer.IsAt(start, "SYSTEM"))
            {
                return Literal(lexer.RequiredSpaces(start + "SYSTEM".Length), false);
            }
            else if (!lexer.IsAt(start, "PUBLIC"))
            {
                throw lexer.Expected("SYSTEM or PUBLIC", start);
            }
            int end = Literal(lexer.RequiredSpaces(start + "PUBLIC".Length), true);
            return notation && input.At(lexer.Spaces(end)) == '>' ? end : Literal(lexer.RequiredSpaces(end), false);
        }

        private int Literal(int start, bool publicId)
        {
            int quote = lexer.Quote(start);
            int at = start + 1;
            for (int c = input.At(at); c != quote; c = input.At(at))
            {
                int letter = c | 0x20;
                if (publicId && (letter < 'a' || letter > 'z') && (c < '0' || c > '9') && (c < 0 || PublicIdSigns.IndexOf((char)c) < 0))
                {
                    throw lexer.Expected("a character of a public identifier", at);
                }
                at = lexer.Character(at, "the quotation mark that ends the value");
            }
            return at + 1;
        }

        /// <summary>Production 54.</summary>
        internal int AttributeType(int start)
        {
            if (input.At(start) == '(')
            {
                return Enumeration(start, false);
            }
            int end = lexer.NameCharacters(start, true);
            string type = input.Text(start, end);
            if (type == "NOTATION")
            {
                return Enumeration(lexer.RequiredSpaces(end), true);
            }
            else if (Array.IndexOf(Types, type) < 0)
            {
                throw lexer.Expected("the type of an attribute", start);
            }
            return end;
        }

        private int Enumeration(int start, bool names)
        {
            int at = lexer.Expect(start, "(") - 1;
            do
            {
                int word = lexer.Spaces(at + 1);
                int end = names ? lexer.PlainName(word) : lexer.NameCharacters(word, true);
                if (end == word)
                {
                    throw lexer.Expected("a name", word);
                }
                at = lexer.Spaces(end);
            }
            while (input.At(at) == '|');
            return lexer.Expect(at, ")");
        }

        /// <summary>Production 46.</summary>
        internal int Content(int start)
        {
            if (lexer.IsAt(start, "EMPTY"))
            {
                return start + "EMPTY".Length;
            }
            else if (lexer.IsAt(start, "ANY"))
            {
                return start + "ANY".Length;
            }
            int first = lexer.Spaces(lexer.Expect(start, "("));
            return input.At(first) == '#' ? Mixed(lexer.Expect(first, "#PCDATA")) : Groups(start);
        }

        private int Mixed(int start)
        {
            int at = lexer.Spaces(start);
            if (input.At(at) != '|')
            {
                at = lexer.Expect(at, ")");
                return input.At(at) == '*' ? at + 1 : at;
            }
            while (input.At(at) == '|')
            {
                at = lexer.Spaces(lexer.QualifiedName(lexer.Spaces(at + 1)));
            }
            return lexer.Expect(at, ")*");
        }

        /// <summary>
        /// Groups nest to any depth, so this keeps its own stack: the separator of each open group, once it has one.
        /// </summary>
        private int Groups(int start)
        {
            var open = new StringBuilder();
            int at = start;
            while (true)
            {
                while (input.At(at) == '(')
                {
                    open.Append(' ');
                    at = lexer.Spaces(at + 1);
                }
                at = lexer.Spaces(Occurrence(lexer.QualifiedName(at)));
                while (input.At(at) == ')')
                {
                    at = Occurrence(at + 1);
                    open.Length--;
                    if (open.Length == 0)
                    {
                        return at;
                    }
                    at = lexer.Spaces(at);
                }
                int separator = input.At(at);
                char known = open[open.Length - 1];
                if (known == ' ' ? separator != '|' && separator != ',' : separator != known)
                {
                    throw lexer.Expected((known == ' ' ? "\"|\", \",\"" : "\"" + known + '"') + " or \")\"", at);
                }
                open[open.Length - 1] = (char)separator;
                at = lexer.Spaces(at + 1);
            }
        }

        private int Occurrence(int index)
        {
            int c = input.At(index);
            return c == '?' || c == '*' || c == '+' ? index + 1 : index;
        }
    }
}
