namespace XsdTwin.Values
{
    using global::System;
    using global::System.Text;
    using global::XsdTwin.Internal;

    /// <summary>
    /// The decimal <c>Significand * 10^Exponent</c> with the fewest digits that reads back as a given float or double,
    /// and the nearest of those. The platforms' own conversions differ from each other and from one version to the
    /// next.
    /// </summary>
    internal struct ShortestDecimal
    {
        /// <summary>The powers of ten that a double holds exactly.</summary>
        internal static readonly double[] PowersOfTen =
        {
            1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
                1e19,
            1e20, 1e21, 1e22
        };

        internal readonly long Significand;
        internal readonly int Exponent;

        private const int Room = 40;
        private const double Log2 = 0.30102999566398120;
        private const double LogThreeQuarters = -0.12493873660829995;

        private ShortestDecimal(long digits, int exponent)
        {
            while (digits != 0 && digits % 10 == 0)
            {
                digits /= 10;
                exponent++;
            }
            Significand = digits;
            Exponent = exponent;
        }

        internal static string Format(double value, bool single)
        {
            var buffer = new byte[Room];
            return Encoding.ASCII.GetString(buffer, 0, Write(value, single, buffer, 0));
        }

        /// <summary>Writes any float or double, and returns the position after it.</summary>
        internal static int Write(double value, bool single, byte[] buffer, int position)
        {
            if (double.IsNaN(value) || double.IsInfinity(value))
            {
                return Chars.Copy(double.IsNaN(value) ? "NaN" : value > 0 ? "INF" : "-INF", buffer, position);
            }
            if (BitConverter.DoubleToInt64Bits(value) < 0)
            {
                buffer[position++] = (byte)'-';
            }
            return Of(Math.Abs(value), single).Write(buffer, position);
        }

        /// <summary>For a finite value that is not negative.</summary>
        internal static ShortestDecimal Of(double value, bool single)
        {
            // No two decimals of up to 15 digits (6 for a float) read as the same value, so any such match is the answer.
            double limit = single ? 1e6 : 1e15;
            for (int scale = 0; scale <= 10 && value * PowersOfTen[scale] < limit; scale++)
            {
                long digits = (long)(value * PowersOfTen[scale] + 0.5);
                double back = (double)(digits / PowersOfTen[scale]);
                if (single ? (float)back == (float)value : back == value)
                {
                    return new ShortestDecimal(digits, -scale);
                }
            }
            long bits = BitConverter.DoubleToInt64Bits(value);
            long fraction = bits & ((1L << 52) - 1);
            int biased = (int)(bits >> 52);
            long mantissa = biased == 0 ? fraction : fraction | (1L << 52);
            int twos = Math.Max(biased, 1) - 1075;
            int lowest = single ? -149 : -1074;
            int ownTwos = Math.Max(single ? twos + 29 : twos, lowest);
            return Search(mantissa >> (ownTwos - twos), ownTwos, fraction == 0 && ownTwos > lowest);
        }

        /// <summary>Writes 0.00001 up to 999999999999999 without an exponent, and the rest as 1.5E-7.</summary>
        internal int Write(byte[] buffer, int position)
        {
            int afterFirst = 0;
            for (long limit = 10; Significand >= limit; limit *= 10)
            {
                afterFirst++;
            }
            int magnitude = Exponent + afterFirst;
            if (magnitude < -5 || magnitude >= 15)
            {
                int at = Digits.Write((ulong)Significand, afterFirst, buffer, position);
                buffer[at] = (byte)'E';
                return Digits.Write(magnitude, buffer, at + 1);
            }
            return Exponent > 0
                ? Digits.Write(Significand * (long)PowersOfTen[Exponent], buffer, position)
                : Digits.Write((ulong)Significand, -Exponent, buffer, position);
        }

        /// <summary>
        /// Giulietti's Schubfach method: at the right power of ten, the interval that rounds to
        /// <c>mantissa * 2^twos</c> holds at least one whole number and at most one multiple of ten.
        /// </summary>
        private static ShortestDecimal Search(long mantissa, int twos, bool narrowBelow)
        {
            int tens = (int)Math.Floor(twos * Log2 + (narrowBelow ? LogThreeQuarters : 0));
            // These three count quarters. An odd mantissa loses ties, so its interval leaves out the ends.
            long low = Scaling.ToOdd((ulong)(4 * mantissa - (narrowBelow ? 1 : 2)), twos, -tens) + (mantissa & 1);
            long middle = Scaling.ToOdd((ulong)(4 * mantissa), twos, -tens);
            long high = Scaling.ToOdd((ulong)(4 * mantissa + 2), twos, -tens) - (mantissa & 1);

            long below = middle / 4;
            long round = below / 10 * 10;
            if (below >= 10 && (low <= 4 * round || 4 * (round + 10) <= high))
            {
                return new ShortestDecimal(low <= 4 * round ? round : round + 10, tens);
            }
            bool nearerBelow = middle % 4 < 2 || (middle % 4 == 2 && below % 2 == 0);
            bool down = low <= 4 * below && (nearerBelow || 4 * (below + 1) > high);
            return new ShortestDecimal(down ? below : below + 1, tens);
        }
    }
}
