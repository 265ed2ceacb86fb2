namespace XsdTwin.Values
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::XsdTwin.Internal;

    /// <summary>An integer type of at most 64 bits.</summary>
    internal sealed class FixedIntegerType<T> : ScalarType<T> where T : struct
    {
        private readonly long min;
        private readonly ulong max;
        private readonly Func<long, T> fromBits;
        private readonly Func<T, long> toBits;

        internal FixedIntegerType(string name, long min, ulong max, Func<long, T> fromBits, Func<T, long> toBits)
            : base(name)
        {
            this.min = min;
            this.max = max;
            this.fromBits = fromBits;
            this.toBits = toBits;
        }

        public override string Format(T value, FormatContext context) =>
            min < 0 ? Digits.Text(toBits(value)) : unchecked((ulong)toBits(value)).ToString(CultureInfo.InvariantCulture);

        internal override IList NewNillableList() => new List<T?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<T>();

        internal override void Write(T value, Tag place, ValueOutput output)
        {
            long bits = toBits(value);
            if (bits >= 0 || min < 0)
            {
                output.Integer(place, bits);
            }
            else
            {
                base.Write(value, place, output);
            }
        }

        internal override Spellings Spell(T value, Spellings before, FormatContext context)
        {
            return NumberSpellings.Integer(Format(value, context), before);
        }

        protected override T ParseWord(byte[] text, int start, int end)
        {
            bool negative = text[start] == '-';
            int first = negative || text[start] == '+' ? start + 1 : start;
            if (first == end)
            {
                throw Bad(text, start, end);
            }
            ulong size = 0;
            bool overflow = false;
            unchecked
            {
                for (int i = first; i < end; i++)
                {
                    uint digit = (uint)(text[i] - '0');
                    if (digit > 9)
                    {
                        throw Bad(text, start, end);
                    }
                    overflow |= size > ulong.MaxValue / 10;
                    size = size * 10 + digit;
                    overflow |= size < digit;
                }
                if (overflow || size > (negative ? (ulong)-min : max))
                {
                    string found = Utf8Text.Decode(text, start, end);
                    throw ValueProblems.OutOfRange(
                        BuiltInName, Digits.Text(min), max.ToString(CultureInfo.InvariantCulture), found);
                }
                return fromBits(negative ? -(long)size : (long)size);
            }
        }
    }
}
