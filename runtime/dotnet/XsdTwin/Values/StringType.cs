namespace XsdTwin.Values
{
    using global::XsdTwin.Internal;

    /// <summary>Text, under one of the three white space rules.</summary>
    internal sealed class StringType : SimpleType<string>
    {
        private readonly Rule rule;

        internal StringType(string name, Rule rule)
        {
            BuiltInName = name;
            this.rule = rule;
            IsText = true;
        }

        internal enum Rule
        {
            Preserve,
            Replace,
            Collapse
        }

        public override string BuiltInName { get; }

        internal override bool Collapses => rule == Rule.Collapse;

        public override string Parse(string text, ParseContext context)
        {
            return rule == Rule.Preserve ? text : rule == Rule.Replace ? Chars.Replace(text) : Chars.Collapse(text);
        }

        public override string Format(string value, FormatContext context) => value;

        internal override string Parse(byte[] text, int start, int end, ParseContext context)
        {
            string decoded = Utf8Text.Decode(text, start, end);
            return rule == Rule.Preserve ? decoded : Parse(decoded, context);
        }

        internal override object ParseUtf8(byte[] text, int start, int end, ParseContext context) =>
            Parse(text, start, end, context);

        internal override void Write(string value, Tag place, ValueOutput output) => output.Text(place, value);

        internal override string FormatBoxed(object value, FormatContext context) => (string)value;
    }
}
