namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::XsdTwin.Values;

    /// <summary>Writes values that were read with an <c>xsi:type</c>, or that use a prefix.</summary>
    internal sealed class MarkedValues
    {
        private readonly Dictionary<string, XsiTypeMark> marks = new Dictionary<string, XsiTypeMark>();

        private readonly Dictionary<string, UsedPrefixes.Child> prefixesByPlace =
            new Dictionary<string, UsedPrefixes.Child>();

        private readonly SortedDictionary<string, UsedPrefixes.Child> prefixesByText =
            new SortedDictionary<string, UsedPrefixes.Child>(StringComparer.Ordinal);

        private MarkedValues(IEnumerable<XsiTypeMark> types, IEnumerable<UsedPrefixes.Child> prefixes)
        {
            foreach (XsiTypeMark mark in types)
            {
                marks[Place(mark.Member, mark.Index)] = mark;
            }
            foreach (UsedPrefixes.Child child in prefixes)
            {
                prefixesByPlace[Place(child.Member, child.Index)] = child;
                if (!prefixesByText.ContainsKey(child.Text))
                {
                    prefixesByText[child.Text] = child;
                }
            }
        }

        /// <summary>Null if none of the object's children is marked.</summary>
        internal static MarkedValues Of(DataObject source)
        {
            IReadOnlyList<UsedPrefixes.Child> prefixes = UsedPrefixes.Of(source)?.Children;
            prefixes = prefixes ?? Array.Empty<UsedPrefixes.Child>();
            IReadOnlyList<XsiTypeMark> types = source.XsiTypeMarks;
            return types.Count == 0 && prefixes.Count == 0 ? null : new MarkedValues(types, prefixes);
        }

        /// <summary>Whether the mark's text still parses to the element's current value.</summary>
        internal static bool Fits(XsiTypeMark mark, Declaration.Simple element, object value)
        {
            if (mark.Text == null || value == null)
            {
                return mark.Text == null && value == null && element.Nillable;
            }
            try
            {
                return ValueEquality.Same(value, element.OfSubtype(mark.Text, new MarkScope(mark)));
            }
            catch (InvalidValueException)
            {
                return false;
            }
        }

        internal static void Write(
            TagWriter tags, Declaration.Simple element, XsiTypeMark mark, SortedDictionary<string, string> used)
        {
            NamespaceScope outer = tags.Scope;
            Tag tag = AttributeWriter.Open(tags, element.Name, mark.Type, mark.Attributes, used);
            if (mark.Text == null)
            {
                tags.Attribute(XmlName.XsiNil, "true");
            }
            AttributeWriter.WriteOthers(tags, mark.Attributes, null);
            tags.Output.Text(mark.Text ?? "");
            tags.Close(tag, outer);
        }

        internal XsiTypeMark At(Field field, long index) =>
            marks.TryGetValue(Place(field.Name, index), out XsiTypeMark mark) ? mark : null;

        /// <summary>
        /// The declarations that a value needs, or null. One that has moved since it was read is found by its text, and
        /// one that has changed keeps those of its place that it still uses.
        /// </summary>
        internal SortedDictionary<string, string> PrefixesAt(Field field, long index, Declaration element, object value)
        {
            if (prefixesByPlace.Count == 0 || value == null || !(element is Declaration.Simple simple))
            {
                return null;
            }
            string text = UsedPrefixes.TextOf(simple.Type, value);
            prefixesByPlace.TryGetValue(Place(field.Name, index), out UsedPrefixes.Child here);
            if (here != null && here.Text == text)
            {
                return here.Declarations;
            }
            return prefixesByText.TryGetValue(text, out UsedPrefixes.Child moved) ? moved.Declarations
                : here == null ? null
                : StillUsed(here.Declarations, text);
        }

        private static SortedDictionary<string, string> StillUsed(SortedDictionary<string, string> former, string text)
        {
            SortedDictionary<string, string> declarations = Dom.NewDeclarations();
            foreach (KeyValuePair<string, string> declaration in former)
            {
                if (text.Contains(declaration.Key + ":"))
                {
                    declarations.Add(declaration.Key, declaration.Value);
                }
            }
            return declarations;
        }

        private static string Place(string member, long index) => member + " " + Digits.Text(index);

        private sealed class MarkScope : ParseContext
        {
            private readonly XsiTypeMark mark;

            internal MarkScope(XsiTypeMark mark)
            {
                this.mark = mark;
            }

            public override string NamespaceOf(string prefix)
            {
                return mark.Attributes.TryGetValue(Dom.DeclarationKey(prefix), out string uri)
                    ? uri
                    : base.NamespaceOf(prefix);
            }
        }
    }
}
