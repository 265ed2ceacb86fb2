namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>An entity that the DOCTYPE declares.</summary>
    internal sealed class Entity
    {
        private static readonly byte[] None = Array.Empty<byte>();

        internal readonly string Name;

        /// <summary>The replacement text, followed by zeros.</summary>
        internal readonly byte[] Text;

        /// <summary>The length of that text; -1 for an external entity.</summary>
        internal readonly int Length;

        /// <summary>Whether it is being expanded.</summary>
        internal bool IsOpen;

        internal Entity(string name, ByteText replacement)
        {
            Name = name;
            Text = replacement.Copy();
            Length = replacement.Length;
        }

        /// <summary>An external entity, which is never read.</summary>
        internal Entity(string name)
        {
            Name = name;
            Text = None;
            Length = -1;
        }
    }
}
