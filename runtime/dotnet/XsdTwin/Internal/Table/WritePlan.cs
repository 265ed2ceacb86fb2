namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::XsdTwin.Binding;

    /// <summary>
    /// The members of a layout, arranged for a writer. Each class of the type's ancestry lists its own, so there is a
    /// pass for each that has attributes, and then one for each that has content.
    /// </summary>
    internal sealed class WritePlan
    {
        internal readonly Layout Layout;

        /// <summary>The first pass of each kind, or null.</summary>
        internal readonly Pass Attributes;

        internal readonly Pass Content;

        /// <summary>Both of those. Where one class has the last attributes and the first content, that is one pass.</summary>
        internal readonly Pass All;

        /// <summary>The children, as the first word of a presence set.</summary>
        internal readonly long ChildBits;

        /// <summary>Null unless the type has at most 64 members, no mixed content, and prohibits nothing.</summary>
        private readonly ComplexType usualType;

        private readonly Field anyAttributes;

        /// <summary>The required members, with the simple content.</summary>
        private readonly long required;

        private readonly bool hasRules;
        private readonly long onlyChoice;

        internal WritePlan(ComplexType type)
        {
            Layout layout = Layout = type.Layout;
            Field[] content = layout.Text != null ? new Field[] { layout.Text } : layout.Children;
            WriteStep[] attributeSteps = Array.ConvertAll<Field, WriteStep>(layout.Attributes, StepOf);
            WriteStep[] contentSteps = Array.ConvertAll(content, StepOf);
            Attributes = Prepend(attributeSteps, null);
            Content = Prepend(contentSteps, null);
            All = Attributes == null ? Content : Prepend(attributeSteps, Prepend(contentSteps, null));
            foreach (Field child in layout.Children)
            {
                ChildBits |= 1L << child.Position;
            }
            Requirements requirements = layout.Requirements;
            usualType = requirements.Words == 1 && layout.Mixed == null && layout.Forbidden.Length == 0 ? type : null;
            anyAttributes = layout.AnyAttributes;
            required = requirements.FirstRequired | (layout.Text == null ? 0 : 1L << layout.Text.Position);
            hasRules = requirements.HasRules;
            onlyChoice = requirements.OnlyChoice;
        }

        /// <summary>Whether an object is of exactly this type, a plain one, and has no marks or wildcard attributes.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool IsUsual(DataObject source) =>
            source.GetXmlBinding() == usualType && source.rareMarks == null && anyAttributes?.Get(source) == null;

        /// <summary>A quick check of a usual object. Where it is false, the requirements must decide.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool SurelyAllows(long present)
        {
            long chosen = present & onlyChoice;
            return (required & ~present) == 0 && (!hasRules || (chosen != 0 && (chosen & unchecked(chosen - 1)) == 0));
        }

        private static WriteStep StepOf(Field field) => new WriteStep(field);

        /// <summary>Puts steps before a chain of passes. They may join its first pass.</summary>
        private static Pass Prepend(WriteStep[] steps, Pass first)
        {
            for (int i = steps.Length - 1; i >= 0; i--)
            {
                FieldStorage storage = steps[i].Field.Storage;
                if (first?.Owner != storage.Owner)
                {
                    int inherited = storage.Position - storage.Index;
                    first = new Pass(storage.Owner, storage.Owner.Layout.Fields.Length - inherited, first);
                }
                first.Steps[storage.Index] = steps[i];
            }
            return first;
        }

        /// <summary>One call of <see cref="ComplexType.Write"/>, with a step for each of that class's own members.</summary>
        internal sealed class Pass
        {
            internal readonly ComplexType Owner;
            internal readonly WriteStep[] Steps;
            internal readonly Pass Next;

            internal Pass(ComplexType owner, int count, Pass next)
            {
                Owner = owner;
                Next = next;
                Steps = new WriteStep[count];
                for (int i = 0; i < count; i++)
                {
                    Steps[i] = WriteStep.Skip;
                }
            }
        }
    }
}
