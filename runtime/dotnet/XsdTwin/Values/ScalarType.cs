namespace XsdTwin.Values
{
    using global::XsdTwin.Internal;

    /// <summary>A built-in type whose text is one short word: a number, a date, a duration or a boolean.</summary>
    internal abstract class ScalarType<T> : SimpleType<T>
    {
        private readonly string name;

        protected ScalarType(string name)
        {
            this.name = name;
        }

        public sealed override string BuiltInName => name;

        internal sealed override bool CanBeEmpty => false;

        public sealed override T Parse(string text, ParseContext context) => ParseEncoded(text, context);

        internal sealed override T Parse(byte[] text, int start, int end, ParseContext context)
        {
            bool bare = start < end && text[start] > ' ' && text[end - 1] > ' ';
            return bare && end - start <= context.MaxNumberLength
                ? ParseWord(text, start, end)
                : ParseTrimmed(text, start, end, context.MaxNumberLength);
        }

        /// <summary>Reads text that is not empty and has no white space around it.</summary>
        protected abstract T ParseWord(byte[] text, int start, int end);

        protected InvalidValueException Bad(byte[] text, int start, int end)
        {
            return ValueProblems.Expected("an xs:" + name, Utf8Text.Decode(text, start, end));
        }

        private T ParseTrimmed(byte[] text, int start, int end, int limit)
        {
            while (start < end && Utf8Text.IsSpace(text[start]))
            {
                start++;
            }
            if (start == end)
            {
                throw Bad(text, start, end);
            }
            while (Utf8Text.IsSpace(text[end - 1]))
            {
                end--;
            }
            int length = Utf8Text.CountChars(text, start, end);
            return length <= limit ? ParseWord(text, start, end) : throw ValueProblems.TooLong(name, limit, length);
        }
    }
}
