namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;

    /// <summary>
    /// One name that the children of a type may have, with all that the reader needs for it. A member that takes names
    /// which are not known beforehand ends with a matcher that has no name.
    /// </summary>
    internal sealed class ChildMatcher
    {
        internal readonly Field Field;

        /// <summary>The place of the field among the type's children.</summary>
        internal readonly int Child;

        /// <summary>The index of the field's first matcher, and the one after its last.</summary>
        internal readonly int First;

        internal readonly int Next;

        internal readonly XmlName Name;

        /// <summary>The item that has the name, in an ordered list.</summary>
        internal readonly Alternative Alternative;

        /// <summary>The declaration that has the name, if it is of a complex type.</summary>
        internal readonly Declaration.Complex Complex;

        /// <summary>False unless the member holds one element, which has no default and may be just a value.</summary>
        internal readonly bool MayBeValue;

        private ChildMatcher(Field field, int child, int first, int count, Declaration element, Alternative item)
        {
            Field = field;
            Child = child;
            First = first;
            Next = first + count;
            Name = element?.Name;
            Alternative = item;
            Complex = element as Declaration.Complex;
            MayBeValue = field.Max == 1 && (Complex != null || element is Declaration.Simple) && element.DefaultText == null;
        }

        internal static ChildMatcher[] Of(Field[] children)
        {
            var all = new List<ChildMatcher>();
            for (int child = 0; child < children.Length; child++)
            {
                Field field = children[child];
                int first = all.Count;
                if (field is Field.Items items)
                {
                    List<Alternative> named = items.Table.FixedNames();
                    int count = named.Count + (named.Count == 0 || items.Table.IsOpen ? 1 : 0);
                    for (int i = 0; i < count; i++)
                    {
                        Alternative item = i < named.Count ? named[i] : null;
                        all.Add(new ChildMatcher(field, child, first, count, item?.Element, item));
                    }
                }
                else
                {
                    Declaration element = field is Field.Child one && !one.Element.IsSubstitutable ? one.Element : null;
                    all.Add(new ChildMatcher(field, child, first, 1, element, null));
                }
            }
            return all.ToArray();
        }

        /// <summary>For a member whose element is found by its name as strings.</summary>
        internal static ChildMatcher Of(Field field) => new ChildMatcher(field, 0, 0, 1, null, null);
    }
}
