namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>What is to become of the text before the next tag.</summary>
    internal enum TextUse
    {
        /// <summary>None is expected, and white space is dropped.</summary>
        None,

        String,

        /// <summary>It is parsed, so it needs no string.</summary>
        Characters
    }

    /// <summary>Text that was read and not yet taken: one string as the reader made it, or else characters.</summary>
    internal struct TextBuffer
    {
        internal int Length;

        private string whole;
        private char[] characters;

        internal void Add(string text)
        {
            if (Length == 0)
            {
                whole = text;
            }
            else
            {
                Reserve(text.Length);
                text.CopyTo(0, characters, Length, text.Length);
            }
            Length += text.Length;
        }

        /// <summary>Adds the value of the reader's node. The reader must be one that fills a chunk if it can.</summary>
        internal void Add(XmlReader reader)
        {
            // The last place stays empty where a surrogate pair does not fit.
            do
            {
                Reserve(32);
                Length += reader.ReadValueChunk(characters, Length, characters.Length - Length);
            }
            while (Length >= characters.Length - 1);
        }

        /// <summary>Forgets what was added since it had an earlier length.</summary>
        internal void CutTo(int length)
        {
            Length = length;
            if (length == 0)
            {
                whole = null;
            }
        }

        internal string Take()
        {
            string text = Length == 0 ? "" : whole ?? new string(characters, 0, Length);
            Length = 0;
            whole = null;
            return text;
        }

        internal object Take(SimpleType type, ParseContext context) => type.ParseBoxed(Take(), context);

        /// <summary>Has the text as characters, with room for so many more.</summary>
        private void Reserve(int room)
        {
            if (characters == null || characters.Length - Length < room)
            {
                Array.Resize(ref characters, (int)Math.Min(Math.Max(64, 2L * Length + room), 0x7FEFFFFF));
            }
            if (whole != null)
            {
                whole.CopyTo(0, characters, 0, Length);
                whole = null;
            }
        }
    }
}
