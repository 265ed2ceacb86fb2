namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;

    /// <summary>What the internal subset declares, as far as it changes the values of a document.</summary>
    internal sealed class Doctype
    {
        internal readonly Dictionary<string, Entity> Entities = new Dictionary<string, Entity>();
        internal readonly Dictionary<string, Entity> ParameterEntities = new Dictionary<string, Entity>();

        /// <summary>By the name of the element as it is written.</summary>
        internal readonly Dictionary<string, AttributeList> AttributeLists = new Dictionary<string, AttributeList>();

        /// <summary>Whether there are external declarations, which are never read.</summary>
        internal bool IsIncomplete;

        /// <summary>
        /// Whether an entity that is not declared only makes the document invalid (4.1, "Entity Declared").
        /// </summary>
        internal bool MayOmitEntities;

        /// <summary>
        /// Whether a reference to such an entity then stands for nothing. An assembler loses no text that way.
        /// </summary>
        internal bool SkipsOmitted;

        /// <summary>
        /// In a document that stands alone, the entities that only a parameter entity declares, and so only it may use.
        /// </summary>
        internal readonly HashSet<string> Indirect = new HashSet<string>();

        /// <summary>The default that is being read, if any.</summary>
        internal RawAttribute PendingDefault;

        /// <summary>The declared attributes of one element.</summary>
        internal sealed class AttributeList
        {
            /// <summary>By name as it is written: whether the type is one whose spaces are collapsed (3.3.3).</summary>
            internal readonly Dictionary<string, bool> Collapses = new Dictionary<string, bool>();

            internal readonly List<RawAttribute> Defaults = new List<RawAttribute>();
        }
    }
}
