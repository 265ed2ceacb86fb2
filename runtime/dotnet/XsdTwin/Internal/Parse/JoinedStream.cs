namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;

    /// <summary>The bytes that were read to find the encoding, and then the rest of the stream.</summary>
    internal sealed class JoinedStream : BulkStream
    {
        private readonly byte[] head;
        private readonly Stream tail;
        private int position;

        internal JoinedStream(byte[] head, Stream tail)
        {
            this.head = head;
            this.tail = tail;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (position == head.Length)
            {
                return tail.Read(buffer, offset, count);
            }
            int length = Math.Min(count, head.Length - position);
            Buffer.BlockCopy(head, position, buffer, offset, length);
            position += length;
            return length;
        }
    }
}
