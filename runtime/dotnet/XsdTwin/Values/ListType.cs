namespace XsdTwin.Values
{
    using global::System.Collections.Generic;
    using global::System.Text;
    using global::XsdTwin.Internal;

    /// <summary>Items with white space between them.</summary>
    internal sealed class ListType<T> : SimpleType<List<T>>
    {
        private readonly SimpleType<T> item;

        internal ListType(SimpleType<T> item)
        {
            this.item = item;
        }

        internal override bool HasNames => item.HasNames;

        public override List<T> Parse(string text, ParseContext context) => ParseEncoded(text, context);

        public override string Format(List<T> value, FormatContext context)
        {
            var text = new StringBuilder();
            foreach (T each in value)
            {
                text.Append(text.Length == 0 ? "" : " ").Append(FormatItem(each, context));
            }
            return text.ToString();
        }

        internal override List<T> Parse(byte[] text, int start, int end, ParseContext context)
        {
            var items = new List<T>();
            int first = start;
            for (int i = start; i <= end; i++)
            {
                if (i == end || Utf8Text.IsSpace(text[i]))
                {
                    if (i > first)
                    {
                        items.Add(item.Parse(text, first, i, context));
                    }
                    first = i + 1;
                }
            }
            return items;
        }

        internal override object Copy(object value) => ((List<T>)value)?.ConvertAll(each => (T)item.Copy(each));

        internal override Spellings Spell(List<T> value, Spellings before, FormatContext context)
        {
            string separator = "";
            foreach (T each in value)
            {
                before = before.Then(separator).Within(SpellingPattern.Word, start => item.Spell(each, start, context));
                separator = " ";
            }
            return before;
        }

        private string FormatItem(T value, FormatContext context)
        {
            if (value == null)
            {
                throw new InvalidValueException(InvalidValueReason.BadValue, "a list item", "null");
            }
            string text = item.Format(value, context);
            return text.Length > 0 && !Chars.HasSpace(text)
                ? text
                : throw ValueProblems.Expected("a list item that is not empty and has no white space", text);
        }
    }
}
