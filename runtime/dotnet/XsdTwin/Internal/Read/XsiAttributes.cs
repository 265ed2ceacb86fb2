namespace XsdTwin.Internal
{
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>The <c>xsi:type</c> and <c>xsi:nil</c> of a start tag.</summary>
    internal struct XsiAttributes
    {
        internal readonly XmlQualifiedName Type;
        internal readonly bool Nil;

        /// <summary>How many attributes the tag has besides those of XML Schema itself.</summary>
        internal readonly int Others;

        internal XsiAttributes(XmlInput input) : this()
        {
            if (!input.MayHaveQualifiedAttributes)
            {
                Others = input.AttributeCount;
                return;
            }
            for (int i = 0, count = input.AttributeCount; i < count; i++)
            {
                if (!input.IsXsi(i))
                {
                    Others++;
                    continue;
                }
                AttributeText attribute = input.Attribute(i);
                Type = attribute.Local == "type" ? Parse(Xs.QName, attribute, input) : Type;
                Nil = attribute.Local == "nil" ? Parse(Xs.Boolean, attribute, input) : Nil;
            }
        }

        private static T Parse<T>(SimpleType<T> type, AttributeText attribute, XmlInput input)
        {
            try
            {
                return type.Parse(attribute.Text, input);
            }
            catch (InvalidValueException e)
            {
                input.SkipOrFail(e, input.Path.OfAttribute(attribute.Local));
                return default(T);
            }
        }
    }
}
