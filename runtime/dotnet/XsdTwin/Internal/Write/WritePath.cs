namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Runtime.CompilerServices;

    /// <summary>
    /// The open elements of the output, with their objects. An object's element may be known only by the number of its
    /// member, as it is cheaper to store that than a name.
    /// </summary>
    internal sealed class WritePath
    {
        internal int Depth;

        private Step[] steps = new Step[8];

        public override string ToString() => Named().ToString();

        /// <summary>The path of an attribute of the innermost element.</summary>
        internal string OfAttribute(string local) => Named().OfAttribute(local);

        /// <summary>
        /// Enters an element. Its position among those of its name counts from 1, and is 0 if it cannot repeat.
        /// </summary>
        internal void Enter(string local, long position)
        {
            Enter(-1, position, null);
            steps[Depth - 1].Name = local;
        }

        /// <summary>Enters the element of a member, by its position among the fields of the innermost object.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Enter(int member, long position, DataObject value)
        {
            int depth = Depth++;
            if (depth == steps.Length)
            {
                Array.Resize(ref steps, depth * 2);
            }
            ref Step step = ref steps[depth];
            step.Member = member;
            step.Position = position;
            step.Value = value;
        }

        internal void Leave() => Depth--;

        /// <summary>Records the object of the innermost element.</summary>
        internal void SetObject(DataObject value) => steps[Depth - 1].Value = value;

        /// <summary>If an object contains itself, cuts the path at its second occurrence and returns true.</summary>
        internal bool CutAtCycle()
        {
            var seen = new HashSet<object>(ReferenceComparer.Instance);
            for (int level = 0; level < Depth; level++)
            {
                if (steps[level].Value != null && !seen.Add(steps[level].Value))
                {
                    Depth = level + 1;
                    return true;
                }
            }
            return false;
        }

        private ElementPath Named()
        {
            var path = new ElementPath();
            for (int level = 0; level < Depth; level++)
            {
                Step step = steps[level];
                Field[] fields = step.Member < 0 ? null : steps[level - 1].Value.GetXmlBinding().Layout.Fields;
                path.Enter(fields == null ? step.Name : ((Field.Child)fields[step.Member]).Element.Name.Local, step.Position);
            }
            return path;
        }

        private struct Step
        {
            internal string Name;
            internal DataObject Value;
            internal long Position;

            /// <summary>Negative where the name is set.</summary>
            internal int Member;
        }
    }
}
