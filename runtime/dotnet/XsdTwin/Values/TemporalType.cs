namespace XsdTwin.Values
{
    using global::System;
    using global::XsdTwin.Internal;

    /// <summary>The eight date and time types.</summary>
    internal sealed class TemporalType<T> : ScalarType<T> where T : XsTemporal
    {
        private readonly TemporalParts parts;
        private readonly Func<TemporalFields, T> create;

        internal TemporalType(string name, TemporalParts parts, Func<TemporalFields, T> create) : base(name)
        {
            this.parts = parts;
            this.create = create;
        }

        public override string Format(T value, FormatContext context) => value.ToString();

        internal override void Write(T value, Tag place, ValueOutput output)
        {
            if (value.Fields.LongYear == null && value.Fields.FinerDigits == null)
            {
                output.Temporal(place, value);
            }
            else
            {
                base.Write(value, place, output);
            }
        }

        internal override Spellings Spell(T value, Spellings before, FormatContext context)
        {
            TemporalFields local = value.Fields.WithOffset(null);
            string fields = TemporalFormatter.Format(ref local, parts);
            string offset = value.ToString().Substring(fields.Length);
            Spellings after;
            if ((parts & TemporalParts.Time) != 0)
            {
                after = fields.IndexOf('.') >= 0 ? before.Then(fields).Zeros() : before.Then(fields).ZeroFraction();
            }
            else
            {
                after = parts == TemporalParts.Month ? before.Then(fields, fields + "--") : before.Then(fields);
            }
            return offset == "Z" ? after.Then("Z", "+00:00", "-00:00") : after.Then(offset);
        }

        protected override T ParseWord(byte[] text, int start, int end)
        {
            return TemporalParser.TryParse(text, start, end, parts, out TemporalFields fields)
                ? create(fields)
                : throw Bad(text, start, end);
        }
    }
}
