namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Xml;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>Writes a root element.</summary>
    internal static class DocumentWriter
    {
        /// <summary>
        /// Writes the value as the given root element. If the root is null, the value is a <c>RootElement</c>.
        /// </summary>
        internal static void Write(
            XmlOutput output, WriteOptions options, ReadOptions reading, ContractTable contract, GlobalElement root,
            object value, ChildSplice splice)
        {
            RootElement any = root == null ? Arguments.NotNull((RootElement)value, nameof(value)) : null;
            GlobalElement declared = root ?? contract.Element(any.Name.Namespace, any.Name.Name);
            var tags = new TagWriter(output, options, declared?.Scope ?? NamespaceScope.Empty, contract, reading);
            try
            {
                if (options.HasDeclaration && output is Utf8Output bytes)
                {
                    bytes.Declaration();
                    tags.NewLine(0);
                }
                var elements = new ElementWriter(tags, contract, splice);
                if (any == null)
                {
                    elements.WriteRoot(root.Declaration, value, null, false);
                }
                else if (declared != null && !declared.IsAbstract)
                {
                    elements.WriteRoot(declared.Declaration, any.Value, any.Mark, false);
                }
                else
                {
                    elements.WriteRoot(Undeclared(any, declared != null, contract, tags), any.Value, null, true);
                }
            }
            catch (InvalidValueException e)
            {
                throw tags.Fail(e);
            }
            catch (StackOverflowException)
            {
                throw new XmlLimitException(tags.Path.ToString(), Problems.NoStack, 0, 0);
            }
        }

        private static Declaration Undeclared(RootElement root, bool isAbstract, ContractTable contract, TagWriter tags)
        {
            tags.CheckedName(root.Name.Name);
            ComplexType type = (root.Value as DataObject)?.GetXmlBinding();
            return !isAbstract && (type?.Layout.XmlName != null || root.Value is XmlElement)
                ? contract.UndeclaredRoot(root.Name, type)
                : throw tags.Fail(ExpectedNames.OfElement(contract.Roots(), root.Name));
        }
    }
}
