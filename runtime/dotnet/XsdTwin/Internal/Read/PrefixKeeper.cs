namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Values;

    /// <summary>
    /// Notes on an object the declarations that its strings use. The input must be at the start or end tag of the
    /// element that has the string, so that the scope is the right one.
    /// </summary>
    internal static class PrefixKeeper
    {
        /// <summary>For an attribute or simple content that has just been stored.</summary>
        internal static void KeepOwn(XmlInput input, Field field, SimpleType type, DataObject target)
        {
            object value = field.Get(target);
            if (value != null)
            {
                KeepOwn(input, UsedPrefixes.TextOf(type, value), target);
            }
        }

        internal static void KeepOwn(XmlInput input, string text, DataObject target)
        {
            SortedDictionary<string, string> used = PrefixScanner.UsedBy(text, input);
            if (used != null)
            {
                Dom.AddMissing(used, UsedPrefixes.AttachedTo(target).Own);
            }
        }

        /// <summary>
        /// Mixed text waits for the end tag, because the input hands each piece over in the scope of the next child.
        /// </summary>
        internal static void KeepMixed(XmlInput input, Field.Items mixed, DataObject target)
        {
            foreach (Item item in (IList)mixed.Get(target) ?? Array.Empty<Item>())
            {
                if (item.heldValue is string text && mixed.Table.Of(item) == mixed.Table.Text)
                {
                    KeepOwn(input, text, target);
                }
            }
        }

        /// <summary>
        /// For a child of a simple type, which has the given index in its member's list, or 0. The mark may be null.
        /// </summary>
        internal static void KeepChild(
            XmlInput input, Field field, int index, SimpleType type, object value, XsiTypeMark mark, DataObject target)
        {
            if (value == null)
            {
                return;
            }
            string text = UsedPrefixes.TextOf(type, value);
            SortedDictionary<string, string> used = PrefixScanner.UsedBy(text, input);
            if (mark != null)
            {
                used = used ?? Dom.NewDeclarations();
                foreach (AttributeText attribute in Dom.Sorted(mark.Attributes))
                {
                    Dom.AddMissing(PrefixScanner.UsedBy(attribute.Text, input) ?? Dom.NewDeclarations(), used);
                }
            }
            if (used != null && used.Count > 0)
            {
                UsedPrefixes.AttachedTo(target).Children.Add(new UsedPrefixes.Child(field.Name, index, text, used));
            }
        }
    }
}
