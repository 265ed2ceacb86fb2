#pragma warning disable 1591
namespace XsdTwin
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.IO;
    using global::XsdTwin.Internal;

    /// <summary>
    /// Reads and writes documents with one very long list, in memory that does not grow with it. Immutable and
    /// thread-safe.
    /// </summary>
    /// <typeparam name="T">The root.</typeparam>
    /// <typeparam name="TChild">The list's entries.</typeparam>
    public sealed class ChildStream<T, TChild>
    {
        private readonly Assembler<T> assembler;
        private readonly ReadOptions options;
        private readonly ChildPath path;

        internal ChildStream(Assembler<T> assembler, ReadOptions options, ChildPath path)
        {
            this.assembler = assembler;
            this.options = options;
            this.path = path;
        }

        /// <summary>
        /// Hands over each child as it is read, and returns the rest of the document, in which their list is empty.
        /// </summary>
        public T Read(Stream document, Action<TChild> each)
        {
            Arguments.NotNull(each, nameof(each));
            return Read(document, (child, parents) => each(child));
        }

        /// <summary>The same, with the objects around each child. They can be asked for during the call only.</summary>
        public T Read(Stream document, Action<TChild, Parents> each)
        {
            Arguments.NotNull(each, nameof(each));
            var sink = new ChildSink(path, (child, parents) => each((TChild)child, parents));
            return assembler.Read(Utf8Input.Of(document, options), sink);
        }

        /// <summary>
        /// Writes the root as if the children had been added to the list; where an element on the way to it repeats, to
        /// the list of the last one. The root is not changed. What was written before an error stays in the stream.
        /// </summary>
        public void Write(T root, IEnumerable<TChild> children, Stream target)
        {
            using (IEnumerator<TChild> rest = Arguments.NotNull(children, nameof(children)).GetEnumerator())
            using (var output = new Utf8Output(Arguments.NotNull(target, nameof(target))))
            {
                var splice = new ChildSplice(Arguments.NotNull(root as DataObject, nameof(root)), path, rest);
                assembler.Write(splice.Root, output, splice);
                output.DrainTo(target);
            }
        }

        /// <summary>The same into a file, which is replaced only once all is written.</summary>
        public void WriteFile(T root, IEnumerable<TChild> children, string file)
        {
            AtomicFile.Replace(file, target => Write(root, children, target));
        }
    }
}
