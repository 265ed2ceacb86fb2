namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>The names of the open elements, as ranges of the input buffer.</summary>
    internal sealed class OpenElements
    {
        internal int Depth;

        /// <summary>A start and a length for each element.</summary>
        private int[] ranges = new int[32];

        /// <summary>The names before this index have been moved to the front of the buffer.</summary>
        private int front;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Push(int start, int end)
        {
            int at = 2 * Depth++;
            if (at == ranges.Length)
            {
                Array.Resize(ref ranges, 2 * at);
            }
            ranges[at] = start;
            ranges[at + 1] = end - start;
        }

        /// <summary>Of the innermost name.</summary>
        internal int Start() => ranges[2 * Depth - 2];

        internal int Length() => ranges[2 * Depth - 1];

        /// <summary>How messages name the innermost element's end tag.</summary>
        internal string EndTag(byte[] bytes) => "the end tag of " + Quotes.Of(Utf8Text.Decode(bytes, Start(), Start() + Length()));

        /// <summary>Returns the index after the last name.</summary>
        internal int MoveNamesToFront(byte[] bytes)
        {
            int first = Depth;
            while (first > 0 && ranges[2 * first - 2] >= front)
            {
                first--;
            }
            front = first == 0 ? 0 : ranges[2 * first - 2] + ranges[2 * first - 1];
            for (int at = 2 * first; at < 2 * Depth; at += 2)
            {
                Buffer.BlockCopy(bytes, ranges[at], bytes, front, ranges[at + 1]);
                ranges[at] = front;
                front += ranges[at + 1];
            }
            return front;
        }
    }
}
