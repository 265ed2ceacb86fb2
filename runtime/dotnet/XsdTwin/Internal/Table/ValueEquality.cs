namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;

    /// <summary>
    /// Equality by value for generated objects and their members. A cycle throws an exception and does not overflow the
    /// stack.
    /// </summary>
    internal static class ValueEquality
    {
        internal static bool SameMembers(DataObject one, DataObject other)
        {
            if (one == other || one.GetXmlBinding() != other.GetXmlBinding())
            {
                return one == other;
            }
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return Array.TrueForAll(
                one.GetXmlBinding().Layout.Fields, field => Same(field.Normalized(one), field.Normalized(other)));
        }

        internal static bool Same(object one, object other)
        {
            if (one is byte[] bytes)
            {
                return other is byte[] otherBytes && bytes.SequenceEqual(otherBytes);
            }
            if (one is IList list)
            {
                return other is IList otherList && SameEntries(list, otherList);
            }
            if (one is Dictionary<XmlQualifiedName, string> map)
            {
                return other is Dictionary<XmlQualifiedName, string> otherMap
                    && Same(Flat(Dom.Sorted(map)), Flat(Dom.Sorted(otherMap)));
            }
            if (one is XmlElement element)
            {
                return other is XmlElement otherElement && SameElements(element, otherElement);
            }
            return one is DateTimeOffset time
                ? other is DateTimeOffset && time.EqualsExact((DateTimeOffset)other)
                : Equals(one, other);
        }

        private static bool SameEntries(IList left, IList right)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            bool same = left.Count == right.Count;
            for (int i = 0; same && i < left.Count; i++)
            {
                same = Same(left[i], right[i]);
            }
            return same;
        }

        private static bool SameElements(XmlElement one, XmlElement other)
        {
            var lefts = new Queue<object>(new[] { one });
            var rights = new Queue<object>(new[] { other });
            bool same = true;
            while (same && lefts.Count > 0)
            {
                object nextLeft = lefts.Dequeue();
                object nextRight = rights.Dequeue();
                if (nextLeft is XmlElement left && nextRight is XmlElement right)
                {
                    Dom.Content(left).ForEach(lefts.Enqueue);
                    Dom.Content(right).ForEach(rights.Enqueue);
                    same = lefts.Count == rights.Count
                        && left.LocalName == right.LocalName && left.NamespaceURI == right.NamespaceURI
                        && Same(Flat(Dom.Attributes(left)), Flat(Dom.Attributes(right)));
                }
                else
                {
                    same = nextLeft.Equals(nextRight);
                }
            }
            return same;
        }

        private static string[] Flat(List<AttributeText> attributes)
        {
            return attributes.SelectMany(each => new[] { each.Namespace, each.Local, each.Text }).ToArray();
        }
    }
}
