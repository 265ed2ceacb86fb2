namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Linq;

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
        internal List<KeyValuePair<string, string>> SpendOn(Func<IEnumerable<KeyValuePair<string, string>>> inScope)
        {
            if (balance <= 0)
            {
                return null;
            }
            List<KeyValuePair<string, string>> all = inScope().ToList();
            balance -= all.Sum(each => (long)Markup + each.Key.Length + each.Value.Length);
            return balance < 0 ? null : all;
        }
    }
}
