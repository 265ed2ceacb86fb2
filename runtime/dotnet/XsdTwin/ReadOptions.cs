#pragma warning disable 1591
namespace XsdTwin
{
    using global::System;
    using global::XsdTwin.Internal;

    /// <summary>How an assembler reads. Immutable: each method that changes something returns a copy.</summary>
    public sealed class ReadOptions
    {
        /// <summary>Strict and not validating, with the default limits.</summary>
        public static readonly ReadOptions Strict = new ReadOptions();

        private ReadOptions()
        {
        }

        /// <summary>Who is told of skips; null unless reading is lenient.</summary>
        public Action<Skip> Listener { get; private set; }

        /// <summary>Whether the whole schema is applied.</summary>
        public bool IsValidating { get; private set; }

        /// <summary>How deep elements may nest.</summary>
        public int MaxDepth { get; private set; } = 500;

        /// <summary>
        /// How large a document may be, counted as UTF-8. In streaming it holds for each child, and for the rest.
        /// </summary>
        public long MaxDocumentSize { get; private set; } = 128L << 20;

        /// <summary>How many attributes and namespace declarations one element may have.</summary>
        public int MaxAttributes { get; private set; } = 10000;

        /// <summary>How long a number, date or duration may be.</summary>
        public int MaxNumberLength { get; private set; } = 4096;

        /// <summary>Whether a DOCTYPE is an error.</summary>
        public bool RefusesDoctype { get; private set; }

        /// <summary>
        /// Skips unknown content and tells the listener of each skip, on the thread that reads. Ends validation.
        /// </summary>
        public ReadOptions Lenient(Action<Skip> listener) => WithMode(Arguments.NotNull(listener, nameof(listener)));

        /// <summary>
        /// Also applies the whole schema: facets, order, occurrence bounds and identity constraints. Ends leniency.
        /// </summary>
        public ReadOptions Validating() => WithMode(null);

        /// <summary>Changes <see cref="MaxDepth"/>.</summary>
        public ReadOptions WithMaxDepth(int levels) =>
            With(copy => copy.MaxDepth = (int)Arguments.Limit(levels, nameof(levels)));

        /// <summary>Changes <see cref="MaxDocumentSize"/>.</summary>
        public ReadOptions WithMaxDocumentSize(long bytes) =>
            With(copy => copy.MaxDocumentSize = Arguments.Limit(bytes, nameof(bytes)));

        /// <summary>Changes <see cref="MaxAttributes"/>.</summary>
        public ReadOptions WithMaxAttributes(int count) =>
            With(copy => copy.MaxAttributes = (int)Arguments.Limit(count, nameof(count)));

        /// <summary>Changes <see cref="MaxNumberLength"/>.</summary>
        public ReadOptions WithMaxNumberLength(int characters)
        {
            return With(copy => copy.MaxNumberLength = (int)Arguments.Limit(characters, nameof(characters)));
        }

        /// <summary>Refuses a document that has a DOCTYPE, before any of that is read.</summary>
        public ReadOptions WithoutDoctype() => With(copy => copy.RefusesDoctype = true);

        private ReadOptions WithMode(Action<Skip> listener)
        {
            return With(copy =>
            {
                copy.Listener = listener;
                copy.IsValidating = listener == null;
            });
        }

        private ReadOptions With(Action<ReadOptions> change)
        {
            var copy = (ReadOptions)MemberwiseClone();
            change(copy);
            return copy;
        }
    }
}
