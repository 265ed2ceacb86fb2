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
            AttributeText[] attributes = input.Attributes;
            for (int i = 0; i < input.AttributeCount; i++)
            {
                string ns = attributes[i].Namespace;
                if (ns.Length > 0 && attributes[i].IsXsi)
                {
                    continue;
                }
                Field.Attribute field = layout.Attribute(ns, attributes[i].Local);
                if (field != null)
                {
                    present.Add(field);
                    Store(input, field, attributes[i].Text, target);
                }
                else if (layout.AnyAttributes != null && layout.AnyAttributes.Wildcard.Admits(ns))
                {
                    if (others == null)
                    {
                        layout.AnyAttributes.Set(target, others = AttributeMap.New());
                    }
                    Keep(input, attributes[i], others);
                }
                else
                {
                    Unknown(input, attributes[i].Name, layout.Attributes);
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
                if (input.Attributes[i].IsXsi)
                {
                    continue;
                }
                if (kept == null)
                {
                    Unknown(input, input.Attributes[i].Name);
                }
                else
                {
                    Keep(input, input.Attributes[i], kept);
                }
            }
        }

        internal static void KeepDeclarations(XmlInput input, string text, Dictionary<XmlQualifiedName, string> kept)
        {
            if (text.IndexOf(':') > 0)
            {
                foreach (KeyValuePair<string, string> declaration in InputScope.ReliedOnBy(text, input))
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

        private static void Store(XmlInput input, Field.Attribute field, string text, DataObject target)
        {
            try
            {
                field.Set(target, input.Parse(field.Type, text));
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
