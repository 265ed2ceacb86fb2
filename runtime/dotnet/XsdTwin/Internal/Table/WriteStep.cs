namespace XsdTwin.Internal
{
    using global::XsdTwin.Values;

    /// <summary>The short ways to write a member.</summary>
    internal enum StepKind
    {
        /// <summary>One string: in an attribute, as simple content, or in an element with nothing else.</summary>
        String,

        /// <summary>One value of another simple type, in the same places.</summary>
        Value,

        /// <summary>An object or a list of them, in an element that has no substitutes and no default.</summary>
        Object,

        /// <summary>There is none.</summary>
        Other,

        /// <summary>The member is not written, or not in this pass.</summary>
        Skip
    }

    /// <summary>What a writer needs to know about a member, in one place.</summary>
    internal sealed class WriteStep
    {
        internal static readonly WriteStep Skip = new WriteStep();

        internal readonly Field Field;
        internal readonly StepKind Kind = StepKind.Other;

        /// <summary>The member's bit in the first word of a presence set, or 0 if it is in a later one.</summary>
        internal readonly long Bit;

        /// <summary>That of the attribute or element; null for simple content.</summary>
        internal readonly XmlName Name;

        internal readonly bool IsAttribute;
        internal readonly SimpleType Type;
        internal readonly Declaration.Complex Complex;

        /// <summary>These two are found on first use, as most members of a large contract are never set.</summary>
        private WritePlan plan;

        private Slot slot;

        internal WriteStep(Field field)
        {
            Field = field;
            Bit = field.Position < 64 ? 1L << field.Position : 0;
            Declaration element = (field as Field.Child)?.Element;
            IsAttribute = field is Field.Attribute;
            Name = (field as Field.Attribute)?.XmlName ?? element?.Name;
            Type = (field as Field.Attribute)?.Type ?? (field as Field.Text)?.Type ?? (element as Declaration.Simple)?.Type;
            Complex = element as Declaration.Complex;
            if (Complex != null && !Complex.IsSubstitutable && Complex.DefaultText == null)
            {
                Kind = StepKind.Object;
            }
            else if (Type != null && field.Max == 1 && !Type.HasNames)
            {
                // A string that is empty, and so may be read as the default, takes the long way.
                bool mayBeDefault = element is Declaration.Simple simple && simple.EmptyMeansDefault;
                Kind = Type.IsText ? StepKind.String : mayBeDefault ? StepKind.Other : StepKind.Value;
            }
        }

        private WriteStep()
        {
            Kind = StepKind.Skip;
        }

        /// <summary>That of the element's complex type.</summary>
        internal WritePlan Plan => plan ?? (plan = Complex.Type.Plan);

        /// <summary>Null unless the member has a simple type.</summary>
        internal Slot Slot => slot ?? (slot = Type == null ? null : Field.Slot);
    }
}
