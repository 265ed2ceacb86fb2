namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// The namespace declarations that the strings of one object used when it was read, such as those of an XPath. They
    /// are no part of its value. Only the reader changes them, so copies of the object share them.
    /// </summary>
    internal sealed class UsedPrefixes
    {
        /// <summary>
        /// Those of the attributes, the simple content and the mixed text, which all have the scope of one element.
        /// </summary>
        internal readonly SortedDictionary<string, string> Own = Dom.NewDeclarations();

        internal readonly List<Child> Children = new List<Child>();

        /// <summary>Null for an object that has none, as most do.</summary>
        internal static UsedPrefixes Of(DataObject source) => source.rareMarks?.Prefixes;

        /// <summary>Those of an object that is being read, to add to.</summary>
        internal static UsedPrefixes AttachedTo(DataObject target)
        {
            if (Of(target) == null)
            {
                target.rareMarks = Marks.Of(target.ElementName, target.XsiNil, target.XsiTypeMarks, new UsedPrefixes());
            }
            return Of(target);
        }

        /// <summary>Whether a type's values are strings or can be made of them, unlike numbers and dates.</summary>
        internal static bool CanOccurIn(SimpleType type)
        {
            Type values = type.ValueClass;
            return values == typeof(string) || values.IsEnum || values.IsGenericType
                || values.IsSubclassOf(typeof(EnumValue)) || values.IsSubclassOf(typeof(UnionValue));
        }

        /// <summary>
        /// A value as it is written, but with no prefix on a QName, for which the writer chooses its own.
        /// </summary>
        internal static string TextOf(SimpleType type, object value) =>
            value as string ?? type.FormatBoxed(value, LocalNames.Instance);

        /// <summary>The declarations, by prefix, that a child of a simple type used.</summary>
        internal sealed class Child
        {
            internal Child(string member, int index, string text, SortedDictionary<string, string> declarations)
            {
                Member = member;
                Index = index;
                Text = text;
                Declarations = declarations;
            }

            internal string Member { get; }

            /// <summary>The position in the member's list, from 0; 0 where it is no list.</summary>
            internal int Index { get; }

            /// <summary>See <see cref="TextOf"/>.</summary>
            internal string Text { get; }

            internal SortedDictionary<string, string> Declarations { get; }
        }

        private sealed class LocalNames : FormatContext
        {
            internal static readonly LocalNames Instance = new LocalNames();

            public override string Qualify(XmlQualifiedName name) => name.Name;
        }
    }
}
