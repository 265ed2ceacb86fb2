namespace XsdTwin.Values
{
    using global::System.Collections;
    using global::System.Linq;

    /// <summary>
    /// A type whose pattern facets decide how its values are spelled: 501 is written 00501 under <c>[0-9]{5}</c>.
    /// </summary>
    internal sealed class SpelledType<T> : SimpleType<T>
    {
        private readonly SimpleType<T> baseType;
        private readonly string[] patterns;
        private readonly SpellingPattern pattern;

        internal SpelledType(SimpleType<T> baseType, string[] patterns)
        {
            this.baseType = baseType;
            this.patterns = patterns;
            pattern = new SpellingPattern(patterns);
        }

        internal override bool Collapses => baseType.Collapses;

        internal override bool HasNames => baseType.HasNames;

        internal override bool CanBeEmpty => baseType.CanBeEmpty;

        internal override bool CanBeUnset => baseType.CanBeUnset;

        public override T Parse(string text, ParseContext context) => baseType.Parse(text, context);

        public override string Format(T value, FormatContext context)
        {
            string usual = baseType.Format(value, context);
            // The patterns cover ASCII only, and the prefix of a QName depends on the document, so such values keep
            // their usual form.
            if (baseType.HasNames || pattern.Start.After(usual).Accepts || usual.Any(c => c > 0x7F))
            {
                return usual;
            }
            return baseType.Spell(value, Spellings.Start(pattern), context).First()
                ?? throw ValueProblems.Expected(
                    "a value that can be spelled to match the pattern " + string.Join(" and ", patterns), usual);
        }

        internal override T Parse(byte[] text, int start, int end, ParseContext context)
        {
            return baseType.Parse(text, start, end, context);
        }

        internal override bool IsUnset(T value) => baseType.IsUnset(value);

        internal override object Copy(object value) => baseType.Copy(value);

        internal override IList NewNillableList() => baseType.NewNillableList();

        internal override object Accept(IStructVisitor visitor) => baseType.Accept(visitor);

        internal override Spellings Spell(T value, Spellings before, FormatContext context)
        {
            return before.Then(Format(value, context))
                .Or(before.Within(pattern, start => baseType.Spell(value, start, context)));
        }
    }
}
