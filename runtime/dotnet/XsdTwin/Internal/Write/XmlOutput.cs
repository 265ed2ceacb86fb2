namespace XsdTwin.Internal
{
    using global::XsdTwin.Values;

    /// <summary>
    /// Where a document goes. Values arrive with their types, so that an output can encode them as it likes. A bad
    /// value or character gives an <see cref="InvalidValueException"/>, to which the caller adds the path.
    /// </summary>
    internal abstract class XmlOutput : ValueOutput
    {
        /// <summary>Whether the caller's writer already has a default namespace in scope.</summary>
        internal virtual bool HasOuterDefaultNamespace => false;

        internal abstract void StartElement(Tag tag);

        /// <summary>Declares a namespace on the start tag that is open.</summary>
        internal virtual void Namespace(Tag declaration, string uri) => Attribute(declaration, uri);

        internal abstract void Attribute(Tag tag, string text);

        internal abstract void Text(string text);

        internal override void Text(Tag place, string text)
        {
            if (place.IsAttribute)
            {
                Attribute(place, text);
            }
            else if (place == Tag.Content)
            {
                Text(text);
            }
            else
            {
                StartElement(place);
                Text(text);
                EndElement(place);
            }
        }

        internal abstract void EndElement(Tag tag);

        /// <summary>The caller has checked that the comment is well-formed.</summary>
        internal abstract void Comment(string text);

        /// <summary>A processing instruction, which the caller has checked.</summary>
        internal abstract void Instruction(string target, string data);

        /// <summary>Throws if XML 1.0 forbids a character of the text.</summary>
        internal static void Check(string text)
        {
            int index = 0;
            while (index < text.Length)
            {
                index += CheckedLength(text, index);
            }
        }

        /// <summary>
        /// How many chars the character at an index has; throws if XML 1.0 forbids it (production 2).
        /// </summary>
        internal static int CheckedLength(string text, int index)
        {
            char c = text[index];
            if (char.IsHighSurrogate(c) && index + 1 < text.Length && char.IsLowSurrogate(text[index + 1]))
            {
                return 2;
            }
            bool forbidden = (c < ' ' && !Chars.IsSpace(c)) || char.IsSurrogate(c) || c >= 0xFFFE;
            return forbidden ? throw new InvalidValueException(Problems.ForbiddenCharacter(c)) : 1;
        }
    }
}
