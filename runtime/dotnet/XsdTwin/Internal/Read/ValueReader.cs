namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Text;
    using global::XsdTwin.Values;

    /// <summary>Reads the value of an element that holds only text, from its start tag to its end tag.</summary>
    internal sealed class ValueReader
    {
        private readonly XmlInput input;

        internal ValueReader(XmlInput input)
        {
            this.input = input;
        }

        /// <summary>The default is what the element means when it is empty.</summary>
        internal object Read(SimpleType type, string defaultText)
        {
            string pieces = ToEndTag();
            try
            {
                if (defaultText != null && (pieces == null ? !input.HasText : pieces.Length == 0))
                {
                    return type.ParseBoxed(defaultText, ParseContext.Detached);
                }
                return pieces == null ? input.Value(type) : type.ParseBoxed(pieces, input);
            }
            catch (InvalidValueException e)
            {
                input.SkipOrFail(e, input.Path.ToString());
                return ElementReader.Skipped;
            }
        }

        /// <summary>Reads into a single member.</summary>
        internal void ReadInto(SimpleType type, string defaultText, Field field, DataObject target)
        {
            string pieces = ToEndTag();
            try
            {
                if (defaultText != null && (pieces == null ? !input.HasText : pieces.Length == 0))
                {
                    field.Set(target, type.ParseBoxed(defaultText, ParseContext.Detached));
                }
                else if (pieces == null)
                {
                    input.Store(type, field, target);
                }
                else
                {
                    field.Set(target, type.ParseBoxed(pieces, input));
                }
            }
            catch (InvalidValueException e)
            {
                input.SkipOrFail(e, input.Path.ToString());
            }
        }

        /// <summary>Reads into a list, with no box, an element that has no default.</summary>
        internal void ReadEntry(SimpleType type, Field field, IList list)
        {
            string pieces = ToEndTag();
            try
            {
                if (pieces == null)
                {
                    input.Append(type, field, list);
                }
                else
                {
                    list.Add(type.ParseBoxed(pieces, input));
                }
            }
            catch (InvalidValueException e)
            {
                input.SkipOrFail(e, input.Path.ToString());
            }
        }

        /// <summary>The text as it stands.</summary>
        internal string ReadString() => ToEndTag() ?? input.Text;

        /// <summary>
        /// Returns null if the input's text is all of it, and else the text around the children that were skipped.
        /// </summary>
        private string ToEndTag() => input.ReadPlainText() || !input.NextTag(true) ? null : AroundChildren();

        private string AroundChildren()
        {
            var text = new StringBuilder();
            do
            {
                text.Append(input.Text);
                input.SkipUnknown(ExpectedNames.OfElement(Array.Empty<Declaration>(), input.Name));
            }
            while (input.NextTag(true));
            return text.Append(input.Text).ToString();
        }
    }
}
