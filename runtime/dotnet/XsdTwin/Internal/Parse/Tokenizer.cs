namespace XsdTwin.Internal
{
    using global::System.IO;
    using global::System.Runtime.CompilerServices;

    /// <summary>
    /// Moves through a document from tag to tag, and checks that it is well-formed. <see cref="NextTag"/> reads
    /// anything. The other two ways forward are short cuts for the usual case, and leave all that is in doubt to it.
    /// </summary>
    internal sealed class Tokenizer
    {
        /// <summary>What <see cref="NextChild"/> returns at an end tag.</summary>
        internal const int End = -2;

        internal readonly StartTag Tag;

        /// <summary>
        /// The text before the last tag, or the value of the selected attribute, is this range of
        /// <see cref="TextBytes"/>.
        /// </summary>
        internal int TextStart;

        internal int TextEnd;

        private readonly InputBuffer input;
        private readonly OpenElements open;
        private readonly Bindings bindings;
        private readonly Lexer lexer;
        private readonly References references;
        private readonly ByteText joined;
        private readonly ReadOptions options;
        private readonly Origin origin;

        /// <summary>Holds the text, unless that is in the input buffer.</summary>
        private byte[] ownText;

        internal Tokenizer(byte[] document, Origin origin, ReadOptions options, ElementPath path, Bindings bindings)
            : this(new InputBuffer(document, options.MaxDocumentSize, path), origin, options, bindings)
            {
        }

        internal Tokenizer(Stream document, Origin origin, ReadOptions options, ElementPath path, Bindings bindings)
            : this(new InputBuffer(document, options.MaxDocumentSize, path), origin, options, bindings)
            {
        }

        private Tokenizer(InputBuffer input, Origin origin, ReadOptions options, Bindings bindings)
        {
            this.input = input;
            this.origin = origin;
            this.options = options;
            this.bindings = bindings;
            open = input.Open;
            lexer = new Lexer(input);
            references = new References(input, lexer);
            joined = new ByteText(input);
            Tag = new StartTag(input, lexer, references, bindings, options.MaxAttributes);
        }

        /// <summary>Says what messages call the encoding of input whose origin is <see cref="Origin.Text"/>.</summary>
        internal void NameEncoding(string name)
        {
            input.Encoding = name;
        }

        /// <summary>Reads up to the end of the root's start tag.</summary>
        internal void Start()
        {
            bool standalone = new Prolog(input, lexer, origin).Read();
            int next = SkipMisc();
            if (lexer.IsAt(input.Position, "<!D"))
            {
                if (options.RefusesDoctype)
                {
                    throw input.Syntax(Problems.Doctype, input.Position);
                }
                new DoctypeReader(input, lexer, references, standalone).Read();
                next = SkipMisc();
            }
            if (next < 0)
            {
                throw input.Syntax(Problems.NoRoot, input.Position);
            }
            else if (next != '<')
            {
                throw lexer.Expected("the root element", input.Position);
            }
            ReadStartTag();
        }

        /// <summary>Reads from the root's end tag to the end of the input.</summary>
        internal void Finish()
        {
            int next = SkipMisc();
            while (next == 0 && origin != Origin.ExactBytes)
            {
                input.Position++;
                input.Release();
                next = input.At(input.Position);
            }
            if (next >= 0)
            {
                throw lexer.Expected("nothing after the root element", input.Position);
            }
        }

        /// <summary>
        /// Passes over white space, comments and processing instructions, and returns the byte after them.
        /// </summary>
        private int SkipMisc()
        {
            while (true)
            {
                int next = lexer.SkipSpaces();
                if (next == '<' && input.At(input.Position + 1) == '?')
                {
                    lexer.SkipInstruction();
                }
                else if (next == '<' && lexer.IsAt(input.Position, "<!-"))
                {
                    lexer.SkipComment();
                }
                else
                {
                    return next;
                }
            }
        }

        /// <summary>
        /// Moves to the next tag. <c>keepBlanks</c> says whether text that is only white space counts. It returns true
        /// at a start tag and false at an end tag.
        /// </summary>
        internal bool NextTag(bool keepBlanks)
        {
            if (Tag.IsEmpty)
            {
                return !ReadPlainText();
            }
            ReadText(keepBlanks);
            if (input.At(input.Position + 1) == '/')
            {
                ReadEndTag();
                return false;
            }
            ReadStartTag();
            return true;
        }

        /// <summary>
        /// Like <see cref="NextTag"/>, and looks the name of a start tag up. It returns the entry of the table,
        /// <see cref="NameList.Unknown"/> or <see cref="End"/>.
        /// </summary>
        internal int NextChild(NameList names, int from, bool keepBlanks)
        {
            byte[] bytes = input.Bytes;
            int at = keepBlanks ? input.Position : Utf8Scan.SpacesEnd(bytes, input.Position);
            if (bytes[at] == '<' && at < input.ReleaseAt && !Tag.IsEmpty)
            {
                TextEnd = TextStart;
                if (bytes[at + 1] != '/')
                {
                    int entry = OpenExpected(bytes, at, names, from);
                    if (entry != End)
                    {
                        return entry;
                    }
                }
                else if (CloseAt(bytes, at))
                {
                    return End;
                }
            }
            return NextTag(keepBlanks) ? Confirm(names, names.Find(input.Bytes, Tag.LocalStart, from)) : End;
        }

        /// <summary>
        /// Reads a start tag whose name is in the table and whose prefix was used lately. Else it returns
        /// <see cref="End"/>.
        /// </summary>
        private int OpenExpected(byte[] bytes, int at, NameList names, int from)
        {
            bindings.LeaveTo(open.Depth);
            int local = at + 1;
            ulong word = Words.At(bytes, local);
            ulong colons = Words.EqualTo(word, ':');
            NamespaceBinding binding = colons == 0 ? null : bindings.Cached(word & (colons ^ unchecked(colons - 1)));
            if (binding == null)
            {
                binding = bindings.Unprefixed;
            }
            else
            {
                local += Words.FirstSet(colons) + 1;
            }
            int entry = names.Find(bytes, local, from);
            if (entry < 0)
            {
                return End;
            }
            else if (OpenAt(at, local, local + names.Length(entry)) || bindings.CountAt(open.Depth) == 0)
            {
                return binding.Is(names.Namespace(entry)) ? entry : NameList.Unknown;
            }
            return Confirm(names, entry);
        }

        private int Confirm(NameList names, int entry) =>
            Tag.Binding().Is(entry < 0 ? "" : names.Namespace(entry)) ? entry : NameList.Unknown;

        /// <summary>
        /// From a start tag, moves to its end tag if there is only text between them that stands for itself.
        /// </summary>
        internal bool ReadPlainText()
        {
            byte[] bytes = input.Bytes;
            int start = input.Position;
            int end = start;
            if (Tag.IsEmpty)
            {
                Tag.IsEmpty = false;
                open.Depth--;
            }
            else
            {
                end = Utf8Scan.PlainEnd(bytes, start, ']', true);
                if (bytes[end] != '<' || bytes[end + 1] != '/' || !CloseAt(bytes, end))
                {
                    return false;
                }
            }
            ownText = null;
            TextStart = start;
            TextEnd = end;
            return true;
        }

        /// <summary>Reads an end tag that is the right name and nothing else.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool CloseAt(byte[] bytes, int at)
        {
            int length = open.Length();
            if (!Words.Same(bytes, at + 2, bytes, open.Start(), length) || bytes[at + 2 + length] != '>')
            {
                return false;
            }
            Close(at, at + 3 + length);
            return true;
        }

        private void ReadStartTag()
        {
            bindings.LeaveTo(open.Depth);
            int start = input.Position;
            int end = lexer.QualifiedName(start + 1);
            OpenAt(start, lexer.LocalStart, end);
            Tag.Binding();
        }

        /// <summary>Reads a start tag from the end of its name, and says whether the name is all that it has.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool OpenAt(int start, int local, int nameEnd)
        {
            input.Mark = start;
            if (open.Depth == options.MaxDepth)
            {
                throw input.Limit(Problems.TooDeep(open.Depth), start);
            }
            open.Push(start + 1, nameEnd);
            Tag.NameStart = start + 1;
            Tag.LocalStart = local;
            Tag.NameEnd = nameEnd;
            Tag.Count = 0;
            if (input.Bytes[nameEnd] == '>' && references.Doctype == null)
            {
                input.Position = nameEnd + 1;
                return true;
            }
            Tag.ReadAttributes();
            return false;
        }

        private void ReadEndTag()
        {
            int start = input.Position;
            if (open.Depth == input.DepthAtReference())
            {
                throw input.Malformed("expected only whole elements in an entity, found an end tag alone", start);
            }
            int end = lexer.QualifiedName(start + 2);
            if (end - start - 2 != open.Length()
                    || !Words.Same(input.Bytes, start + 2, input.Bytes, open.Start(), open.Length()))
            {
                throw input.Malformed(
                        "expected " + EndTag() + ", found that of " + Quotes.Of(input.Text(start + 2, end)), start);
            }
            Close(start, lexer.Expect(lexer.Spaces(end), ">"));
        }

        /// <summary>The element's declarations stay in force until the next tag, for the sake of its value.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Close(int start, int end)
        {
            input.Mark = start;
            input.Position = end;
            bindings.LeaveTo(open.Depth--);
        }

        private string EndTag() => "the end tag of " + Quotes.Of(input.Text(open.Start(), open.Start() + open.Length()));

        /// <summary>
        /// Reads up to the next tag: characters, references, CDATA sections, comments and processing instructions.
        /// </summary>
        private void ReadText(bool keepBlanks)
        {
            joined.Length = 0;
            while (true)
            {
                if (joined.Length == 0 && !keepBlanks)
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
                    references.Read(joined);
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
                    input.Position = lexer.CopyCharacter(input.Position, joined, "text");
                }
            }
            ownText = joined.Bytes;
            TextStart = 0;
            TextEnd = keepBlanks || !joined.IsBlank() ? joined.Length : 0;
        }

        /// <summary>Adds the characters that stand for themselves, and returns the byte after them.</summary>
        private int CopyPlain()
        {
            int end = Utf8Scan.PlainEnd(input.Bytes, input.Position, ']', true);
            joined.AddInput(input.Position, end);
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
                    input.Position = lexer.CopyCharacter(input.Position, joined, "\"]]>\"");
                }
                input.Position += "]]>".Length;
            }
            return true;
        }

        private void LeaveEntity()
        {
            if (open.Depth > input.DepthAtReference())
            {
                throw lexer.Expected(EndTag(), input.Position);
            }
            references.Leave();
        }

        internal byte[] TextBytes() => ownText == null ? input.Bytes : ownText;

        /// <summary>Makes the value of an attribute the text.</summary>
        internal void SelectAttribute(int index)
        {
            RawAttribute attribute = Tag.Attribute(index);
            ownText = attribute.Own;
            TextStart = attribute.ValueStart;
            TextEnd = attribute.ValueEnd;
        }

        /// <summary>How many elements are open.</summary>
        internal int Depth() => open.Depth;

        /// <summary>Of the last tag.</summary>
        internal int Line() => input.PlaceOf(input.Mark).Line();

        internal int Column() => input.PlaceOf(input.Mark).Column();

        /// <summary>How many bytes count against the limit so far.</summary>
        internal long Size() => input.Size();

        /// <summary>Takes what was read since an earlier <see cref="Size"/> off the count.</summary>
        internal void ForgetSince(long earlier)
        {
            input.ForgetSince(earlier);
        }
    }
}
