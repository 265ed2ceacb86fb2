namespace XsdTwin.Values
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Internal;

    /// <summary>An enumeration whose values are the constants of an enum.</summary>
    internal sealed class EnumType<T> : SimpleType<T> where T : struct
    {
        private readonly EnumTable table;
        private readonly Func<int, T> fromNumber;
        private readonly Func<T, int> toNumber;

        internal EnumType(EnumTable table, Func<int, T> fromNumber, Func<T, int> toNumber)
        {
            this.table = table;
            this.fromNumber = fromNumber;
            this.toNumber = toNumber;
        }

        internal override bool Collapses => table.Collapses;

        internal override bool CanBeEmpty => table.HasEmpty;

        internal override bool CanBeUnset => true;

        public override T Parse(string text, ParseContext context) => fromNumber(table.Parse(text));

        public override string Format(T value, FormatContext context) => table.Format(toNumber(value));

        internal override T Parse(byte[] text, int start, int end, ParseContext context)
        {
            return fromNumber(table.Parse(text, start, end));
        }

        internal override bool IsUnset(T value) => toNumber(value) == 0;

        internal override IList NewNillableList() => new List<T?>();

        internal override object Accept(IStructVisitor visitor) => visitor.Visit<T>();

        internal override void Write(T value, Tag place, ValueOutput output) =>
            output.Text(place, table.Format(toNumber(value)));
    }
}
