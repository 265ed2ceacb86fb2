namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Text;

    /// <summary>What the inputs share that take XML which another reader has parsed: strings, and the limits.</summary>
    internal abstract class AdaptedInput : XmlInput
    {
        private readonly StringBuilder passed = new StringBuilder();
        private string text = "";
        private int depth;

        protected AdaptedInput(ReadOptions options) : base(options)
        {
        }

        internal sealed override int Depth => depth;

        internal sealed override int AttributeCount => Attributes.Count;

        internal sealed override bool HasText => text.Length > 0;

        internal sealed override string Text => text;

        /// <summary>Those of the last start tag.</summary>
        protected List<AttributeText> Attributes { get; } = new List<AttributeText>();

        internal sealed override bool Advance(bool keepBlanks)
        {
            passed.Length = 0;
            bool start = SeekTag(passed);
            if (!start)
            {
                Bindings.LeaveTo(depth--);
            }
            text = passed.ToString();
            text = keepBlanks || !Chars.IsBlank(text) ? text : "";
            return start;
        }

        internal sealed override AttributeText Attribute(int index) => Attributes[index];

        internal sealed override void SelectAttribute(int index) => text = Attributes[index].Text;

        internal sealed override void DropText() => text = "";

        /// <summary>
        /// Moves to the next tag, adds the text on the way, and calls <see cref="Open"/> if it is a start tag.
        /// </summary>
        protected abstract bool SeekTag(StringBuilder passed);

        /// <summary>Counts a start tag, before its attributes are added and its namespaces are declared.</summary>
        protected void Open(int attributesAndDeclarations)
        {
            Bindings.LeaveTo(depth);
            Attributes.Clear();
            if (++depth > Options.MaxDepth)
            {
                throw Limit(Problems.TooDeep(Options.MaxDepth));
            }
            if (attributesAndDeclarations > Options.MaxAttributes)
            {
                throw Limit(Problems.TooManyAttributes(Options.MaxAttributes));
            }
        }
    }
}
