namespace XsdTwin.Values
{
    using global::System;
    using global::XsdTwin.Internal;

    /// <summary>
    /// Takes values by their kind, so that it can encode them as it likes. A kind whose method it does not override
    /// comes as text. A value's place is an attribute of the open element, a child that has nothing but the value, or
    /// <see cref="Tag.Content"/>.
    /// </summary>
    internal abstract class ValueOutput
    {
        /// <summary>What types use to spell a value as text. It may declare a namespace on the open start tag.</summary>
        internal FormatContext Context = FormatContext.Detached;

        internal abstract void Text(Tag place, string text);

        internal virtual void Boolean(Tag place, bool value) => Text(place, value ? "true" : "false");

        internal virtual void Integer(Tag place, long value) => Text(place, Digits.Text(value));

        internal virtual void Decimal(Tag place, decimal value) => Text(place, Xs.Decimal.Format(value, Context));

        internal virtual void Floating(Tag place, double value, bool single) =>
            Text(place, ShortestDecimal.Format(value, single));

        /// <summary>A date or time whose year and fraction have at most nine digits each.</summary>
        internal virtual void Temporal(Tag place, XsTemporal value) => Text(place, value.ToString());

        /// <summary>A value of <c>xs:base64Binary</c>.</summary>
        internal virtual void Binary(Tag place, byte[] value) => Text(place, Convert.ToBase64String(value));
    }
}
