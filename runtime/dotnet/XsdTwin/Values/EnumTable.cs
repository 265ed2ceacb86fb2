namespace XsdTwin.Values
{
    using global::XsdTwin.Internal;

    /// <summary>
    /// The texts of an enum's constants, which are numbered from 1. It is not generic, so that it is compiled only
    /// once.
    /// </summary>
    internal sealed class EnumTable
    {
        private readonly SimpleType<string> baseType;
        private readonly string[] texts;
        private readonly byte[][] encoded;

        /// <summary>An open hash table of the constants' numbers, so that a lookup needs no string.</summary>
        private readonly int[] buckets;

        internal EnumTable(SimpleType<string> baseType, string[] constants)
        {
            this.baseType = baseType;
            texts = new string[constants.Length];
            encoded = new byte[constants.Length][];
            buckets = new int[2 << Scaling.BitLength((ulong)constants.Length)];
            for (int i = 0; i < constants.Length; i++)
            {
                texts[i] = baseType.Constant(constants[i]);
                HasEmpty |= texts[i].Length == 0;
                encoded[i] = Utf8Text.Encode(texts[i]);
                int bucket = FirstBucket(encoded[i], 0, encoded[i].Length);
                while (buckets[bucket] != 0)
                {
                    bucket = (bucket + 1) & (buckets.Length - 1);
                }
                buckets[bucket] = i + 1;
            }
        }

        internal bool Collapses => baseType.Collapses;

        internal bool HasEmpty { get; }

        internal int Parse(string text)
        {
            string normal = baseType.Constant(text);
            byte[] bytes = Utf8Text.Encode(normal);
            int number = Find(bytes, 0, bytes.Length);
            return number != 0 ? number : throw ValueProblems.NotOneOf(texts, normal);
        }

        internal int Parse(byte[] text, int start, int end)
        {
            int number = Find(text, start, end);
            return number != 0 ? number : Parse(Utf8Text.Decode(text, start, end));
        }

        internal string Format(int number)
        {
            return number >= 1 && number <= texts.Length
                ? texts[number - 1]
                : throw ValueProblems.NotOneOf(texts, Digits.Text(number));
        }

        private int FirstBucket(byte[] text, int start, int end)
        {
            int hash = 0;
            for (int i = start; i < end; i++)
            {
                hash = unchecked(hash * 31 + text[i]);
            }
            return hash & (buckets.Length - 1);
        }

        private int Find(byte[] text, int start, int end)
        {
            int bucket = FirstBucket(text, start, end);
            while (buckets[bucket] != 0 && !Utf8Text.Matches(encoded[buckets[bucket] - 1], text, start, end))
            {
                bucket = (bucket + 1) & (buckets.Length - 1);
            }
            return buckets[bucket];
        }
    }
}
