namespace XsdTwin.Stock
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Xml;
    using global::System.Xml.Schema;
    using global::System.Xml.Serialization;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Internal;
    using global::XsdTwin.Values;

    /// <summary>
    /// What the hidden properties of generated classes call, to give XmlSerializer a member in a form that it keeps.
    /// Members are numbered with the inherited ones first. The serializer sets every array, to null if it found nothing.
    /// </summary>
    public static class Bridge
    {
        /// <summary>Whether a required element is to be written, which it is not for a nil root or where it is forbidden.</summary>
        public static bool IsPresent(DataObject source, int member) => !source.XsiNil && Allowed(source, member) != null;

        /// <summary>The text of an attribute or a single element; null if it is absent or nil.</summary>
        public static string GetText(DataObject source, int member)
        {
            Field field = AllowedOrSuccessor(source, member);
            return field == null || field is Field.AnyAttributes ? null : Format(field, field.Get(source));
        }

        /// <summary>Parses the text of an attribute or a single element, or takes null for nil.</summary>
        public static void SetText(DataObject target, int member, string text)
        {
            Field field = AllowedOrSuccessor(target, member);
            if (field is Field.AnyAttributes others)
            {
                var forbidden = (Field.Attribute)target.GetXmlBinding().Layout.Fields[member];
                MapOf(target, others)[forbidden.XmlName.ToQName()] = text;
            }
            else
            {
                field?.Set(target, Parse(field, text) ?? NilOf(field));
            }
        }

        /// <summary>The texts of a repeating element, of a wrapper's entries, or the one of simple content.</summary>
        public static string[] GetTexts(DataObject source, int member)
        {
            Field field = Allowed(source, member);
            if (field is Field.Text)
            {
                string text = source.XsiNil ? null : Format(field, field.Get(source));
                return text == null ? null : new[] { text };
            }
            return Entries(source, field)?.Select(entry => Format(field, entry)).ToArray();
        }

        /// <summary>Parses such texts. Simple content comes in pieces where comments divide it.</summary>
        public static void SetTexts(DataObject target, int member, string[] texts)
        {
            Field field = Allowed(target, member);
            if (!(field is Field.Text))
            {
                SetEntries(target, field, texts?.Select(text => Parse(field, text)));
            }
            else if (!target.XsiNil)
            {
                try
                {
                    field.Set(target, Parse(field, texts == null ? "" : string.Concat(texts)));
                }
                catch (InvalidValueException) when (texts == null && HasAttributeWildcard(target))
                {
                    // With such a wildcard the serializer also sets every array once before it has read the content.
                }
            }
        }

        /// <summary>The instances in a wrapper; null if it is absent or nil.</summary>
        public static T[] GetArray<T>(DataObject source, int member) where T : DataObject
        {
            return Entries(source, Allowed(source, member))?.Cast<T>().ToArray();
        }

        /// <summary>Replaces the instances in a wrapper, or takes null for nil.</summary>
        public static void SetArray<T>(DataObject target, int member, T[] entries) where T : DataObject
        {
            SetEntries(target, Allowed(target, member), entries);
        }

        /// <summary>What the items of an ordered list hold: instances, and texts for the one element of a simple type.</summary>
        public static object[] GetItemValues(DataObject source, int member)
        {
            var field = (Field.Items)Allowed(source, member);
            return Entries(source, field)?.Cast<Item>()
                .Select(item => field.Table.Of(item).Element.SimpleType?.FormatBoxed(item.heldValue, FormatContext.Detached) ?? item.heldValue)
                .ToArray();
        }

        /// <summary>Replaces the items with one for each such value.</summary>
        public static void SetItemValues(DataObject target, int member, object[] values)
        {
            var field = (Field.Items)Allowed(target, member);
            SetEntries(target, field, values?.Select(value => ItemOf(field.Table, value)));
        }

        /// <summary>The attributes of a wildcard.</summary>
        public static XmlAttribute[] GetAttributes(DataObject source, int member)
        {
            var map = (Dictionary<XmlQualifiedName, string>)Allowed(source, member)?.Normalized(source);
            if (map == null)
            {
                return null;
            }
            XmlDocument document = Dom.NewDocument();
            return Dom.Sorted(map).Select(each =>
            {
                XmlAttribute attribute = document.CreateAttribute(each.Local, each.Namespace);
                attribute.Value = each.Text;
                return attribute;
            }).ToArray();
        }

        /// <summary>Adds those that the wildcard admits. The serializer offers all that it does not know, xsi:type too.</summary>
        public static void SetAttributes(DataObject target, int member, XmlAttribute[] attributes)
        {
            Field.AnyAttributes field = target.GetXmlBinding().Layout.AnyAttributes;
            foreach (XmlAttribute attribute in attributes ?? Array.Empty<XmlAttribute>())
            {
                if (field != null && field.Wildcard.Admits(attribute.NamespaceURI) && !IsForTheValidator(attribute))
                {
                    MapOf(target, field)[new XmlQualifiedName(attribute.LocalName, attribute.NamespaceURI)] = attribute.Value;
                }
            }
        }

        /// <summary>
        /// What the instance's element must declare. A name in no namespace, as an attribute's value or in xsi:type, has no
        /// prefix. So there must be no default namespace, and the element needs a prefix for whichever namespace it is in.
        /// </summary>
        public static XmlSerializerNamespaces GetDeclarations(DataObject source)
        {
            var declarations = new XmlSerializerNamespaces();
            ComplexType type = source.GetXmlBinding();
            if ((type.Base != null && type.Layout.XmlName?.Namespace == "")
                || Array.Exists(type.Layout.Attributes, field => (field.Get(source) as XmlQualifiedName)?.Namespace == ""))
            {
                declarations.Add("", "");
                foreach (string prefix in type.Namespaces.Prefixes.Where(each => each != "" && each != "xml"))
                {
                    declarations.Add(prefix, type.Namespaces.UriOf(prefix));
                }
            }
            return declarations;
        }

        /// <summary>
        /// The member with the restrictions of the instance's class applied, or null if a restriction prohibits it.
        /// </summary>
        internal static Field Allowed(DataObject instance, int member)
        {
            Layout layout = instance.GetXmlBinding().Layout;
            Field field = layout.Fields[member];
            return Array.IndexOf(layout.Forbidden, field) < 0 ? field : null;
        }

        /// <summary>The serializer gives an attribute to the first member that ever had its name, even if that is forbidden.</summary>
        private static Field AllowedOrSuccessor(DataObject instance, int member)
        {
            Field field = Allowed(instance, member);
            Layout layout = instance.GetXmlBinding().Layout;
            if (field != null || !(layout.Fields[member] is Field.Attribute forbidden))
            {
                return field;
            }
            XmlName name = forbidden.XmlName;
            return layout.Attribute(name.Namespace, name.Local)
                ?? (layout.AnyAttributes?.Wildcard.Admits(name.Namespace) == true ? (Field)layout.AnyAttributes : null);
        }

        private static bool HasAttributeWildcard(DataObject instance)
        {
            return Array.Exists(instance.GetXmlBinding().Layout.Fields, field => field is Field.AnyAttributes);
        }

        private static bool IsForTheValidator(XmlAttribute attribute)
        {
            string name = attribute.LocalName;
            return attribute.NamespaceURI == XmlSchema.InstanceNamespace
                && (name == "type" || name == "nil" || name == "schemaLocation" || name == "noNamespaceSchemaLocation");
        }

        private static Dictionary<XmlQualifiedName, string> MapOf(DataObject target, Field.AnyAttributes field)
        {
            var map = (Dictionary<XmlQualifiedName, string>)field.Get(target);
            if (map == null)
            {
                field.Set(target, map = AttributeMap.New());
            }
            return map;
        }

        private static IEnumerable<object> Entries(DataObject source, Field field)
        {
            var entries = field?.Get(source) as IList;
            return entries?.Cast<object>() ?? (field?.EmptyMeansAbsent == true ? Enumerable.Empty<object>() : null);
        }

        private static void SetEntries(DataObject target, Field field, IEnumerable<object> entries)
        {
            if (field == null || entries == null)
            {
                field?.Set(target, NilOf(field));
                return;
            }
            IList list = field.NewList();
            foreach (object entry in entries)
            {
                list.Add(entry);
            }
            field.Set(target, list);
        }

        /// <summary>What a member stores when the serializer sets it to null.</summary>
        private static object NilOf(Field field)
        {
            return field is Field.Child child && child.Element.Nillable && !field.Required && field.Max == 1 ? ComplexType.Nil : null;
        }

        private static Item ItemOf(ItemTable table, object value)
        {
            if (value is string text)
            {
                Alternative simple = table.Alternatives.Find(each => each.Element is Declaration.Simple);
                return simple.Create(Parse(simple.Element, text));
            }
            return table.Alternatives.Find(each => each.Element.ValueClass.IsInstanceOfType(value)).Create(value);
        }

        private static SimpleType TypeOf(Field field)
        {
            return (field as Field.Attribute)?.Type ?? (field as Field.Text)?.Type ?? ((Field.Child)field).Element.SimpleType;
        }

        private static string Format(Field field, object value)
        {
            return value == null || value == ComplexType.Nil ? null : TypeOf(field).FormatBoxed(value, FormatContext.Detached);
        }

        private static object Parse(Field field, string text)
        {
            if (field is Field.Child child)
            {
                return Parse((child.Element as Declaration.Wrapper)?.Item ?? child.Element, text);
            }
            return text == null ? null : TypeOf(field).ParseBoxed(text, SerializerReadOptions.Context);
        }

        private static object Parse(Declaration element, string text)
        {
            return text == null
                ? null
                : element.SimpleType.ParseBoxed(text.Length == 0 ? element.DefaultText ?? "" : text, SerializerReadOptions.Context);
        }
    }
}
