namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::XsdTwin.Values;

    /// <summary>Writes values that were read with an <c>xsi:type</c>.</summary>
    internal sealed class MarkedValues
    {
        private readonly Dictionary<string, XsiTypeMark> marks = new Dictionary<string, XsiTypeMark>();

        /// <summary>The <c>xsi:type</c> marks of an object, or null if it has none.</summary>
        internal static MarkedValues Of(DataObject source)
        {
            MarkedValues values = source.XsiTypeMarks.Count == 0 ? null : new MarkedValues();
            foreach (XsiTypeMark mark in source.XsiTypeMarks)
            {
                values.marks[Place(mark.Member, mark.Index)] = mark;
            }
            return values;
        }

        /// <summary>Whether the mark's text still parses to the element's current value.</summary>
        internal static bool Fits(XsiTypeMark mark, Declaration.Simple element, object value)
        {
            if (mark.Text == null || value == null)
            {
                return mark.Text == null && value == null && element.Nillable;
            }
            try
            {
                return ValueEquality.Same(value, element.OfSubtype(mark.Text, new MarkScope(mark)));
            }
            catch (InvalidValueException)
            {
                return false;
            }
        }

        internal static void Write(TagWriter tags, Declaration.Simple element, XsiTypeMark mark)
        {
            NamespaceScope outer = tags.Scope;
            Tag tag = AttributeWriter.Open(tags, element.Name, mark.Type, mark.Attributes);
            if (mark.Text == null)
            {
                tags.Attribute(XmlName.XsiNil, "true");
            }
            AttributeWriter.WriteOthers(tags, mark.Attributes, null);
            tags.Output.Text(mark.Text ?? "");
            tags.Close(tag, outer);
        }

        internal XsiTypeMark At(Field field, long index) =>
            marks.TryGetValue(Place(field.Name, index), out XsiTypeMark mark) ? mark : null;

        private static string Place(string member, long index) => member + " " + Digits.Text(index);

        private sealed class MarkScope : ParseContext
        {
            private readonly XsiTypeMark mark;

            internal MarkScope(XsiTypeMark mark)
            {
                this.mark = mark;
            }

            public override string NamespaceOf(string prefix)
            {
                return mark.Attributes.TryGetValue(Dom.DeclarationKey(prefix), out string uri)
                    ? uri
                    : base.NamespaceOf(prefix);
            }
        }
    }
}
