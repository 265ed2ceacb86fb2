namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::System.Text;

    /// <summary>
    /// The names that a type expects, in order and as UTF-8, so that a reader can recognise them where they stand.
    /// </summary>
    internal sealed class NameList
    {
        /// <summary>A name is not in the list, or only its namespace and local name as strings can tell.</summary>
        internal const int Unknown = -1;

        /// <summary>From this entry on, all share the last bit of a set.</summary>
        private const int LastBit = 63;

        /// <summary>Null for a gap.</summary>
        private readonly Entry[] entries;

        /// <summary>
        /// By the low bits of a name's first byte: the set of the entries that may have that name, and of the gaps.
        /// </summary>
        private readonly ulong[] candidates = new ulong[16];

        /// <summary>
        /// Null is a gap: it stands for names that are not known beforehand, and a search does not pass it.
        /// </summary>
        internal NameList(XmlName[] names)
        {
            entries = new Entry[names.Length];
            for (int i = 0; i < names.Length; i++)
            {
                Entry entry = entries[i] = names[i] == null ? null : new Entry(i, names[i]);
                for (int group = 0; group < candidates.Length; group++)
                {
                    if (entry == null || (entry.Local[0] & 15) == group)
                    {
                        candidates[group] |= 1UL << Math.Min(i, LastBit);
                    }
                }
            }
        }

        /// <summary>
        /// The first entry whose local name stands at the position, searched from one entry on and then from the start,
        /// or null. The content of the array ends with a zero.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Entry Find(byte[] bytes, int position, int from)
        {
            Entry next = from < entries.Length ? entries[from] : null;
            return next != null && next.IsAt(bytes, position) ? next : Search(bytes, position, from);
        }

        private Entry Search(byte[] bytes, int position, int from)
        {
            ulong left = candidates[bytes[position] & 15] & (ulong.MaxValue << Math.Min(from, LastBit));
            for (int i = Words.LowestBit(left); i < LastBit; i = Words.LowestBit(left))
            {
                Entry entry = entries[i];
                if (entry == null || entry.IsAt(bytes, position))
                {
                    return entry;
                }
                left &= left - 1;
            }
            return FindFurther(bytes, position, from);
        }

        private Entry FindFurther(byte[] bytes, int position, int from)
        {
            for (int i = Math.Max(from, LastBit); i < entries.Length; i++)
            {
                if (entries[i] == null || entries[i].IsAt(bytes, position))
                {
                    return entries[i];
                }
            }
            return from == 0 ? null : Find(bytes, position, 0);
        }

        /// <summary>One name.</summary>
        internal sealed class Entry
        {
            internal readonly int Index;
            internal readonly string Namespace;

            /// <summary>Of the local name, in bytes.</summary>
            internal readonly int Length;

            internal readonly byte[] Local;

            internal Entry(int index, XmlName name)
            {
                Index = index;
                Namespace = name.Namespace;
                Length = Encoding.UTF8.GetByteCount(name.Local);
                Local = new byte[Length + Words.Slack];
                Encoding.UTF8.GetBytes(name.Local, 0, name.Local.Length, Local, 0);
            }

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            internal bool IsAt(byte[] bytes, int position)
            {
                if (!Words.Same(bytes, position, Local, 0, Length))
                {
                    return false;
                }
                byte next = bytes[position + Length];
                return next == '>' || (next > 0 && next < 0x80 && next != ':' && !XmlChars.IsAsciiNamePart(next));
            }
        }
    }
}
