namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;

    /// <summary>
    /// Decides whether a wildcard's element gets all the namespace declarations in its scope. In an ordinary document
    /// each does. Many declarations times many elements would be too much, so what is repeated may exceed the content of
    /// the elements by only a fixed number of characters.
    /// </summary>
    internal sealed class DeclarationBudget
    {
        private const int Start = 8192;

        /// <summary>The length of a declaration with no prefix or namespace in it.</summary>
        private const int Markup = 10;

        private long balance = Start;

        /// <summary>Counts characters of content.</summary>
        internal void Earn(int characters) => balance += characters;

        /// <summary>
        /// The declarations if they fit, or else null. Listing them takes time, so they are charged for even then.
        /// </summary>
        internal Dictionary<string, string> SpendOn(Bindings inScope)
        {
            if (balance <= 0)
            {
                return null;
            }
            Dictionary<string, string> all = inScope.All();
            balance -= inScope.Size - all.Count;
            foreach (KeyValuePair<string, string> each in all)
            {
                balance -= Markup + each.Key.Length + each.Value.Length;
            }
            return balance < 0 ? null : all;
        }
    }
}
