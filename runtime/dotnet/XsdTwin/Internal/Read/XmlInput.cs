namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// A cursor over one document or element. It gathers text, holds the input to the limits, keeps the path, and
    /// passes every event to the validator if there is one. After an exception it is of no further use.
    /// </summary>
    internal sealed class XmlInput : ParseContext
    {
        internal readonly XmlReader Reader;
        internal readonly ReadOptions Options;
        internal readonly ElementPath Path = new ElementPath();
        internal readonly InputScope Scope = new InputScope();
        internal readonly InputGuard Guard;

        // These speak of the last start tag.
        internal string Local;
        internal string Namespace;
        internal AttributeText[] Attributes = Array.Empty<AttributeText>();
        internal int AttributeCount;

        internal int Depth;

        /// <summary>The stack is checked each time the depth reaches a multiple of this.</summary>
        private const int StackCheckDepth = 16;

        // Both are null where the reader is the caller's.
        private readonly Prolog prolog;
        private readonly InputNames names;

        private readonly int maxDepth;
        private SchemaCheck check;
        private TextBuffer text;

        /// <summary>Whether the reader is at an empty element whose end is yet to be reported.</summary>
        private bool endIsDue;

        /// <summary>With no more than the options, it reads one element from a caller's reader.</summary>
        internal XmlInput(
            XmlReader reader, ReadOptions options, Prolog prolog = null, InputGuard guard = null,
            InputNames names = null)
        {
            Reader = reader;
            Options = options;
            Guard = guard;
            this.prolog = prolog;
            this.names = names;
            maxDepth = options.MaxDepth;
            MaxNumberLength = options.MaxNumberLength;
        }

        /// <summary>Whether declarations outside the element that is read are unknown here.</summary>
        internal bool IsBorrowed => prolog == null;

        internal bool HasText => text.Length > 0;

        internal XmlQualifiedName Name => new XmlQualifiedName(Local, Namespace);

        private int Line => LineOf((Reader as IXmlLineInfo)?.LineNumber ?? 0);

        /// <summary>Where a tag starts. The reader tells where its name does.</summary>
        private int Column
        {
            get
            {
                int markup = Reader.NodeType == XmlNodeType.Element ? 1
                    : Reader.NodeType == XmlNodeType.EndElement ? 2
                    : 0;
                return Reader is IXmlLineInfo place ? ColumnOf(place.LineNumber, place.LinePosition - markup) : 0;
            }
        }

        public override string NamespaceOf(string prefix)
        {
            string uri = Reader.LookupNamespace(prefix);
            return !string.IsNullOrEmpty(uri) ? uri : base.NamespaceOf(prefix);
        }

        /// <summary>Moves to the first start tag.</summary>
        internal void Start()
        {
            try
            {
                Reader.MoveToElement();
                while (Reader.NodeType != XmlNodeType.Element)
                {
                    if (!Reader.Read())
                    {
                        throw new XmlSyntaxException("/", Problems.NoRoot, Line, Column);
                    }
                }
                Opened();
            }
            catch (Exception e) when (TokenizerFaults.IsOne(e))
            {
                throw Translated(e);
            }
        }

        /// <summary>
        /// Checks what follows the root of a whole document, or moves a caller's reader past the end tag.
        /// </summary>
        internal void Finish()
        {
            try
            {
                while (Reader.Read() && !IsBorrowed)
                {
                }
                names?.GiveBack();
            }
            catch (Exception e) when (TokenizerFaults.IsOne(e))
            {
                throw Translated(e);
            }
        }

        /// <summary>Has the element that starts here validated, up to <see cref="EndValidating"/>.</summary>
        internal void StartValidating(EmbeddedSchema schema)
        {
            check = new SchemaCheck(schema, this);
            check.StartElement();
        }

        internal void EndValidating()
        {
            check?.EndDocument();
            check = null;
        }

        /// <summary>Moves to the next tag, where text that is only white space is a value or is not.</summary>
        internal bool NextTag(bool keepBlanks) => NextTag(keepBlanks ? TextUse.String : TextUse.None);

        /// <summary>Moves to the next tag. The text on the way is added to what was not yet taken.</summary>
        /// <returns>True at a start tag and false at an end tag.</returns>
        internal bool NextTag(TextUse use)
        {
            try
            {
                return Advance(use);
            }
            catch (Exception e) when (TokenizerFaults.IsOne(e))
            {
                throw Translated(e);
            }
        }

        /// <summary>Ends the path's innermost step. What the validator found in that element is raised first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Leave()
        {
            check?.Raise();
            Path.Leave();
        }

        /// <summary>Moves from a start tag to its end tag. Text that was not yet taken stays as it is.</summary>
        internal void SkipElement()
        {
            int kept = text.Length;
            for (int open = 1; open > 0; text.CutTo(kept))
            {
                open += NextTag(TextUse.None) ? 1 : -1;
            }
        }

        internal string TakeText() => text.Take();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal object TakeValue(SimpleType type) => text.Take(type, this);

        /// <summary>Reads the text of an attribute as a value. No text may be waiting.</summary>
        internal object Parse(SimpleType type, string attribute)
        {
            if (type.IsText)
            {
                return type.ParseBoxed(attribute, this);
            }
            text.Add(attribute);
            return text.Take(type, this);
        }

        /// <summary>Refuses unknown content, or, in lenient reading, reports it and returns.</summary>
        internal void SkipOrFail(SkipKind kind, string where, string problem)
        {
            Action<Skip> listener = Options.Listener ?? throw new XmlDataException(where, problem, Line, Column);
            listener(new Skip(kind, where, problem, Line, Column));
        }

        /// <summary>
        /// Refuses a bad value, unless reading is lenient and it is an unknown one of an enumeration.
        /// </summary>
        internal void SkipOrFail(InvalidValueException fault, string where)
        {
            if (fault.Reason == InvalidValueReason.TooLong)
            {
                throw new XmlLimitException(where, Problems.NumberTooLong(fault.Message), Line, Column);
            }
            if (fault.Reason != InvalidValueReason.UnknownEnumerationValue)
            {
                throw new XmlDataException(where, fault.Message, Line, Column);
            }
            SkipOrFail(SkipKind.EnumerationValue, where, fault.Message);
        }

        internal XmlDataException Fail(string problem) => new XmlDataException(Path.ToString(), problem, Line, Column);

        internal XmlLimitException Limit(string problem) =>
            new XmlLimitException(Path.ToString(), problem, Line, Column);

        private bool Advance(TextUse use)
        {
            check?.Raise();
            XmlReader reader = Reader;
            while (!endIsDue)
            {
                XmlNodeType node = reader.Read()
                    ? reader.NodeType
                    : throw new Refusal(Problems.Malformed("the input ends too soon"), false);
                if (node == XmlNodeType.Element)
                {
                    Opened();
                    return true;
                }
                if (node == XmlNodeType.EndElement)
                {
                    break;
                }
                if (node != XmlNodeType.Whitespace || use != TextUse.None || check != null)
                {
                    Gather(node, use);
                }
            }
            endIsDue = false;
            check?.EndElement();
            if (Scope.Depth == Depth--)
            {
                Scope.Leave();
            }
            return false;
        }

        private void Gather(XmlNodeType node, TextUse use)
        {
            if (node != XmlNodeType.Text && node != XmlNodeType.CDATA && node != XmlNodeType.Whitespace
                && node != XmlNodeType.SignificantWhitespace)
            {
                if (node == XmlNodeType.EntityReference)
                {
                    throw new Refusal(Problems.Entity(Quotes.Line(Reader.LocalName)), false);
                }
            }
            else if (use == TextUse.Characters && names != null && check == null)
            {
                text.Add(Reader);
            }
            else
            {
                string value = Reader.Value;
                check?.Characters(value);
                if (use != TextUse.None || !Chars.IsBlank(value))
                {
                    text.Add(value);
                }
            }
        }

        private void Opened()
        {
            if (++Depth > maxDepth)
            {
                throw Limit(Problems.TooDeep(maxDepth));
            }
            if (Depth % StackCheckDepth == 0 && !CallStack.HasRoom())
            {
                throw Limit(Problems.NoStack);
            }
            XmlReader reader = Reader;
            Local = reader.LocalName;
            Namespace = reader.NamespaceURI;
            endIsDue = reader.IsEmptyElement;
            AttributeCount = 0;
            int count = reader.AttributeCount;
            if (count > 0)
            {
                ReadAttributes(count);
            }
            if (names != null)
            {
                names.Lookups = 0;
            }
            check?.StartElement();
        }

        private void ReadAttributes(int count)
        {
            if (count > Options.MaxAttributes)
            {
                throw Limit(Problems.TooManyAttributes(Options.MaxAttributes));
            }
            if (count > Attributes.Length)
            {
                Attributes = new AttributeText[Math.Max(count, 4)];
            }
            XmlReader reader = Reader;
            while (reader.MoveToNextAttribute())
            {
                string ns = reader.NamespaceURI;
                if (ns.Length > 0 && ns == XmlName.XmlnsNamespace)
                {
                    Scope.Declare(reader.Prefix.Length == 0 ? "" : reader.LocalName, reader.Value, Depth);
                }
                else
                {
                    Attributes[AttributeCount++].Set(
                        ns.Length == 0 ? "" : reader.Prefix, reader.LocalName, ns, reader.Value);
                }
            }
            reader.MoveToElement();
        }

        private XmlContractException Translated(Exception fault)
        {
            return fault is XmlException located && located.LineNumber > 0
                ? TokenizerFaults.Translate(
                    fault, Path.ToString(), LineOf(located.LineNumber),
                    ColumnOf(located.LineNumber, located.LinePosition))
                : TokenizerFaults.Translate(fault, Path.ToString(), Line, Column);
        }

        private int LineOf(int line) => line < 1 ? 0 : line + (prolog?.Lines ?? 0);

        private int ColumnOf(int line, int column) =>
            line < 1 ? 0 : Math.Max(1, column) + (line == 1 ? prolog?.Columns ?? 0 : 0);
    }
}
