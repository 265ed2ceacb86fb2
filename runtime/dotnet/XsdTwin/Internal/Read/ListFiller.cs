namespace XsdTwin.Internal
{
    using global::System.Collections;

    /// <summary>A list while it is read. Its entries are added to it, or, where it is streamed, handed over.</summary>
    internal sealed class ListFiller
    {
        internal readonly Field Field;
        internal readonly IList Entries;

        private readonly ChildSink sink;
        private readonly XmlInput input;
        private readonly long sizeBefore;
        private long count;
        private SiblingCounter siblings;

        internal ListFiller(Field field, IList entries, ChildSink sink, XmlInput input)
        {
            Field = field;
            Entries = entries;
            this.sink = sink;
            this.input = input;
            count = entries.Count;
            sizeBefore = sink == null ? 0 : input.Size;
        }

        /// <summary>Where the next entry will be, or -1 if it will not be kept.</summary>
        internal int MarkIndex => sink == null ? Entries.Count : -1;

        internal bool IsStreamed => sink != null;

        internal bool IsFull => Field.Max != int.MaxValue && count >= Field.Max;

        internal bool IsUntouched => count == 0;

        /// <summary>Counts the element that starts here, and enters it in the path.</summary>
        internal void Enter(string local, bool oneName)
        {
            count++;
            input.Path.Enter(local, oneName ? count : siblings.Next(local));
        }

        internal void Add(object entry)
        {
            if (sink != null)
            {
                sink.Accept(entry, input.Path);
                input.ForgetSince(sizeBefore);
                return;
            }
            Entries.Add(entry);
        }
    }
}
