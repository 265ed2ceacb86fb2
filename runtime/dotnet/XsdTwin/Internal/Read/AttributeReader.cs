namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>Reads the attributes of a start tag.</summary>
    internal static class AttributeReader
    {
        /// <summary>Reads the attributes into the members of an object.</summary>
        internal static void Read(XmlInput input, Layout layout, DataObject target, PresenceStack present)
        {
            Dictionary<XmlQualifiedName, string> others = null;
            int from = 0;
            for (int i = 0, count = input.AttributeCount; i < count; i++)
            {
                if (input.IsXsi(i))
                {
                    continue;
                }
                int known = input.FindAttribute(i, layout.AttributeNames, from);
                from = known + 1;
                Field.Attribute field = known >= 0 ? layout.Attributes[known] : ByName(input, i, layout, target, ref others);
                if (field != null)
                {
                    present.Add(field);
                    Store(input, i, field, target);
                }
            }
        }

        /// <summary>
        /// Collects the attributes as texts, for an element of a simple type. If the map is null, they are refused.
        /// </summary>
        internal static void KeepOrRefuse(XmlInput input, Dictionary<XmlQualifiedName, string> kept)
        {
            for (int i = 0; i < input.AttributeCount; i++)
            {
                if (input.IsXsi(i))
                {
                    continue;
                }
                if (kept == null)
                {
                    Unknown(input, input.Attribute(i).Name);
                }
                else
                {
                    Keep(input, input.Attribute(i), kept);
                }
            }
        }

        internal static void KeepDeclarations(XmlInput input, string text, Dictionary<XmlQualifiedName, string> kept)
        {
            SortedDictionary<string, string> used = PrefixScanner.UsedByWords(text, input);
            if (used != null)
            {
                foreach (KeyValuePair<string, string> declaration in used)
                {
                    kept[Dom.DeclarationKey(declaration.Key)] = declaration.Value;
                }
            }
        }

        internal static void Unknown(XmlInput input, XmlQualifiedName name, params Field.Attribute[] declared)
        {
            input.SkipOrFail(
                SkipKind.Attribute, input.Path.OfAttribute(name.Name), ExpectedNames.OfAttribute(declared, name));
        }

        /// <summary>
        /// Returns the member that has an attribute's name. Any other attribute is kept by the wildcard, or refused.
        /// </summary>
        private static Field.Attribute ByName(
            XmlInput input, int index, Layout layout, DataObject target, ref Dictionary<XmlQualifiedName, string> others)
        {
            AttributeText attribute = input.Attribute(index);
            Field.Attribute field = layout.Attribute(attribute.Namespace, attribute.Local);
            if (field != null)
            {
                return field;
            }
            if (layout.AnyAttributes == null || !layout.AnyAttributes.Wildcard.Admits(attribute.Namespace))
            {
                Unknown(input, attribute.Name, layout.Attributes);
                return null;
            }
            if (others == null)
            {
                layout.AnyAttributes.Set(target, others = AttributeMap.New());
            }
            Keep(input, attribute, others);
            PrefixKeeper.KeepOwn(input, attribute.Text, target);
            return null;
        }

        private static void Store(XmlInput input, int index, Field.Attribute field, DataObject target)
        {
            input.SelectAttribute(index);
            try
            {
                input.Store(field.Type, field, target);
                if (field.HoldsText && input.ValueMayUsePrefix)
                {
                    PrefixKeeper.KeepOwn(input, field, field.Type, target);
                }
            }
            catch (InvalidValueException e)
            {
                input.SkipOrFail(e, input.Path.OfAttribute(field.XmlName.Local));
            }
        }

        private static void Keep(XmlInput input, AttributeText attribute, Dictionary<XmlQualifiedName, string> kept)
        {
            kept[attribute.Name] = attribute.Text;
            KeepDeclarations(input, attribute.Text, kept);
        }
    }
}
