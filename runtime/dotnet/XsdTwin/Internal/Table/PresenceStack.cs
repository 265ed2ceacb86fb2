namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>
    /// A stack of bit sets, one for each object that is being read or written, that say which of its members are
    /// present. The methods apply to the innermost object.
    /// </summary>
    internal sealed class PresenceStack
    {
        private long[] words = new long[8];
        private int start;
        private int end;

        /// <summary>
        /// Starts an empty set for a new innermost object. The result must be passed to <see cref="Pop"/>.
        /// </summary>
        internal int Push(Requirements requirements)
        {
            int outer = start;
            start = end;
            end += requirements.Words;
            if (end > words.Length)
            {
                Array.Resize(ref words, end * 2);
            }
            for (int i = start; i < end; i++)
            {
                words[i] = 0;
            }
            return outer;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Pop(int outer)
        {
            end = start;
            start = outer;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Add(Field field) => words[start + (field.Position >> 6)] |= 1L << field.Position;

        /// <summary>Adds members of the first word.</summary>
        internal void AddFirst(long bits) => words[start] |= bits;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool Has(Field field) => (words[start + (field.Position >> 6)] & (1L << field.Position)) != 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal long Word(int index) => words[start + index];
    }
}
