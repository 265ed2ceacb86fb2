namespace XsdTwin.Values
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.Runtime.InteropServices;
    using global::XsdTwin.Internal;

    /// <summary>
    /// <c>xs:decimal</c>, spelled with the scale it has. A value that does not fit is refused, never rounded.
    /// </summary>
    internal sealed class DecimalType : ScalarType<decimal>
    {
        private const int UlongDigits = 19;
        private const int MaxScale = 28;
        private const string MaxDigits = "79228162514264337593543950335";

        /// <summary>
        /// Whether <see cref="Bits"/> matches the platform's layout, as it does on every little-endian one.
        /// </summary>
        private static readonly bool HasKnownLayout = new Bits(new decimal(1, 2, 3, true, 4))
            .Is(0x200000001, 3, 0x80040000);

        internal DecimalType() : base("decimal")
        {
        }

        public override string Format(decimal value, FormatContext context) => TextOf(value);

        internal override IList NewNillableList() => new List<decimal?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<decimal>();

        internal override void Write(decimal value, Tag place, ValueOutput output) => output.Decimal(place, value);

        /// <summary>Writes what <see cref="Format"/> gives, and returns the position after it.</summary>
        internal static int Write(decimal value, byte[] buffer, int position)
        {
            var bits = new Bits(value);
            if (!HasKnownLayout || bits.High != 0)
            {
                return Chars.Copy(TextOf(value), buffer, position);
            }
            if (bits.Flags >> 31 != 0 && bits.Low != 0)
            {
                buffer[position++] = (byte)'-';
            }
            return Digits.Write(bits.Low, (int)(bits.Flags >> 16 & 0xFF), buffer, position);
        }

        internal override Spellings Spell(decimal value, Spellings before, FormatContext context)
        {
            return NumberSpellings.Decimal(Format(value, context), before);
        }

        protected override decimal ParseWord(byte[] text, int start, int end)
        {
            bool negative = text[start] == '-';
            int first = negative || text[start] == '+' ? start + 1 : start;
            int point = -1;
            ulong sum = 0;
            for (int i = first; i < end; i++)
            {
                byte c = text[i];
                if (Utf8Text.IsDigit(c))
                {
                    sum = unchecked(sum * 10 + (uint)(c - '0'));
                }
                else
                {
                    point = c == '.' && point < 0 ? i : throw Bad(text, start, end);
                }
            }
            int digits = end - first - (point < 0 ? 0 : 1);
            int scale = point < 0 ? 0 : end - point - 1;
            if (digits == 0)
            {
                throw Bad(text, start, end);
            }
            return digits <= UlongDigits
                ? unchecked(new decimal((int)sum, (int)(sum >> 32), 0, negative && sum != 0, (byte)scale))
                : ParseLong(Utf8Text.Decode(text, start, end), scale);
        }

        /// <summary>Zero has no sign, as in Java.</summary>
        private static string TextOf(decimal value)
        {
            string text = value.ToString(CultureInfo.InvariantCulture);
            return value == 0 ? text.TrimStart('-') : text;
        }

        /// <summary>Gives up as few trailing zeros of the fraction as it must.</summary>
        private static decimal ParseLong(string text, int scale)
        {
            string digits = text.Replace(".", "").TrimStart('+', '-', '0');
            int length = digits.Length;
            while (scale > MaxScale || !Fits(digits, length))
            {
                if (scale == 0 || (length > 0 && digits[length - 1] != '0'))
                {
                    throw ValueProblems.BeyondDecimal(text);
                }
                scale--;
                length = Math.Max(length - 1, 0);
            }
            int[] bits = decimal.GetBits(
                decimal.Parse("0" + digits.Substring(0, length), CultureInfo.InvariantCulture));
            return new decimal(bits[0], bits[1], bits[2], text[0] == '-' && length > 0, (byte)scale);
        }

        private static bool Fits(string digits, int length)
        {
            return length < MaxDigits.Length
                || (length == MaxDigits.Length && string.CompareOrdinal(digits, 0, MaxDigits, 0, length) <= 0);
        }

        /// <summary>The parts of a decimal, without the array that <c>decimal.GetBits</c> makes.</summary>
        [StructLayout(LayoutKind.Explicit)]
        private struct Bits
        {
            [FieldOffset(0)] internal readonly decimal Value;
            [FieldOffset(0)] internal readonly uint Flags;
            [FieldOffset(4)] internal readonly uint High;
            [FieldOffset(8)] internal readonly ulong Low;

            internal Bits(decimal value) : this()
            {
                Value = value;
            }

            internal bool Is(ulong low, uint high, uint flags) => Low == low && High == high && Flags == flags;
        }
    }
}
