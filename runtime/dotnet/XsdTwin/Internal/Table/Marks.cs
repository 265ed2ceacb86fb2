namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Xml;

    /// <summary>
    /// The element name, nil flag, <c>xsi:type</c> marks and used prefixes of a generated object. Few objects have any.
    /// Immutable.
    /// </summary>
    internal sealed class Marks
    {
        internal XmlQualifiedName ElementName { get; private set; }

        internal bool Nil { get; private set; }

        internal IReadOnlyList<XsiTypeMark> Types { get; private set; }

        internal UsedPrefixes Prefixes { get; private set; }

        /// <summary>Returns null if all have their default values.</summary>
        internal static Marks Of(
            XmlQualifiedName elementName, bool nil, IReadOnlyList<XsiTypeMark> types, UsedPrefixes prefixes)
        {
            return elementName == null && !nil && types.Count == 0 && prefixes == null
                ? null
                : new Marks { ElementName = elementName, Nil = nil, Types = types, Prefixes = prefixes };
        }

        /// <summary>The prefixes are not compared.</summary>
        internal static bool Same(Marks one, Marks other)
        {
            return one == null || other == null
                ? one == other || (one ?? other).HasOnlyPrefixes()
                : one.ElementName == other.ElementName && one.Nil == other.Nil && one.Types.SequenceEqual(other.Types);
        }

        private bool HasOnlyPrefixes() => ElementName == null && !Nil && Types.Count == 0;
    }
}
