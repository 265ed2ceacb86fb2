namespace XsdTwin.Internal
{
    using global::System.Collections;

    /// <summary>Walks a list, and then the children that are spliced into it.</summary>
    internal struct Entries
    {
        internal object Current;

        /// <summary>The number of entries returned so far.</summary>
        internal long Count;

        private readonly IList list;
        private readonly int length;
        private readonly IEnumerator rest;

        internal Entries(IList list, ChildSplice splice) : this()
        {
            this.list = list;
            length = list == null ? 0 : list.Count;
            rest = splice != null && splice.List == list ? splice.Children : null;
        }

        internal bool MoveNext()
        {
            if (Count < length)
            {
                Current = list[(int)Count];
            }
            else if (rest != null && rest.MoveNext())
            {
                Current = rest.Current;
            }
            else
            {
                return false;
            }
            Count++;
            return true;
        }
    }
}
