namespace XsdTwin.Values
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::XsdTwin.Internal;

    /// <summary>
    /// A date, time or duration as a type of .NET. It refuses a value that the type cannot hold exactly.
    /// </summary>
    internal sealed class PlatformType<T, TExact> : SimpleType<T> where T : struct, IFormattable
    {
        private readonly SimpleType<TExact> exact;
        private readonly string expectation;
        private readonly Func<TExact, T> toPlatform;
        private readonly Func<T, TExact> toExact;

        internal PlatformType(
            SimpleType<TExact> exact, string expectation, Func<TExact, T> toPlatform, Func<T, TExact> toExact)
        {
            this.exact = exact;
            this.expectation = expectation;
            this.toPlatform = toPlatform;
            this.toExact = toExact;
        }

        public override string BuiltInName => exact.BuiltInName;

        internal override bool CanBeEmpty => false;

        public override T Parse(string text, ParseContext context) => ParseEncoded(text, context);

        public override string Format(T value, FormatContext context) => exact.Format(Checked(value), context);

        internal override T Parse(byte[] text, int start, int end, ParseContext context)
        {
            TExact value = exact.Parse(text, start, end, context);
            T converted;
            try
            {
                converted = toPlatform(value);
            }
            catch (Exception e) when (e is OverflowException || e is InvalidOperationException)
            {
                throw Inexact(text, start, end);
            }
            return toExact(converted).Equals(value) ? converted : throw Inexact(text, start, end);
        }

        internal override IList NewNillableList() => new List<T?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<T>();

        internal override void Write(T value, Tag place, ValueOutput output) =>
            exact.Write(Checked(value), place, output);

        internal override Spellings Spell(T value, Spellings before, FormatContext context)
        {
            return exact.Spell(Checked(value), before, context);
        }

        private InvalidValueException Inexact(byte[] text, int start, int end) =>
            ValueProblems.Expected(expectation, Chars.Collapse(Utf8Text.Decode(text, start, end)));

        private TExact Checked(T value)
        {
            try
            {
                return toExact(value);
            }
            catch (ArgumentOutOfRangeException)
            {
                throw ValueProblems.Expected(
                    "an xs:" + BuiltInName, value.ToString(null, CultureInfo.InvariantCulture));
            }
        }
    }
}
