namespace XsdTwin.Internal
{
    using global::XsdTwin.Values;

    /// <summary>Parses a text that is about to be written, as a reader would at that place.</summary>
    internal sealed class ReadBack : ParseContext
    {
        private readonly NamespaceScope scope;

        internal ReadBack(NamespaceScope scope, int maxNumberLength)
        {
            this.scope = scope;
            MaxNumberLength = maxNumberLength;
        }

        public override string NamespaceOf(string prefix) => scope.UriOf(prefix);

        /// <summary>Throws if the text has too long a number, date or duration.</summary>
        internal void CheckLength(SimpleType type, string text)
        {
            try
            {
                type.ParseBoxed(text, this);
            }
            catch (InvalidValueException e) when (e.Reason != InvalidValueReason.TooLong)
            {
                // The type has accepted the value in spelling it.
            }
        }
    }
}
