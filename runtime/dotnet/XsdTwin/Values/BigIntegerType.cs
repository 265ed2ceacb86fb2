namespace XsdTwin.Values
{
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.Numerics;
    using global::XsdTwin.Internal;

    /// <summary><c>xs:integer</c>.</summary>
    internal sealed class BigIntegerType : ScalarType<BigInteger>
    {
        internal BigIntegerType() : base("integer")
        {
        }

        public override string Format(BigInteger value, FormatContext context) =>
            value.ToString(CultureInfo.InvariantCulture);

        internal override IList NewNillableList() => new List<BigInteger?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<BigInteger>();

        internal override void Write(BigInteger value, Tag place, ValueOutput output)
        {
            if (value >= long.MinValue && value <= long.MaxValue)
            {
                output.Integer(place, (long)value);
            }
            else
            {
                base.Write(value, place, output);
            }
        }

        internal override Spellings Spell(BigInteger value, Spellings before, FormatContext context)
        {
            return NumberSpellings.Integer(Format(value, context), before);
        }

        protected override BigInteger ParseWord(byte[] text, int start, int end)
        {
            int first = text[start] == '-' || text[start] == '+' ? start + 1 : start;
            if (first == end)
            {
                throw Bad(text, start, end);
            }
            long sum = 0;
            for (int i = first; i < end; i++)
            {
                if (!Utf8Text.IsDigit(text[i]))
                {
                    throw Bad(text, start, end);
                }
                sum = unchecked(sum * 10 + (text[i] - '0'));
            }
            return end - first <= 18
                ? new BigInteger(text[start] == '-' ? -sum : sum)
                : BigInteger.Parse(Utf8Text.Decode(text, start, end), CultureInfo.InvariantCulture);
        }
    }
}
