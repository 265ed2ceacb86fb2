namespace XsdTwin.Internal
{
    using global::System;
#if NET8_0_OR_GREATER
    using global::System.Buffers;
#endif
    using global::System.Collections.Generic;
    using global::System.IO;
    using global::System.Linq;

    /// <summary>
    /// The buffers of one document. A full one goes to a stream, or waits in a list until the document is whole.
    /// </summary>
    internal sealed class ByteChunks
    {
        private const int FirstSize = 4 << 10;
        private const int MaxSize = 256 << 10;

        /// <summary>A thread keeps its last buffer.</summary>
        [ThreadStatic]
        private static byte[] spare;

        private readonly Stream target;
        private List<ArraySegment<byte>> full;

        internal ByteChunks(Stream target)
        {
            this.target = target;
        }

        internal static byte[] Borrow()
        {
            byte[] buffer = spare ?? new byte[FirstSize];
            spare = null;
            return buffer;
        }

        /// <summary>Ends the use of all buffers.</summary>
        internal void GiveBack(byte[] last)
        {
            spare = last.Length <= MaxSize ? last : null;
#if NET8_0_OR_GREATER
            for (int i = 0; full != null && i < full.Count; i++)
            {
                // The rest of the program shares the pool, and must not find the document there.
                Array.Clear(full[i].Array);
                ArrayPool<byte>.Shared.Return(full[i].Array);
            }
#endif
            full = null;
        }

        /// <summary>
        /// Stores or sends the buffer's content, and returns an empty buffer with at least <c>room</c> bytes.
        /// </summary>
        internal byte[] Next(byte[] buffer, int length, int room)
        {
            int size = Math.Max(room, Math.Min(buffer.Length * 2, MaxSize));
            if (target == null)
            {
                (full ?? (full = new List<ArraySegment<byte>>())).Add(new ArraySegment<byte>(buffer, 0, length));
                return NewBuffer(size);
            }
            target.Write(buffer, 0, length);
            return buffer.Length >= size ? buffer : NewBuffer(size);
        }

        internal byte[] Join(byte[] last, int length)
        {
            var all = new byte[checked((full == null ? 0 : full.Sum(chunk => chunk.Count)) + length)];
            Drain(last, length, new MemoryStream(all));
            return all;
        }

        internal void Drain(byte[] last, int length, Stream stream)
        {
            for (int i = 0; full != null && i < full.Count; i++)
            {
                stream.Write(full[i].Array, 0, full[i].Count);
            }
            stream.Write(last, 0, length);
            stream.Flush();
        }

#if NET8_0_OR_GREATER
        private static byte[] NewBuffer(int size) => ArrayPool<byte>.Shared.Rent(size);
#else
        private static byte[] NewBuffer(int size) => new byte[size];
#endif
    }
}
