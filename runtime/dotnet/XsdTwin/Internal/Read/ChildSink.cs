namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>Receives the entries of the streamed list, in place of the list itself.</summary>
    internal sealed class ChildSink
    {
        private readonly ChildPath wanted;
        private readonly Action<object, Parents> consumer;
        private Parents parents;

        internal ChildSink(ChildPath wanted, Action<object, Parents> consumer)
        {
            this.wanted = wanted;
            this.consumer = consumer;
        }

        /// <summary>
        /// Whether the field is the streamed list. The element path is <c>stepsPast</c> levels below the object that
        /// has the field.
        /// </summary>
        internal bool Takes(Field field, ElementPath path, int stepsPast)
        {
            bool same = field.Name == wanted.List.Name && path.Depth == 1 + wanted.Steps.Count + stepsPast;
            for (int i = 0; same && i < wanted.Steps.Count; i++)
            {
                same = wanted.Steps[i].Element.Name.Local == path.NameAt(i + 1);
            }
            return same;
        }

        internal void Accept(object entry, ElementPath path) =>
            consumer(entry, parents ?? (parents = new Parents(path)));
    }
}
