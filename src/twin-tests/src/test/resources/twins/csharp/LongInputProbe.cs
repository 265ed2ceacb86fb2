namespace Twins
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.IO;
    using global::System.Text;
    using global::Twins.Generated;
    using global::XsdTwin;

    /// <summary>Reads a stream that is made as it is read, as LongInputProbe.java does.</summary>
    internal static class LongInputProbe
    {
        internal static string Read(string how, string head, string piece, string copies, string tail)
        {
            var words = new List<string>(how.Split(' '));
            Assembler<Depot> assembler = DepotContract.Depot.With(DocumentProbe.Options(words, new StringBuilder()));
            using (var source = new Source(head, piece, long.Parse(copies, CultureInfo.InvariantCulture), tail))
            {
                long crates = 0;
                string outcome;
                try
                {
                    if (words.Contains("children"))
                    {
                        assembler.Children<Crate>("Crates/Crate").Read(source, crate => crates++);
                    }
                    else
                    {
                        assembler.Read(source);
                    }
                    outcome = crates + " crates";
                }
                catch (XmlContractException e)
                {
                    outcome = DocumentProbe.Refusal(e);
                }
                return outcome + "\n" + source.Taken + "\n" + source.Growth.ToString(CultureInfo.InvariantCulture);
            }
        }

        private sealed class Source : Stream
        {
            private readonly byte[] head;
            private readonly byte[] piece;
            private readonly byte[] tail;
            private readonly long tailStart;
            private readonly long before = GC.GetTotalMemory(true);

            internal Source(string head, string piece, long copies, string tail)
            {
                this.head = Encoding.UTF8.GetBytes(head);
                this.piece = Encoding.UTF8.GetBytes(piece);
                this.tail = Encoding.UTF8.GetBytes(tail);
                tailStart = this.head.Length + copies * this.piece.Length;
            }

            internal long Taken { get; private set; }

            internal long Growth { get; private set; } = -1;

            public override bool CanRead => true;

            public override bool CanSeek => false;

            public override bool CanWrite => false;

            public override long Length => throw new NotSupportedException();

            public override long Position
            {
                get => throw new NotSupportedException();
                set => throw new NotSupportedException();
            }

            public override int Read(byte[] buffer, int offset, int count)
            {
                if (Taken == tailStart)
                {
                    Growth = Math.Max(0, GC.GetTotalMemory(true) - before);
                }
                byte[] part = Taken < head.Length ? head : Taken < tailStart ? piece : tail;
                int start = (int)(part == head ? Taken : part == piece ? (Taken - head.Length) % piece.Length : Taken - tailStart);
                int given = Math.Min(count, part.Length - start);
                Buffer.BlockCopy(part, start, buffer, offset, given);
                Taken += given;
                return given;
            }

            public override void Flush()
            {
            }

            public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

            public override void SetLength(long value) => throw new NotSupportedException();

            public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
        }
    }
}
