namespace XsdTwin.Internal
{
    using global::System;
    using global::System.IO;
    using global::System.Runtime.CompilerServices;
    using global::System.Text;
    using global::XsdTwin.Values;

    /// <summary>Writes UTF-8. It must be disposed of, to hand its buffer on to the thread's next document.</summary>
    internal sealed class Utf8Output : XmlOutput, IDisposable
    {
        /// <summary>How many chars are encoded between two checks for room.</summary>
        private const int Run = 512;

        /// <summary>The length of the longest escape, which is that of a quotation mark.</summary>
        private const int MaxBytesPerChar = 6;

        /// <summary>
        /// One bit for each character below 64 that is not copied as it is. None above that needs an escape.
        /// </summary>
        private const long SpecialInText =
            (0xFFFFFFFFL & ~(1L << '\t' | 1L << '\n')) | 1L << '<' | 1L << '>' | 1L << '&';

        private const long SpecialInAttribute = SpecialInText | 1L << '\t' | 1L << '\n' | 1L << '"';

        private readonly ByteChunks chunks;
        private byte[] buffer = ByteChunks.Borrow();
        private int position;
        private bool inStartTag;

        /// <summary>Passes each full buffer on to a stream, or with null, keeps all until the end.</summary>
        internal Utf8Output(Stream target)
        {
            chunks = new ByteChunks(target);
        }

        public void Dispose() => ByteChunks.GiveBack(buffer);

        internal byte[] ToBytes() => chunks.Join(buffer, position);

        internal void DrainTo(Stream target) => chunks.Drain(buffer, position, target);

        internal void Declaration() => Ascii("<?xml version=\"1.0\" encoding=\"utf-8\"?>");

        internal override void StartElement(Tag tag)
        {
            MakeRoom(tag.Bytes.Length + 2);
            EndStartTag();
            Put('<');
            Put(tag.Bytes);
            inStartTag = true;
        }

        internal override void Namespace(string prefix, string uri)
        {
            Ascii(prefix.Length == 0 ? " xmlns" : " xmlns:");
            Escape(prefix, 0);
            Ascii("=\"");
            Escape(uri, SpecialInAttribute);
            Ascii("\"");
        }

        internal override void Attribute(Tag tag, string text)
        {
            StartAttribute(tag);
            Escape(text, SpecialInAttribute);
            MakeRoom(1);
            Put('"');
        }

        internal override void Attribute(Tag tag, SimpleType type, object value, FormatContext context)
        {
            if (!type.IsText)
            {
                int start = StartAttribute(tag);
                position = type.FormatAsciiBoxed(value, buffer, position);
                if (position >= 0)
                {
                    Put('"');
                    return;
                }
                position = start;
            }
            Attribute(tag, type.FormatBoxed(value, context));
        }

        internal override void Text(string text)
        {
            if (text.Length > 0)
            {
                MakeRoom(1);
                EndStartTag();
                Escape(text, SpecialInText);
            }
        }

        internal override void Value(SimpleType type, object value, FormatContext context)
        {
            if (type.IsText)
            {
                Text((string)value);
                return;
            }
            MakeRoom(1 + SimpleType.MaxAsciiLength);
            if (type is Base64Type && ((byte[])value).Length > 0)
            {
                EndStartTag();
                Base64((byte[])value);
                return;
            }
            int end = type.FormatAsciiBoxed(value, buffer, position + 1);
            if (end < 0)
            {
                Text(type.FormatBoxed(value, context));
            }
            else
            {
                EndStartTag();
                position = end;
            }
        }

        internal override void EndElement(Tag tag)
        {
            MakeRoom(tag.Bytes.Length + 3);
            if (inStartTag)
            {
                Put('/');
                inStartTag = false;
            }
            else
            {
                Put('<');
                Put('/');
                Put(tag.Bytes);
            }
            Put('>');
        }

        internal override void Comment(string text) => Markup("<!--" + text + "-->");

        internal override void Instruction(string target, string data) =>
            Markup("<?" + target + (data.Length == 0 ? "" : " ") + data + "?>");

        private void Markup(string text)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            MakeRoom(bytes.Length + 1);
            EndStartTag();
            Put(bytes);
        }

        private static string EscapeOf(int c)
        {
            switch (c)
            {
                case '<':
                    return "&lt;";
                case '>':
                    return "&gt;";
                case '&':
                    return "&amp;";
                case '"':
                    return "&quot;";
                default:
                    return c == '\t' ? "&#x9;" : c == '\n' ? "&#xA;" : "&#xD;";
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void MakeRoom(int room)
        {
            if (room > buffer.Length - position)
            {
                buffer = chunks.Next(buffer, position, room);
                position = 0;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Put(char ascii) => buffer[position++] = (byte)ascii;

        private void Put(byte[] bytes)
        {
            byte[] target = buffer;
            int at = position;
            foreach (byte each in bytes)
            {
                target[at++] = each;
            }
            position = at;
        }

        /// <summary>An attachment is encoded in runs, so that it never becomes a string and is not searched for escapes.</summary>
        private void Base64(byte[] value)
        {
            var text = new char[Math.Min(4 * Run, 4 * (value.Length / 3 + 1))];
            for (int start = 0; start < value.Length; start += 3 * Run)
            {
                int count = Convert.ToBase64CharArray(value, start, Math.Min(3 * Run, value.Length - start), text, 0);
                MakeRoom(count);
                position += Encoding.ASCII.GetBytes(text, 0, count, buffer, position);
            }
        }

        private void Ascii(string text)
        {
            MakeRoom(text.Length);
            position = Chars.Copy(text, buffer, position);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void EndStartTag()
        {
            if (inStartTag)
            {
                Put('>');
                inStartTag = false;
            }
        }

        private int StartAttribute(Tag tag)
        {
            MakeRoom(tag.Bytes.Length + 4 + SimpleType.MaxAsciiLength);
            int start = position;
            Put(' ');
            Put(tag.Bytes);
            Put('=');
            Put('"');
            return start;
        }

        private void Escape(string text, long special)
        {
            int index = 0;
            while (index < text.Length)
            {
                int end = text.Length - index > Run ? index + Run : text.Length;
                MakeRoom((end - index) * MaxBytesPerChar);
                while (index < end)
                {
                    index = CopyPlain(text, index, end, special);
                    if (index < end)
                    {
                        index += Encode(text, index);
                    }
                }
            }
        }

        private int CopyPlain(string text, int index, int end, long special)
        {
            byte[] bytes = buffer;
            int at = position;
            for (; index < end; index++)
            {
                int c = text[index];
                if (c >= 0x80 || (c < 64 && (special >> c & 1) != 0))
                {
                    break;
                }
                bytes[at++] = (byte)c;
            }
            position = at;
            return index;
        }

        /// <summary>Writes a character that is not plain, and returns how many chars it has.</summary>
        private int Encode(string text, int index)
        {
            int length = CheckedLength(text, index);
            int c = length == 1 ? text[index] : char.ConvertToUtf32(text[index], text[index + 1]);
            if (c < 0x80)
            {
                position = Chars.Copy(EscapeOf(c), buffer, position);
                return length;
            }
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            buffer[position++] = (byte)((0xFF80 >> following | c >> (6 * following)) & 0xFF);
            for (int i = following - 1; i >= 0; i--)
            {
                buffer[position++] = (byte)(0x80 | (c >> (6 * i) & 0x3F));
            }
            return length;
        }
    }
}
