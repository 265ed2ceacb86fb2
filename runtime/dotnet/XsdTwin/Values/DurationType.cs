namespace XsdTwin.Values
{
    using global::System.Globalization;
    using global::System.Linq;
    using global::System.Numerics;
    using global::XsdTwin.Internal;

    /// <summary><c>xs:duration</c>.</summary>
    internal sealed class DurationType : ScalarType<XsDuration>
    {
        internal DurationType() : base("duration")
        {
        }

        public override string Format(XsDuration value, FormatContext context) => value.ToString();

        /// <summary>Tries the value's own text, then every choice of the units that can hold it.</summary>
        internal override Spellings Spell(XsDuration value, Spellings before, FormatContext context)
        {
            BigInteger months = BigInteger.Abs(value.TotalMonths);
            BigInteger seconds = BigInteger.Abs(value.WholeSeconds);
            Spellings start = before.Then(value.Sign < 0 ? "-P" : "P");
            Spellings all = before.Then(value.ToString());
            foreach (int units in Enumerable.Range(1, 63).OrderBy(BitCount))
            {
                all = all.Or(InUnits(units, months, seconds, value.Fraction, start));
            }
            return all;
        }

        protected override XsDuration ParseWord(byte[] text, int start, int end)
        {
            return XsDuration.ParseOrNull(Utf8Text.Decode(text, start, end)) ?? throw Bad(text, start, end);
        }

        private static int BitCount(int bits) => bits == 0 ? 0 : (bits & 1) + BitCount(bits >> 1);

        /// <summary>Bit 0 of <paramref name="units"/> stands for years, and bit 5 for seconds.</summary>
        private static Spellings InUnits(
            int units, BigInteger months, BigInteger seconds, string fraction, Spellings text)
        {
            int[] sizes = { 12, 1, 86400, 3600, 60, 1 };
            BigInteger[] left = { months, seconds };
            for (int unit = 0; unit < 6; unit++)
            {
                if (unit == 3 && units >= 8)
                {
                    text = text.Then("T");
                }
                if ((units >> unit & 1) != 0)
                {
                    int pool = unit < 2 ? 0 : 1;
                    BigInteger amount = BigInteger.DivRem(left[pool], sizes[unit], out BigInteger rest);
                    left[pool] = rest;
                    text = text.Zeros().Then(amount.ToString(CultureInfo.InvariantCulture));
                    if (unit == 5)
                    {
                        text = fraction.Length == 0 ? text.ZeroFraction() : text.Then("." + fraction).Zeros();
                    }
                    text = text.Then("YMDHMS".Substring(unit, 1));
                }
            }
            bool complete = left[0].IsZero && left[1].IsZero && (fraction.Length == 0 || units >= 32);
            return complete ? text : Spellings.None;
        }
    }
}
