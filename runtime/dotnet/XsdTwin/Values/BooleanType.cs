namespace XsdTwin.Values
{
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Internal;

    /// <summary><c>xs:boolean</c>.</summary>
    internal sealed class BooleanType : ScalarType<bool>
    {
        internal BooleanType() : base("boolean")
        {
        }

        public override string Format(bool value, FormatContext context) => value ? "true" : "false";

        internal override IList NewNillableList() => new List<bool?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<bool>();

        internal override void Write(bool value, Tag place, ValueOutput output) => output.Boolean(place, value);

        internal override Spellings Spell(bool value, Spellings before, FormatContext context)
        {
            return value ? before.Then("true", "1") : before.Then("false", "0");
        }

        protected override bool ParseWord(byte[] text, int start, int end)
        {
            int length = end - start;
            byte first = text[start];
            if (length == 1 && (first == '1' || first == '0'))
            {
                return first == '1';
            }
            if (length == 4 && first == 't' && text[start + 1] == 'r' && text[start + 2] == 'u' && text[end - 1] == 'e')
            {
                return true;
            }
            if (length == 5 && first == 'f' && text[start + 1] == 'a' && text[start + 2] == 'l'
                && text[start + 3] == 's' && text[end - 1] == 'e')
            {
                return false;
            }
            throw Bad(text, start, end);
        }
    }
}
