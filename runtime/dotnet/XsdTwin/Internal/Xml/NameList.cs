namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
    using global::System.Text;

    /// <summary>
    /// The names that a type expects, in order and as UTF-8, so that a reader can recognise them where they stand.
    /// </summary>
    internal sealed class NameList
    {
        /// <summary>A name is not in the list, or only its namespace and local name as strings can tell.</summary>
        internal const int Unknown = -1;

        /// <summary>A gap is an empty entry, whose mask lets it match anything. One more ends the list.</summary>
        private readonly Entry[] entries;

        /// <summary>
        /// Null is a gap: it stands for names that are not known beforehand, and a search does not pass it.
        /// </summary>
        internal NameList(XmlName[] names)
        {
            entries = new Entry[names.Length + 1];
            for (int i = 0; i < names.Length; i++)
            {
                if (names[i] != null)
                {
                    string local = names[i].Local;
                    int length = Encoding.UTF8.GetByteCount(local);
                    var bytes = new byte[length + 8];
                    Encoding.UTF8.GetBytes(local, 0, local.Length, bytes, 0);
                    entries[i].Head = Words.At(bytes, 0);
                    entries[i].Mask = Words.Mask(length < 8 ? length : 8);
                    entries[i].Local = bytes;
                    entries[i].Length = length;
                    entries[i].Namespace = names[i].Namespace;
                }
            }
        }

        /// <summary>
        /// The first entry whose local name stands at the position, searched from one entry on and then from the start;
        /// or <see cref="Unknown"/>. The content of the array ends with a zero.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int Find(byte[] bytes, int position, int from)
        {
            ulong word = Words.At(bytes, position);
            Entry[] known = entries;
            for (int i = from; ; i++)
            {
                ref Entry entry = ref known[i];
                if ((word & entry.Mask) != entry.Head)
                {
                    continue;
                }
                int length = entry.Length;
                if (length == 0)
                {
                    if (from == 0 || i < known.Length - 1)
                    {
                        return Unknown;
                    }
                    from = 0;
                    i = -1;
                }
                else if ((length <= 8 || Words.Same(bytes, position + 8, entry.Local, 8, length - 8))
                    && EndsName(bytes[position + length]))
                {
                    return i;
                }
            }
        }

        /// <summary>The length of an entry's local name in bytes.</summary>
        internal int Length(int entry) => entries[entry].Length;

        internal string Namespace(int entry) => entries[entry].Namespace;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool EndsName(byte next) =>
            next == '>' || (next > 0 && next < 0x80 && next != ':' && !XmlChars.IsAsciiNamePart(next));

        private struct Entry
        {
            internal ulong Head;
            internal ulong Mask;
            internal byte[] Local;
            internal string Namespace;
            internal int Length;
        }
    }
}
