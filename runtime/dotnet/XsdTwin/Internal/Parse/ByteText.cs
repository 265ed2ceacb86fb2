namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>Text in UTF-8 that is put together from pieces.</summary>
    internal sealed class ByteText
    {
        private static readonly byte[] None = new byte[Words.Slack];

        internal byte[] Bytes = None;
        internal int Length;

        private readonly InputBuffer input;

        internal ByteText(InputBuffer input)
        {
            this.input = input;
        }

        /// <summary>Adds a range of the input.</summary>
        internal void AddInput(int start, int end)
        {
            MakeRoom(end - start);
            Buffer.BlockCopy(input.Bytes, start, Bytes, Length, end - start);
            Length += end - start;
        }

        internal void Add(int character)
        {
            MakeRoom(4);
            if (character < 0x80)
            {
                Bytes[Length++] = (byte)character;
                return;
            }
            int more = Utf8Scan.Length(character) - 1;
            Bytes[Length++] = (byte)((0xFF80 >> more & 0xFF) | character >> 6 * more);
            while (--more >= 0)
            {
                Bytes[Length++] = (byte)(0x80 | ((character >> 6 * more) & 0x3F));
            }
        }

        internal bool IsBlank()
        {
            for (int i = 0; i < Length; i++)
            {
                if (!XmlChars.IsSpace(Bytes[i]))
                {
                    return false;
                }
            }
            return true;
        }

        /// <summary>The text, then the slack in zeros.</summary>
        internal byte[] Copy()
        {
            var copy = new byte[Length + Words.Slack];
            Buffer.BlockCopy(Bytes, 0, copy, 0, Length);
            return copy;
        }

        private void MakeRoom(int count)
        {
            if (count > Bytes.Length - Words.Slack - Length)
            {
                Bytes = input.Grown(Bytes, (long)Length + count);
            }
        }
    }
}
