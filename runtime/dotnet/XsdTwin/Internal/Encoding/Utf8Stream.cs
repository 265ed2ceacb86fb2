namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>UTF-8 that is made a block at a time. It reads its source only when it has nothing left to give.</summary>
    internal abstract class Utf8Stream : BulkStream
    {
        private int position;
        private int end;
        private bool ended;

        /// <summary>Takes how many bytes or chars of the source make a block.</summary>
        protected Utf8Stream(int block)
        {
            // Three bytes for each of the source, one more for a character begun in the block before, and one for FF.
            Bytes = new byte[3 * block + 2];
        }

        protected byte[] Bytes { get; }

        public sealed override int Read(byte[] buffer, int offset, int count)
        {
            while (position == end && !ended && count > 0)
            {
                end = NextBlock();
                position = 0;
            }
            int length = Math.Min(count, end - position);
            Buffer.BlockCopy(Bytes, position, buffer, offset, length);
            position += length;
            return length;
        }

        /// <summary>Reads the source once, puts what that gives into <see cref="Bytes"/>, and returns its length, which may be 0.</summary>
        protected abstract int NextBlock();

        /// <summary>Makes the block of this length the last, and returns its length with the byte FF that follows bad input.</summary>
        protected int LastBlock(int length, bool valid)
        {
            ended = true;
            Bytes[length] = 0xFF;
            return valid ? length : length + 1;
        }
    }
}
