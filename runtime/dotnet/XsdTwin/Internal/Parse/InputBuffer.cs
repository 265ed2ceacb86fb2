namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;
    using global::System.Runtime.CompilerServices;

    /// <summary>
    /// The part of the input that is in memory, or the text of the entity that is being expanded. A zero follows the
    /// content, so a scan needs no check for the end. Filling only appends: an index stays good until
    /// <see cref="Release"/>.
    /// </summary>
    internal sealed class InputBuffer
    {
        /// <summary>The most that one array holds, and so the longest tag or text.</summary>
        internal const int MaxLength = int.MaxValue - 128;

#if NET8_0_OR_GREATER
        private const int Window = 16 * 1024;
#else
        // On Mono a larger array is a large object, and those bring on full collections.
        private const int Window = 7 * 1024;
#endif

        [ThreadStatic]
        private static byte[] spare;

        internal byte[] Bytes;
        internal int Position;
        internal int End;

        /// <summary>Where the last tag starts.</summary>
        internal int Mark;

        /// <summary>From this position on, <see cref="Release"/> has work to do. In an entity it is negative.</summary>
        internal int ReleaseAt = Window - Window / 8;

        /// <summary>What messages call the encoding.</summary>
        internal string Encoding = "UTF-8";

        internal readonly OpenElements Open = new OpenElements();

        private readonly ElementPath path;
        private readonly LineCounter lines = new LineCounter();
        private readonly long maxSize;
        private Stream source;
        private bool ended;

        /// <summary>
        /// The document, if all of it is at hand as it is read. Lines are then counted only when they are asked for.
        /// </summary>
        private byte[] whole;

        /// <summary>The offset in the document that index 0 stands for.</summary>
        private long firstOffset;

        private long forgotten;
        private Expansion expansion;

        internal InputBuffer(byte[] document, long maxSize, ElementPath path) : this(new MemoryStream(document, false), maxSize, path)
        {
            whole = document;
        }

        internal InputBuffer(Stream source, long maxSize, ElementPath path)
        {
            this.source = source;
            this.maxSize = maxSize;
            this.path = path;
            Bytes = spare ?? new byte[Window + Words.Slack];
            Bytes[0] = 0;
            spare = null;
        }

        /// <summary>
        /// Leaves the buffer for the thread's next document. Nothing more can be read, nor a place be asked for.
        /// </summary>
        internal void Close() => spare = Bytes.Length == Window + Words.Slack ? Bytes : null;

        /// <summary>The byte at an index, from 0 to 255, or -1 past the end of the input or entity.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int At(int index) => index < End ? Bytes[index] : FillTo(index);

        internal string Text(int start, int end) => Utf8Text.Decode(Bytes, start, end);

        private int FillTo(int index)
        {
            while (index >= End)
            {
                if (!Fill())
                {
                    return -1;
                }
            }
            return Bytes[index];
        }

        private bool Fill()
        {
            if (ended || expansion != null)
            {
                return false;
            }
            else if (End == Bytes.Length - Words.Slack)
            {
                Bytes = Grown(Bytes, End + 1L);
            }
            long room = maxSize - (firstOffset + End - forgotten);
            int count = source.Read(Bytes, End, (int)Math.Min(Bytes.Length - Words.Slack - End, Math.Max(room, 1)));
            if (count > room)
            {
                throw Limit(Problems.TooLarge(maxSize), End);
            }
            ended = count == 0;
            End += count;
            Bytes[End] = 0;
            return !ended;
        }

        /// <summary>A copy with room for at least so many bytes, and the slack.</summary>
        internal byte[] Grown(byte[] old, long needed)
        {
            if (needed > MaxLength)
            {
                throw Limit(Problems.TooLongToHold(MaxLength), Position);
            }
            Array.Resize(ref old, (int)Math.Min(MaxLength, Math.Max(needed, 2L * old.Length)) + Words.Slack);
            return old;
        }

        /// <summary>
        /// Drops what is before the position, if that is worth while. It keeps the names of the open elements.
        /// </summary>
        internal void Release()
        {
            if (Position < ReleaseAt || expansion != null)
            {
                return;
            }
            else if (whole == null)
            {
                lines.CountTo(Bytes, firstOffset, Position);
            }
            int kept = Open.MoveNamesToFront(Bytes);
            Buffer.BlockCopy(Bytes, Position, Bytes, kept, End - Position + 1);
            firstOffset += Position - kept;
            End -= Position - kept;
            Position = kept;
            Mark = kept;
            ReleaseAt = Bytes.Length - (Bytes.Length - kept) / 8;
        }

        /// <summary>Passes over a byte order mark at the position.</summary>
        internal void SkipMark(int length)
        {
            Position += length;
            lines.Skip(length);
        }

        /// <summary>Puts other bytes in place of the first ones.</summary>
        internal void ReplaceStart(byte[] replacement, int length)
        {
            Buffer.BlockCopy(replacement, 0, Bytes, 0, length);
            whole = null;
        }

        /// <summary>
        /// Takes back all that follows the position, for <see cref="ContinueWith"/> to read through a filter.
        /// </summary>
        internal Stream TakeRest()
        {
            PlaceOf(Position);
            var unread = new byte[End - Position];
            Buffer.BlockCopy(Bytes, Position, unread, 0, unread.Length);
            End = Position;
            Bytes[End] = 0;
            whole = null;
            return new JoinedStream(unread, ended ? Stream.Null : source);
        }

        internal void ContinueWith(Stream rest)
        {
            source = rest;
            ended = false;
        }

        /// <summary>Refuses a document that is known to be too large without reading it.</summary>
        internal void CheckSize()
        {
            if (whole != null && whole.Length > maxSize)
            {
                throw Limit(Problems.TooLarge(maxSize), Position);
            }
        }

        /// <summary>How many bytes of the document have been read.</summary>
        internal long Offset() => firstOffset + (expansion == null ? Position : Outermost(expansion).Position);

        /// <summary>How many of them count against the limit.</summary>
        internal long Size() => Offset() - forgotten;

        /// <summary>Takes what was read since an earlier <see cref="Size"/> off the count.</summary>
        internal void ForgetSince(long earlier)
        {
            forgotten = Offset() - earlier;
        }

        /// <summary>Goes on in the text of an entity, whose reference reaches from an index to the position.</summary>
        internal void Enter(Entity entity, int reference)
        {
            if (expansion == null)
            {
                ReleaseAt = -ReleaseAt;
            }
            expansion = new Expansion
            {
                Entity = entity,
                ElementDepth = Open.Depth,
                Bytes = Bytes,
                Reference = reference,
                Position = Position,
                End = End,
                Outer = expansion
            };
            Bytes = entity.Text;
            Position = 0;
            End = entity.Length;
            entity.IsOpen = true;
        }

        /// <summary>Goes back from the end of an entity to what follows its reference.</summary>
        internal void Leave()
        {
            Expansion done = expansion;
            done.Entity.IsOpen = false;
            Bytes = done.Bytes;
            Position = done.Position;
            End = done.End;
            expansion = done.Outer;
            if (expansion == null)
            {
                ReleaseAt = -ReleaseAt;
            }
        }

        /// <summary>The entity that is being read, if any.</summary>
        internal Entity Entity() => expansion?.Entity;

        /// <summary>How many elements were open where the entity was referred to; 0 outside entities.</summary>
        internal int DepthAtReference() => expansion == null ? 0 : expansion.ElementDepth;

        private static Expansion Outermost(Expansion inner)
        {
            Expansion found = inner;
            for (Expansion outer = inner.Outer; outer != null; outer = outer.Outer)
            {
                found = outer;
            }
            return found;
        }

        /// <summary>The place of an index. All of an entity is at the place of its reference in the document.</summary>
        internal LineCounter PlaceOf(int index)
        {
            Expansion outermost = expansion == null ? null : Outermost(expansion);
            int end = outermost == null ? index : outermost.Reference;
            if (whole != null)
            {
                lines.CountTo(whole, 0, (int)(firstOffset + end));
            }
            else
            {
                lines.CountTo(outermost == null ? Bytes : outermost.Bytes, firstOffset, end);
            }
            return lines;
        }

        internal XmlSyntaxException Syntax(string problem, int index)
        {
            LineCounter place = PlaceOf(index);
            return new XmlSyntaxException(path.ToString(), problem, place.Line(), place.Column());
        }

        internal XmlSyntaxException Malformed(string problem, int index) => Syntax(Problems.Malformed(problem), index);

        internal XmlLimitException Limit(string problem, int index)
        {
            LineCounter place = PlaceOf(index);
            return new XmlLimitException(path.ToString(), problem, place.Line(), place.Column());
        }

        /// <summary>An entity that is being read, with the state of the buffer at its reference.</summary>
        private sealed class Expansion
        {
            internal Entity Entity;
            internal int ElementDepth;
            internal byte[] Bytes;
            internal int Reference;
            internal int Position;
            internal int End;
            internal Expansion Outer;
        }
    }
}
