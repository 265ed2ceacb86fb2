namespace XsdTwin.Internal
{
    using global::System;
#if NET8_0_OR_GREATER
    using global::System.Buffers.Text;
#endif
    using global::System.IO;
    using global::System.Runtime.CompilerServices;
    using global::System.Text;
    using global::XsdTwin.Values;

    /// <summary>Writes UTF-8. It must be disposed of, to hand its buffer on to the thread's next document.</summary>
    /// <remarks>Inlined, its methods would make the stack frames of the recursive writers large, and slow to set up.</remarks>
    internal sealed class Utf8Output : XmlOutput, IDisposable
    {
        /// <summary>How many chars are encoded between two checks for room.</summary>
        private const int Run = 512;

        /// <summary>No number, date or time that comes by its kind is longer.</summary>
        private const int ShortValue = 64;

        private static readonly byte[] XmlDeclaration =
            Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"utf-8\"?>");

        private readonly ByteChunks chunks;
        private byte[] buffer = ByteChunks.Borrow();
        private int position;

        /// <summary>
        /// The position after the last start tag, or -1. A start tag is always ended at once, and is opened again for an
        /// attribute or if the element stays empty.
        /// </summary>
        private int afterStartTag = -1;

        /// <summary>Passes each full buffer on to a stream, or with null, keeps all until the end.</summary>
        internal Utf8Output(Stream target)
        {
            chunks = new ByteChunks(target);
        }

        public void Dispose() => chunks.GiveBack(buffer);

        internal byte[] ToBytes() => chunks.Join(buffer, position);

        internal void DrainTo(Stream target) => chunks.Drain(buffer, position, target);

        /// <summary>Starts a document, for which the first buffer has room.</summary>
        internal void Declaration()
        {
            Buffer.BlockCopy(XmlDeclaration, 0, buffer, position, XmlDeclaration.Length);
            position += XmlDeclaration.Length;
        }

        internal override void StartElement(Tag tag) => afterStartTag = position = Begin(tag, 0);

        internal override void Attribute(Tag tag, string text) => Text(tag, text);

        internal override void Text(string text) => Text(Tag.Content, text);

        internal override void Text(Tag place, string text)
        {
            if (text.Length == 0 || text.Length > Run)
            {
                EmptyOrLongText(place, text);
                return;
            }
            int at = Begin(place, text.Length * Utf8Escaper.MaxBytesPerChar);
            End(place, Utf8Escaper.Write(text, 0, text.Length, SpecialIn(place), buffer, at));
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal override void Integer(Tag place, long value)
        {
            int at = Begin(place, ShortValue);
            End(place, Digits.Write(value, buffer, at));
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal override void Decimal(Tag place, decimal value)
        {
            int at = Begin(place, ShortValue);
            End(place, DecimalType.Write(value, buffer, at));
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal override void Floating(Tag place, double value, bool single)
        {
            int at = Begin(place, ShortValue);
            End(place, ShortestDecimal.Write(value, single, buffer, at));
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal override void Temporal(Tag place, XsTemporal value)
        {
            int at = Begin(place, ShortValue);
            End(place, TemporalFormatter.Write(ref value.Fields, value.Parts, buffer, at));
        }

        /// <summary>An attachment is encoded in runs, so that it never becomes a string and is not searched for escapes.</summary>
        internal override void Binary(Tag place, byte[] value)
        {
            if (value.Length == 0)
            {
                Text(place, "");
                return;
            }
            position = Begin(place, 0);
            for (int start = 0; start < value.Length; start += 3 * Run)
            {
                MakeRoom(4 * Run);
                position += EncodeBase64(value, start, Math.Min(3 * Run, value.Length - start));
            }
            EndLong(place);
        }

        internal override void EndElement(Tag tag)
        {
            MakeRoom(tag.Room);
            if (position == afterStartTag)
            {
                buffer[position - 1] = (byte)'/';
                buffer[position++] = (byte)'>';
            }
            else
            {
                position = tag.CopyAfter(buffer, position);
            }
        }

        internal override void Comment(string text) => Markup("<!--" + text + "-->");

        internal override void Instruction(string target, string data) =>
            Markup("<?" + target + (data.Length == 0 ? "" : " ") + data + "?>");

        private static long SpecialIn(Tag place) => place.IsAttribute ? Utf8Escaper.InAttribute : Utf8Escaper.InText;

        /// <summary>Makes room for a value with its markup, and writes what comes before it.</summary>
        /// <returns>The position of the value.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int Begin(Tag place, int room)
        {
            MakeRoom(room + place.Room);
            return place.CopyBefore(buffer, position - (place.IsAttribute ? 1 : 0));
        }

        /// <summary>Writes what comes after a value that ends at a position.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void End(Tag place, int at)
        {
            position = place.CopyAfter(buffer, at);
            if (place.IsAttribute)
            {
                afterStartTag = position;
            }
        }

        /// <summary>The same for a value that has made its own room.</summary>
        private void EndLong(Tag place)
        {
            MakeRoom(place.Room);
            End(place, position);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private void EmptyOrLongText(Tag place, string text)
        {
            if (text.Length > 0 || place.IsAttribute)
            {
                position = Begin(place, 0);
                Escape(text, SpecialIn(place));
                EndLong(place);
            }
            else if (place != Tag.Content)
            {
                StartElement(place);
                EndElement(place);
            }
        }

        private void Markup(string text)
        {
            position = Begin(Tag.Content, Encoding.UTF8.GetByteCount(text));
            position += Encoding.UTF8.GetBytes(text, 0, text.Length, buffer, position);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void MakeRoom(int room)
        {
            if (room > buffer.Length - position)
            {
                NextBuffer(room);
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private void NextBuffer(int room)
        {
            // The end of a start tag moves to the new buffer, where it can still be changed.
            int moved = position == afterStartTag ? 1 : 0;
            buffer = chunks.Next(buffer, position - moved, room + moved);
            buffer[0] = (byte)'>';
            position = moved;
            afterStartTag = moved > 0 ? moved : -1;
        }

        private int EncodeBase64(byte[] value, int start, int count)
        {
#if NET8_0_OR_GREATER
            Base64.EncodeToUtf8(value.AsSpan(start, count), buffer.AsSpan(position), out _, out int written);
            return written;
#else
            string text = Convert.ToBase64String(value, start, count);
            return Encoding.ASCII.GetBytes(text, 0, text.Length, buffer, position);
#endif
        }

        private void Escape(string text, long special)
        {
            for (int index = 0, end; index < text.Length; index = end)
            {
                end = text.Length - index <= Run ? text.Length
                    : char.IsHighSurrogate(text[index + Run - 1]) ? index + Run - 1
                    : index + Run;
                MakeRoom((end - index) * Utf8Escaper.MaxBytesPerChar);
                position = Utf8Escaper.Write(text, index, end, special, buffer, position);
            }
        }
    }
}
