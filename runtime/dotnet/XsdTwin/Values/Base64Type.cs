namespace XsdTwin.Values
{
    using global::System;
    using global::XsdTwin.Internal;

    /// <summary><c>xs:base64Binary</c>.</summary>
    internal sealed class Base64Type : SimpleType<byte[]>
    {
        public override string BuiltInName => "base64Binary";

        public override byte[] Parse(string text, ParseContext context) => ParseEncoded(text, context);

        public override string Format(byte[] value, FormatContext context) => Convert.ToBase64String(value);

        internal override byte[] Parse(byte[] text, int start, int end, ParseContext context)
        {
            return Base64Decoder.Decode(text, start, end)
                ?? throw ValueProblems.Expected("an xs:base64Binary", Chars.Collapse(Utf8Text.Decode(text, start, end)));
        }

        internal override void Write(byte[] value, Tag place, ValueOutput output) => output.Binary(place, value);

        internal override Spellings Spell(byte[] value, Spellings before, FormatContext context)
        {
            string text = Format(value, context);
            for (int i = 0; i < text.Length; i++)
            {
                string letter = text.Substring(i, 1);
                before = i == 0 ? before.Then(letter) : before.Then(letter, " " + letter);
            }
            return before;
        }
    }
}
