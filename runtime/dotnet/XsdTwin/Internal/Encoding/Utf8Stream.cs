namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;

    /// <summary>UTF-8 that is made a block at a time. It reads its source only when it has nothing left to give.</summary>
    internal abstract class Utf8Stream : Stream
    {
        /// <summary>How many bytes or chars of the source make a block.</summary>
        protected const int Block = 1024;

        private int position;
        private int end;
        private bool ended;

        public sealed override bool CanRead => true;

        public sealed override bool CanSeek => false;

        public sealed override bool CanWrite => false;

        public sealed override long Length => throw new NotSupportedException();

        public sealed override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        /// <summary>Three bytes for each of the source, one more for a character begun in the block before, and one for FF.</summary>
        protected byte[] Bytes { get; } = new byte[3 * Block + 2];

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

        public sealed override void Flush()
        {
        }

        public sealed override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public sealed override void SetLength(long value) => throw new NotSupportedException();

        public sealed override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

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
