namespace XsdTwin.Internal
{
    using global::System.Collections;

    /// <summary>A list while it is read. Its entries are added to it, or, where it is streamed, handed over.</summary>
    internal sealed class ListFiller
    {
        internal readonly Field Field;

        private readonly IList entries;
        private readonly ChildSink sink;
        private readonly XmlInput input;
        private readonly long sizeBefore;
        private long count;
        private SiblingCounter siblings;

        internal ListFiller(Field field, IList entries, ChildSink sink, XmlInput input)
        {
            Field = field;
            this.entries = entries;
            this.sink = sink;
            this.input = input;
            count = entries.Count;
            MarkIndex = sink == null ? entries.Count : -1;
            sizeBefore = input.Guard?.Size ?? 0;
        }

        /// <summary>Where the next entry will be, or -1 if it will not be kept.</summary>
        internal int MarkIndex { get; private set; }

        internal bool IsFull => Field.Max != int.MaxValue && count >= Field.Max;

        internal bool IsUntouched => count == 0;

        /// <summary>Counts the element that starts here, and enters it in the path.</summary>
        internal void Enter(bool oneName)
        {
            count++;
            input.Path.Enter(input.Local, oneName ? count : siblings.Next(input.Local));
        }

        internal void Add(object entry)
        {
            if (sink != null)
            {
                sink.Accept(entry, input.Path);
                if (input.Guard != null)
                {
                    input.Guard.Size = sizeBefore;
                }
                return;
            }
            entries.Add(entry);
            MarkIndex++;
        }
    }
}
