namespace XsdTwin.Internal
{
    using global::System.IO;
    using global::System.Runtime.CompilerServices;

    /// <summary>
    /// Moves through a document from tag to tag, and checks that it is well-formed. <see cref="NextTag"/> reads
    /// anything. A caller that knows what to expect may take a short cut from <see cref="ShortCutStart"/>, and leave
    /// all that is in doubt to it.
    /// </summary>
    internal sealed class Tokenizer
    {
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
        private readonly TextScanner scanner;
        private readonly ReadOptions options;
        private readonly Origin origin;
        private readonly int maxDepth;

        /// <summary>Holds the text, unless that is in the input buffer.</summary>
        private byte[] ownText;

        /// <summary>Whether the last tag is that of an empty element, whose end is yet to be reported.</summary>
        private bool endIsDue;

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
            scanner = new TextScanner(input, lexer, references);
            maxDepth = options.MaxDepth;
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
                new DoctypeReader(input, lexer, references, standalone).Read(origin);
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
            input.Close();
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
            if (endIsDue)
            {
                return !ReadPlainText();
            }
            scanner.Read(keepBlanks);
            ownText = scanner.Joined.Bytes;
            TextStart = 0;
            TextEnd = scanner.Joined.Length;
            if (input.At(input.Position + 1) == '/')
            {
                if (references.Doctype != null || !CloseAt(input.Position))
                {
                    ReadEndTag();
                }
                return false;
            }
            ReadStartTag();
            return true;
        }

        /// <summary>
        /// The entry of a list that has the name of the last start tag, or <see cref="NameList.Unknown"/>.
        /// </summary>
        internal int LookUp(NameList names, int from)
        {
            NameList.Entry entry = names.Find(input.Bytes, Tag.LocalStart, from);
            return entry != null && Tag.Binding().Is(entry.Namespace) ? entry.Index : NameList.Unknown;
        }

        /// <summary>
        /// Where the unread content of the open element starts in <see cref="Bytes"/>; -1 if its children may not be
        /// taken as they stand. That content ends with a zero.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int ShortCutStart()
        {
            if (endIsDue || open.Depth == maxDepth || references.Doctype != null)
            {
                return -1;
            }
            bindings.LeaveTo(open.Depth);
            TextEnd = TextStart;
            return input.Position;
        }

        internal byte[] Bytes() => input.Bytes;

        /// <summary>
        /// Passes over what the caller has read and checked: whole elements, and white space that does not count.
        /// </summary>
        internal void SkipTo(int position)
        {
            input.Position = position;
        }

        /// <summary>Reads a start tag whose name the caller has checked, unless the buffer needs room first.</summary>
        internal bool OpenAt(int start, int local, int nameEnd)
        {
            if (start >= input.ReleaseAt)
            {
                return false;
            }
            SetName(start, local, nameEnd);
            if (input.Bytes[nameEnd] == '>')
            {
                input.Position = nameEnd + 1;
            }
            else
            {
                endIsDue = Tag.ReadAttributes();
            }
            return true;
        }

        /// <summary>Reads an end tag, if it is the right name and nothing else.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool CloseAt(int start)
        {
            byte[] bytes = input.Bytes;
            int length = open.Length();
            if (!Words.Same(bytes, start + 2, bytes, open.Start(), length) || bytes[start + 2 + length] != '>')
            {
                return false;
            }
            Close(start, start + 3 + length);
            return true;
        }

        /// <summary>
        /// From a start tag, moves to its end tag if there is only text between them that stands for itself.
        /// </summary>
        internal bool ReadPlainText()
        {
            int start = input.Position;
            int end = start;
            if (endIsDue)
            {
                endIsDue = false;
                open.Depth--;
            }
            else
            {
                byte[] bytes = input.Bytes;
                end = Utf8Scan.PlainEnd(bytes, start, ']', true);
                if (bytes[end] != '<' || bytes[end + 1] != '/' || !CloseAt(end))
                {
                    return false;
                }
            }
            ownText = null;
            TextStart = start;
            TextEnd = end;
            return true;
        }

        private void ReadStartTag()
        {
            bindings.LeaveTo(open.Depth);
            int start = input.Position;
            int end = lexer.QualifiedName(start + 1);
            if (open.Depth == maxDepth)
            {
                throw input.Limit(Problems.TooDeep(maxDepth), start);
            }
            SetName(start, lexer.LocalStart, end);
            endIsDue = Tag.ReadAttributes();
            Tag.Binding();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void SetName(int start, int local, int end)
        {
            input.Mark = start;
            open.Push(start + 1, end);
            Tag.NameStart = start + 1;
            Tag.LocalStart = local;
            Tag.NameEnd = end;
            Tag.Count = 0;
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
                        "expected " + open.EndTag(input.Bytes) + ", found that of " + Quotes.Of(input.Text(start + 2, end)), start);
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
