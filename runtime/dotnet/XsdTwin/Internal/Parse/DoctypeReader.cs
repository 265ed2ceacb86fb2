namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;

    /// <summary>
    /// Reads a DOCTYPE and its internal subset, as XML 1.0 (5.1) asks of a processor that does not validate.
    /// </summary>
    internal sealed class DoctypeReader
    {
        private readonly InputBuffer input;
        private readonly Lexer lexer;
        private readonly References references;
        private readonly DeclarationSyntax syntax;
        private readonly bool standalone;
        private readonly Doctype doctype = new Doctype();
        private readonly ByteText scratch;

        /// <summary>
        /// After a parameter entity that was not read, declarations are only checked, as it may have overruled them.
        /// </summary>
        private bool applies = true;

        internal DoctypeReader(InputBuffer input, Lexer lexer, References references, bool standalone)
        {
            this.input = input;
            this.lexer = lexer;
            this.references = references;
            this.standalone = standalone;
            syntax = new DeclarationSyntax(input, lexer);
            scratch = new ByteText(input);
        }

        /// <summary>Reads from the position, and gives the declarations to the references.</summary>
        internal void Read(Origin origin)
        {
            doctype.SkipsOmitted = origin == Origin.ExactBytes;
            references.Doctype = doctype;
            int name = lexer.QualifiedName(lexer.RequiredSpaces(lexer.Expect(input.Position, "<!DOCTYPE")));
            int at = lexer.Spaces(name);
            if (at > name && input.At(at) != '[' && input.At(at) != '>')
            {
                at = lexer.Spaces(syntax.ExternalId(at, false));
                doctype.IsIncomplete = true;
                doctype.MayOmitEntities = !standalone;
            }
            if (input.At(at) == '[')
            {
                input.Position = at + 1;
                ReadSubset();
                at = lexer.Spaces(input.Position + 1);
            }
            input.Position = lexer.Expect(at, ">");
        }

        private void ReadSubset()
        {
            for (int next = lexer.SkipSpaces(); next != ']' || input.Entity() != null; next = lexer.SkipSpaces())
            {
                if (next < 0 && input.Entity() != null)
                {
                    references.Leave();
                }
                else if (next == '%')
                {
                    ReadParameterReference();
                }
                else if (lexer.IsAt(input.Position, "<?"))
                {
                    lexer.SkipInstruction();
                }
                else if (lexer.IsAt(input.Position, "<!-"))
                {
                    lexer.SkipComment();
                }
                else
                {
                    int end = ReadDeclaration(input.Position);
                    input.Position = lexer.Expect(lexer.Spaces(end), ">");
                }
            }
        }

        private void ReadParameterReference()
        {
            int start = input.Position;
            int end = lexer.PlainName(start + 1);
            input.Position = lexer.Expect(end, ";");
            string name = input.Text(start + 1, end);
            Entity entity = doctype.ParameterEntities.Find(name);
            doctype.MayOmitEntities = !standalone;
            if (entity != null && entity.Length >= 0)
            {
                references.Enter(entity, start);
            }
            else if (entity == null && standalone)
            {
                throw input.Syntax(Problems.UndeclaredEntity('%' + name), start);
            }
            else
            {
                doctype.IsIncomplete = true;
                applies = standalone;
            }
        }

        /// <summary>Reads up to the closing bracket.</summary>
        private int ReadDeclaration(int start)
        {
            if (lexer.IsAt(start, "<!ELEMENT"))
            {
                int name = lexer.QualifiedName(AfterKeyword(start, "<!ELEMENT"));
                return syntax.Content(lexer.RequiredSpaces(name));
            }
            else if (lexer.IsAt(start, "<!ATTLIST"))
            {
                return ReadAttributeList(AfterKeyword(start, "<!ATTLIST"));
            }
            else if (lexer.IsAt(start, "<!ENTITY"))
            {
                return ReadEntity(AfterKeyword(start, "<!ENTITY"));
            }
            else if (lexer.IsAt(start, "<!NOTATION"))
            {
                int name = lexer.PlainName(AfterKeyword(start, "<!NOTATION"));
                return syntax.ExternalId(lexer.RequiredSpaces(name), true);
            }
            throw lexer.Expected("a declaration or the end of the DOCTYPE", start);
        }

        private int AfterKeyword(int start, string keyword) => lexer.RequiredSpaces(start + keyword.Length);

        private int ReadAttributeList(int start)
        {
            int at = lexer.QualifiedName(start);
            string element = input.Text(start, at);
            var list = new Doctype.AttributeList();
            if (applies)
            {
                list = doctype.AttributeLists.Find(element) ?? (doctype.AttributeLists[element] = list);
            }
            while (input.At(lexer.Spaces(at)) != '>')
            {
                at = ReadAttribute(lexer.RequiredSpaces(at), list);
            }
            return at;
        }

        private int ReadAttribute(int start, Doctype.AttributeList list)
        {
            var attribute = new RawAttribute(input);
            attribute.NameStart = start;
            attribute.NameEnd = lexer.QualifiedName(start);
            attribute.LocalStart = lexer.LocalStart;
            int type = lexer.RequiredSpaces(attribute.NameEnd);
            bool collapses = !lexer.IsAt(type, "CDATA");
            int at = lexer.RequiredSpaces(syntax.AttributeType(type));
            bool isFirst = !list.Collapses.ContainsKey(attribute.Name());
            if (isFirst)
            {
                list.Collapses[attribute.Name()] = collapses;
            }
            if (lexer.IsAt(at, "#REQUIRED") || lexer.IsAt(at, "#IMPLIED"))
            {
                return at + (lexer.IsAt(at, "#R") ? "#REQUIRED" : "#IMPLIED").Length;
            }
            else if (lexer.IsAt(at, "#FIXED"))
            {
                at = AfterKeyword(at, "#FIXED");
            }
            int quote = lexer.Quote(at);
            input.Position = at + 1;
            doctype.PendingDefault = attribute;
            attribute.ReadValue(references, quote, scratch, applies);
            doctype.PendingDefault = null;
            if (collapses)
            {
                attribute.Collapse();
            }
            if (isFirst)
            {
                list.Defaults.Add(attribute);
            }
            return input.Position;
        }

        private int ReadEntity(int start)
        {
            bool parameter = input.At(start) == '%';
            int nameStart = parameter ? lexer.RequiredSpaces(start + 1) : start;
            int nameEnd = lexer.PlainName(nameStart);
            string name = input.Text(nameStart, nameEnd);
            int at = lexer.RequiredSpaces(nameEnd);
            Entity entity;
            if (input.At(at) == '"' || input.At(at) == '\'')
            {
                at = ReadReplacement(at);
                entity = new Entity(name, scratch);
            }
            else
            {
                at = syntax.ExternalId(at, false);
                int next = lexer.Spaces(at);
                if (!parameter && next > at && lexer.IsAt(next, "NDATA"))
                {
                    at = lexer.PlainName(AfterKeyword(next, "NDATA"));
                }
                entity = new Entity(name);
            }
            Dictionary<string, Entity> entities = parameter ? doctype.ParameterEntities : doctype.Entities;
            if (applies && !entities.ContainsKey(name))
            {
                entities[name] = entity;
                if (!parameter && standalone && input.Entity() != null)
                {
                    doctype.Indirect.Add(name);
                }
            }
            return at;
        }

        /// <summary>Reads an entity's value, in which only references to characters are replaced (4.5).</summary>
        private int ReadReplacement(int start)
        {
            int quote = input.At(start);
            scratch.Length = 0;
            input.Position = start + 1;
            for (int next = input.At(input.Position); next != quote; next = input.At(input.Position))
            {
                if (next == '%')
                {
                    throw lexer.Expected("no parameter entity inside a declaration", input.Position);
                }
                else if (next == '&')
                {
                    references.ReadUnexpanded(scratch);
                }
                else
                {
                    input.Position = lexer.CopyCharacter(input.Position, scratch, "the quotation mark that ends the value");
                }
            }
            return input.Position + 1;
        }
    }
}
