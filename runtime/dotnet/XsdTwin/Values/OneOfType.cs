namespace XsdTwin.Values
{
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Internal;

    /// <summary>An enumeration of numbers.</summary>
    internal sealed class OneOfType<T> : SimpleType<T>
    {
        private readonly SimpleType<T> baseType;
        private readonly string[] allowed;
        private readonly HashSet<T> known = new HashSet<T>();

        internal OneOfType(SimpleType<T> baseType, string[] allowed)
        {
            this.baseType = baseType;
            this.allowed = allowed;
            foreach (string text in allowed)
            {
                try
                {
                    known.Add(baseType.Constant(text));
                }
                catch (InvalidValueException)
                {
                    // An allowed value that the base type cannot hold needs no entry: the base type refuses it first.
                }
            }
        }

        internal override bool CanBeEmpty => false;

        public override T Parse(string text, ParseContext context)
        {
            T value = baseType.Parse(text, context);
            return known.Contains(value) ? value : throw ValueProblems.NotOneOf(allowed, Chars.Collapse(text));
        }

        public override string Format(T value, FormatContext context)
        {
            string text = baseType.Format(value, context);
            return known.Contains(value) ? text : throw ValueProblems.NotOneOf(allowed, text);
        }

        internal override T Parse(byte[] text, int start, int end, ParseContext context)
        {
            T value = baseType.Parse(text, start, end, context);
            return known.Contains(value)
                ? value
                : throw ValueProblems.NotOneOf(allowed, Chars.Collapse(Utf8Text.Decode(text, start, end)));
        }

        internal override void Write(T value, Tag place, ValueOutput output) =>
            baseType.Write(
                known.Contains(value) ? value : throw ValueProblems.NotOneOf(allowed, baseType.Format(value, output.Context)),
                place, output);

        internal override IList NewNillableList() => baseType.NewNillableList();

        internal override object Accept(IStructVisitor visitor) => baseType.Accept(visitor);

        internal override Spellings Spell(T value, Spellings before, FormatContext context) =>
            baseType.Spell(value, before, context);
    }
}
