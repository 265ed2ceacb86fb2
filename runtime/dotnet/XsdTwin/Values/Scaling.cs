namespace XsdTwin.Values
{
    using global::System;
    using global::System.Numerics;

    /// <summary>
    /// Multiplies by powers of two and ten, and rounds the product to odd: down to a whole number, whose lowest bit is
    /// set if anything was cut off. That keeps every later comparison with an even number exact.
    /// </summary>
    internal static class Scaling
    {
        private const int MaxTens = 360;

        /// <summary>Filled as they are needed.</summary>
        private static readonly Power[] Powers = new Power[2 * MaxTens + 1];

        /// <summary><c>value * 2^twos * 10^tens</c>, which must be at least 1 and below 2^62.</summary>
        internal static long ToOdd(ulong value, int twos, int tens)
        {
            Power power = Powers[tens + MaxTens] ?? (Powers[tens + MaxTens] = new Power(tens));
            int spare = 64 - BitLength(value);
            ulong top = Multiply(value << spare, power.High, out ulong upper);
            ulong middle = unchecked(upper + Multiply(value << spare, power.Low, out ulong bottom));
            top += middle < upper ? 1UL : 0UL;
            // What was cut off the power adds less than one to the middle word, which can carry only from its highest value.
            if (!power.IsExact && middle == ulong.MaxValue)
            {
                return ToOdd(new BigInteger(value), twos, tens);
            }
            int shift = spare - twos - power.Twos - 128;
            bool whole = power.IsExact && middle == 0 && bottom == 0 && top << (64 - shift) == 0;
            return (long)(top >> shift) | (whole ? 0L : 1L);
        }

        /// <summary>The same for a value of any size.</summary>
        internal static long ToOdd(BigInteger value, int twos, int tens)
        {
            return (long)Exact(value, twos, tens, out bool whole) | (whole ? 0L : 1L);
        }

        /// <summary>The logarithm of <c>10^tens</c> to the base two, rounded down.</summary>
        internal static int BitsOf(int tens) => (int)Math.Floor(tens * 3.3219280948873623);

        /// <summary>The number of the lowest bit that is set. There must be one.</summary>
#if NET8_0_OR_GREATER
        internal static int LowestBit(long bits) => BitOperations.TrailingZeroCount(bits);
#else
        internal static int LowestBit(long bits) => BitLength(unchecked((ulong)(bits & -bits))) - 1;
#endif

        internal static int BitLength(ulong value)
        {
            int length = 0;
            for (int step = 32; step > 0; step >>= 1)
            {
                if (value >> step != 0)
                {
                    value >>= step;
                    length += step;
                }
            }
            return length + (int)value;
        }

        private static BigInteger Exact(BigInteger value, int twos, int tens, out bool whole)
        {
            BigInteger numerator = value * BigInteger.Pow(10, Math.Max(tens, 0)) << Math.Max(twos, 0);
            BigInteger denominator = BigInteger.Pow(10, Math.Max(-tens, 0)) << Math.Max(-twos, 0);
            BigInteger quotient = BigInteger.DivRem(numerator, denominator, out BigInteger remainder);
            whole = remainder.IsZero;
            return quotient;
        }

        /// <summary>Gives the high half of the product.</summary>
        private static ulong Multiply(ulong left, ulong right, out ulong low)
        {
            const ulong Half = uint.MaxValue;
            ulong first = (left >> 32) * (right & Half) + ((left & Half) * (right & Half) >> 32);
            ulong second = (left & Half) * (right >> 32) + (first & Half);
            low = unchecked(left * right);
            return (left >> 32) * (right >> 32) + (first >> 32) + (second >> 32);
        }

        /// <summary>The leading 128 bits of a power of ten, which are to be multiplied by <c>2^Twos</c>.</summary>
        private sealed class Power
        {
            internal readonly ulong High;
            internal readonly ulong Low;
            internal readonly int Twos;
            internal readonly bool IsExact;

            internal Power(int tens)
            {
                Twos = BitsOf(tens) - 127;
                BigInteger bits = Exact(BigInteger.One, -Twos, tens, out IsExact);
                High = (ulong)(bits >> 64);
                Low = (ulong)(bits & ulong.MaxValue);
            }
        }
    }
}
