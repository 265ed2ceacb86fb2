namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Text;

    /// <summary>The open elements, kept in an array and rendered only for an error.</summary>
    internal sealed class ElementPath
    {
        internal int Depth;

        /// <summary>Of a longer path, the middle is left out.</summary>
        private const int MaxSteps = 40;

        private Step[] steps = new Step[8];

        public override string ToString()
        {
            var text = new StringBuilder();
            for (int level = 0; level < Depth; level++)
            {
                if (level < MaxSteps / 2 || level >= Depth - MaxSteps / 2)
                {
                    text.Append('/').Append(Quotes.Line(steps[level].Name));
                    if (steps[level].Position > 0)
                    {
                        text.Append('[').Append(Digits.Text(steps[level].Position)).Append(']');
                    }
                }
                else if (level == MaxSteps / 2)
                {
                    text.Append("/...");
                }
            }
            return Depth == 0 ? "/" : text.ToString();
        }

        /// <summary>
        /// Enters an element. Its position among those of its name counts from 1, and is 0 if it cannot repeat.
        /// </summary>
        internal void Enter(string local, long position)
        {
            if (Depth == steps.Length)
            {
                Array.Resize(ref steps, Depth * 2);
            }
            steps[Depth].Name = local;
            steps[Depth++].Position = position;
        }

        internal void Leave() => Depth--;

        /// <summary>Records the object of the innermost element. Null clears it.</summary>
        internal void SetObject(object value) => steps[Depth - 1].Value = value;

        internal string NameAt(int level) => steps[level].Name;

        internal object ObjectAt(int level) => steps[level].Value;

        /// <summary>The path of an attribute of the innermost element.</summary>
        internal string OfAttribute(string local) => this + "/@" + local;

        private struct Step
        {
            internal string Name;
            internal long Position;
            internal object Value;
        }
    }
}
