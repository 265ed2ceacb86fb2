namespace XsdTwin.Stock
{
    using global::System.Xml;
    using global::XsdTwin.Internal;
    using global::XsdTwin.Values;

    /// <summary>
    /// Reads and writes the elements of one member of an object that another serializer is reading or writing.
    /// </summary>
    internal static class MemberAccess
    {
        /// <summary>
        /// Stores or appends the element that the reader is at, and leaves the reader after its end tag.
        /// </summary>
        internal static void Read(
            XmlReader reader, ReadOptions options, ContractTable contract, DataObject target, Field field)
        {
            var input = new XmlReaderInput(reader, options);
            input.Start();
            var elements = new ElementReader(input, contract, null);
            if (!field.Takes(input.Namespace, input.Local, contract))
            {
                input.SkipUnknown(ExpectedNames.OfElement(ExpectedNames.ElementsOf(field, contract), input.Name));
            }
            elements.Present.Push(target.GetXmlBinding().Layout.Requirements);
            elements.Content.ReadMember(field, target);
            input.Finish();
        }

        /// <summary>Writes the member's elements and mixed text as content of the element that is open.</summary>
        internal static void Write(XmlWriter writer, ContractTable contract, DataObject source, Field field)
        {
            var tags = new TagWriter(new XmlWriterOutput(writer), WriteOptions.Compact, NamespaceScope.Empty, contract);
            try
            {
                new ElementWriter(tags, contract, null)
                    .Content.WriteMember(field, field.Get(source), MarkedValues.Of(source));
            }
            catch (InvalidValueException e)
            {
                throw tags.Fail(e);
            }
        }
    }
}
