#pragma warning disable 1591
namespace XsdTwin
{
    using global::System.Collections.Generic;
    using global::System.Collections.ObjectModel;
    using global::System.Linq;
    using global::System.Xml;
    using global::XsdTwin.Internal;

    /// <summary>
    /// An <c>xsi:type</c> on an element whose declared type is simple, for which the value itself has no place. It is
    /// written again, with its text and attributes, for as long as the element's value is the one that the text stands
    /// for.
    /// </summary>
    public sealed class XsiTypeMark
    {
        /// <summary>Copies the attributes.</summary>
        public XsiTypeMark(
            string member, int index, XmlQualifiedName type, string text, IReadOnlyDictionary<XmlQualifiedName,
                string> attributes)
        {
            Member = Arguments.NotNull(member, nameof(member));
            Index = index;
            Type = Arguments.NotNull(type, nameof(type));
            Text = text;
            Attributes = new ReadOnlyDictionary<XmlQualifiedName, string>(
                AttributeMap.CopyOf(Arguments.NotNull(attributes, nameof(attributes))));
        }

        /// <summary>The property's name; empty for a root.</summary>
        public string Member { get; }

        /// <summary>The position in the member's list, from 0; 0 where it is no list.</summary>
        public int Index { get; }

        /// <summary>What <c>xsi:type</c> names.</summary>
        public XmlQualifiedName Type { get; }

        /// <summary>The element's text as it was read; null if it was nil.</summary>
        public string Text { get; }

        /// <summary>Those that the named type adds, and the namespace declarations that the texts rely on.</summary>
        public IReadOnlyDictionary<XmlQualifiedName, string> Attributes { get; }

        public override bool Equals(object obj)
        {
            return obj is XsiTypeMark that
                && Member == that.Member && Index == that.Index && Type == that.Type && Text == that.Text
                && Attributes.Count == that.Attributes.Count && Attributes.All(that.Attributes.Contains);
        }

        public override int GetHashCode() => Member.GetHashCode() ^ Index ^ Type.GetHashCode();
    }
}
