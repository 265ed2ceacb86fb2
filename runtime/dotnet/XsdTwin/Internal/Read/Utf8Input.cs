namespace XsdTwin.Internal
{
    using global::System.Collections;
    using global::System.IO;
    using global::XsdTwin.Values;

    /// <summary>A document as text, through the runtime's own reader. Values are parsed from its bytes.</summary>
    internal sealed class Utf8Input : XmlInput
    {
        private readonly Tokenizer tokens;
        private readonly StartTag tag;
        private readonly ExpectedContent content;

        private Utf8Input(byte[] document, Origin origin, ReadOptions options) : base(options)
        {
            tokens = new Tokenizer(Arguments.NotNull(document, nameof(document)), origin, options, Path, Bindings);
            tag = tokens.Tag;
            content = new ExpectedContent(this, tokens);
        }

        private Utf8Input(Stream document, Origin origin, ReadOptions options) : base(options)
        {
            tokens = new Tokenizer(Arguments.NotNull(document, nameof(document)), origin, options, Path, Bindings);
            tag = tokens.Tag;
            content = new ExpectedContent(this, tokens);
        }

        internal override int Depth => tokens.Depth();

        internal override string Local => tag.Local();

        internal override string Namespace => tag.Namespace();

        internal override string Prefix => tag.Prefix();

        internal override int AttributeCount => tag.Count;

        internal override bool MayHaveQualifiedAttributes => tag.MayHaveQualifiedAttributes();

        internal override bool HasText => tokens.TextEnd > tokens.TextStart;

        internal override string Text => Utf8Text.Decode(tokens.TextBytes(), tokens.TextStart, tokens.TextEnd);

        internal override bool ValueMayUsePrefix => Bindings.MayBeUsedIn(tokens.TextBytes(), tokens.TextStart, tokens.TextEnd);

        internal override long Size => tokens.Size();

        protected override int Line => tokens.Line();

        protected override int Column => tokens.Column();

        internal static XmlInput Of(byte[] document, ReadOptions options) => new Utf8Input(document, Origin.SavedBytes, options);

        internal static XmlInput Of(Stream document, ReadOptions options) => new Utf8Input(document, Origin.SavedBytes, options);

        internal static XmlInput Of(TextReader document, ReadOptions options) =>
            OfText(TextEncoding.ToUtf8(Arguments.NotNull(document, nameof(document))), "Unicode text", options);

        /// <summary>
        /// For bytes whose encoding a transport has named, whatever they declare. Null if the label is unknown.
        /// </summary>
        internal static XmlInput Of(byte[] document, string label, ReadOptions options)
        {
            TextEncoding encoding = TextEncoding.NamedOrOfPlatform(label);
            return encoding == null ? null : OfText(encoding.ToUtf8(new MemoryStream(document, false)), encoding.Name, options);
        }

        /// <summary>For bytes that have to be XML to the letter.</summary>
        internal static XmlInput OfExact(byte[] document, ReadOptions options) => new Utf8Input(document, Origin.ExactBytes, options);

        /// <summary>For what an assembler has just written, which needs no limit on its size.</summary>
        internal static XmlInput OfOwnOutput(byte[] document, ReadOptions options) =>
            Of(document, options.WithMaxDocumentSize(long.MaxValue));

        internal override void Start() => tokens.Start();

        internal override void Finish() => tokens.Finish();

        internal override bool Advance(bool keepBlanks) => tokens.NextTag(keepBlanks);

        internal override AttributeText Attribute(int index) => new AttributeText
        {
            Prefix = tag.AttributePrefix(index),
            Local = tag.AttributeLocal(index),
            Namespace = tag.AttributeNamespace(index),
            Text = tag.AttributeText(index)
        };

        internal override string AttributeNamespace(int index) => tag.AttributeNamespace(index);

        internal override int FindAttribute(int index, NameList names, int from) => tag.FindAttribute(index, names, from);

        internal override void SelectAttribute(int index) => tokens.SelectAttribute(index);

        internal override void DropText() => tokens.TextEnd = tokens.TextStart;

        internal override object Value(SimpleType type) => type.ParseUtf8(tokens.TextBytes(), tokens.TextStart, tokens.TextEnd, this);

        internal override void Store(SimpleType type, Field field, DataObject target) =>
            field.ParseInto(target, tokens.TextBytes(), tokens.TextStart, tokens.TextEnd, this);

        internal override void Append(SimpleType type, Field field, IList list) =>
            field.ParseAndAdd(list, tokens.TextBytes(), tokens.TextStart, tokens.TextEnd, this);

        internal override void ForgetSince(long earlier) => tokens.ForgetSince(earlier);

        internal override int LookUp(NameList names) => tokens.LookUp(names, Expected);

        protected override int Advance(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present)
        {
            int found;
            try
            {
                found = content.NextChild(names, matchers, target, present);
            }
            catch (InvalidValueException)
            {
                found = ExpectedContent.Stopped;
            }
            return found != ExpectedContent.Stopped ? found : tokens.NextTag(false) ? LookUp(names) : End;
        }

        protected override bool AdvanceOverPlainText() => tokens.ReadPlainText();

        private static Utf8Input OfText(Stream utf8, string encoding, ReadOptions options)
        {
            var input = new Utf8Input(utf8, Origin.Text, options);
            input.tokens.NameEncoding(encoding);
            return input;
        }
    }
}
