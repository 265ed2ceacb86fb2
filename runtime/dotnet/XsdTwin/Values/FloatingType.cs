namespace XsdTwin.Values
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Internal;

    /// <summary><c>xs:float</c> and <c>xs:double</c>.</summary>
    internal sealed class FloatingType<T> : ScalarType<T> where T : struct
    {
        private readonly bool single;
        private readonly Func<double, T> fromDouble;
        private readonly Func<T, double> toDouble;

        internal FloatingType(bool single, Func<double, T> fromDouble, Func<T, double> toDouble)
            : base(single ? "float" : "double")
        {
            this.single = single;
            this.fromDouble = fromDouble;
            this.toDouble = toDouble;
        }

        public override string Format(T value, FormatContext context) => ShortestDecimal.Format(toDouble(value), single);

        internal override IList NewNillableList() => new List<T?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<T>();

        internal override void Write(T value, Tag place, ValueOutput output) =>
            output.Floating(place, toDouble(value), single);

        internal override Spellings Spell(T value, Spellings before, FormatContext context)
        {
            double number = toDouble(value);
            return IsFinite(number)
                ? NumberSpellings.Floating(number, single, before)
                : before.Then(Format(value, context));
        }

        protected override T ParseWord(byte[] text, int start, int end)
        {
            bool negative = text[start] == '-';
            int first = negative || text[start] == '+' ? start + 1 : start;
            int at = first;
            int point = -1;
            ulong sum = 0;
            for (; at < end && (Utf8Text.IsDigit(text[at]) || (text[at] == '.' && point < 0)); at++)
            {
                if (text[at] == '.')
                {
                    point = at;
                }
                else
                {
                    sum = unchecked(sum * 10 + (uint)(text[at] - '0'));
                }
            }
            int digits = at - first - (point < 0 ? 0 : 1);
            if (digits == 0)
            {
                return fromDouble(Special(text, start, end));
            }
            int exponent = (at == end ? 0 : Exponent(text, start, at, end)) - (point < 0 ? 0 : at - point - 1);
            double size;
            // When the digits and the power of ten are both exact, one operation rounds correctly.
            if (digits <= (single ? 7 : 15) && Math.Abs(exponent) <= (single ? 10 : 22))
            {
                double power = ShortestDecimal.PowersOfTen[Math.Abs(exponent)];
                size = exponent < 0 ? (long)sum / power : (long)sum * power;
            }
            else
            {
                size = digits <= 19
                    ? NearestBinary.Of(sum, exponent, single)
                    : NearestBinary.Of(Utf8Text.Decode(text, first, at).Replace(".", ""), exponent, single);
            }
            return fromDouble(negative ? -size : size);
        }

        private static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

        private int Exponent(byte[] text, int start, int mark, int end)
        {
            int first = mark + 1 < end && (text[mark + 1] == '-' || text[mark + 1] == '+') ? mark + 2 : mark + 1;
            if ((text[mark] != 'E' && text[mark] != 'e') || first == end)
            {
                throw Bad(text, start, end);
            }
            int exponent = 0;
            for (int i = first; i < end; i++)
            {
                if (!Utf8Text.IsDigit(text[i]))
                {
                    throw Bad(text, start, end);
                }
                exponent = Math.Min(exponent * 10 + (text[i] - '0'), 100000000);
            }
            return text[mark + 1] == '-' ? -exponent : exponent;
        }

        private double Special(byte[] text, int start, int end)
        {
            switch (Utf8Text.Decode(text, start, end))
            {
                case "INF":
                    return double.PositiveInfinity;
                case "-INF":
                    return double.NegativeInfinity;
                case "NaN":
                    return double.NaN;
                default:
                    throw Bad(text, start, end);
            }
        }
    }
}
