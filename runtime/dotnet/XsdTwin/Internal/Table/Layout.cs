namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;

    /// <summary>All the members of one complex type, the inherited ones included, as they are on the wire.</summary>
    internal sealed class Layout
    {
        /// <summary>What <c>xsi:type</c> calls it, or null.</summary>
        internal readonly XmlName XmlName;

        /// <summary>Every field, by position, whether this type allows it or not.</summary>
        internal readonly Field[] Fields;

        internal readonly Field.Attribute[] Attributes;
        internal readonly Field.AnyAttributes AnyAttributes;
        internal readonly Field.Text Text;

        /// <summary>The fields for child elements, in order.</summary>
        internal readonly Field[] Children;

        internal readonly ChildMatcher[] ChildMatchers;

        /// <summary>The name of each of <c>ChildMatchers</c>, and below of each of <c>Attributes</c>.</summary>
        internal readonly NameList ChildNames;

        internal readonly NameList AttributeNames;

        /// <summary>The list that takes text, if the content is mixed.</summary>
        internal readonly Field.Items Mixed;

        /// <summary>Inherited fields that a restriction prohibits.</summary>
        internal readonly Field[] Forbidden;

        internal readonly Requirements Requirements;

        /// <summary>Up to this many attributes are found faster by comparing than by hashing.</summary>
        private const int FewAttributes = 12;

        private readonly ComplexType type;
        private readonly NameMap<Field.Attribute> attributesByName;

        /// <summary>Builds the layout from that of the base type and the type's own description.</summary>
        internal Layout(ComplexType type)
        {
            this.type = type;
            XmlName = type.Namespaces.Resolve(type.Key);
            var members = new Members(type.Namespaces);
            type.Describe(members);
            Layout inherited = type.Base?.Layout;
            var byName = new Dictionary<string, Field>();
            Fields = Merge(inherited?.Fields ?? Array.Empty<Field>(), members, byName);
            Requirements = new Requirements(inherited?.Requirements, members, Fields, byName);

            var refused = new HashSet<string>(Chars.Split(members.Forbidden));
            Array.ForEach(inherited?.Forbidden ?? Array.Empty<Field>(), field => refused.Add(field.Name));
            Forbidden = Array.FindAll(Fields, field => refused.Contains(field.Name));
            Field[] allowed = Array.FindAll(Fields, field => !refused.Contains(field.Name));
            Attributes = Array.ConvertAll(
                Array.FindAll(allowed, field => field is Field.Attribute), field => (Field.Attribute)field);
            AnyAttributes = (Field.AnyAttributes)Array.FindLast(allowed, field => field is Field.AnyAttributes);
            Text = (Field.Text)Array.FindLast(allowed, field => field is Field.Text);
            Children = Array.FindAll(
                allowed, field => field is Field.Child || field is Field.Items || field is Field.AnyElement);
            Mixed = (Field.Items)Array.FindLast(Children, field => (field as Field.Items)?.Table.Text != null);
            ChildMatchers = ChildMatcher.Of(Children);
            ChildNames = new NameList(Array.ConvertAll(ChildMatchers, matcher => matcher.Name));
            AttributeNames = new NameList(Array.ConvertAll(Attributes, attribute => attribute.XmlName));
            if (Attributes.Length > FewAttributes)
            {
                attributesByName = new NameMap<Field.Attribute>();
                Array.ForEach(Attributes, attribute => attributesByName.AddIfAbsent(attribute.XmlName, attribute));
            }
        }

        /// <summary>How messages name the type: by its class, which is the same in both languages.</summary>
        internal string Label => type.ValueClass.Name;

        internal Field.Attribute Attribute(string ns, string local)
        {
            if (attributesByName != null)
            {
                return attributesByName.Get(ns, local);
            }
            foreach (Field.Attribute attribute in Attributes)
            {
                if (attribute.XmlName.Is(ns, local))
                {
                    return attribute;
                }
            }
            return null;
        }

        /// <summary>Whether an instance of this type is one of the other too.</summary>
        internal bool DerivesFrom(ComplexType other)
        {
            ComplexType ancestor = type;
            while (ancestor != null && ancestor != other)
            {
                ancestor = ancestor.Base;
            }
            return ancestor != null;
        }

        private Field[] Merge(Field[] inherited, Members members, Dictionary<string, Field> byName)
        {
            var fields = new List<Field>(inherited);
            if (members.AddedItems != null)
            {
                var last = (Field.Items)fields.FindLast(field => field is Field.Items);
                fields[last.Position] = new Field.Items(
                    last.Storage, new List<ItemType>(last.Types) { members.AddedItems }.ToArray());
            }
            fields.ForEach(field => byName[field.Name] = field);
            foreach (MemberSpec spec in members.Specs)
            {
                if (byName.TryGetValue(spec.Name, out Field narrowed))
                {
                    byName[spec.Name] = fields[narrowed.Position] = Field.Of(spec, narrowed.Storage);
                }
                else
                {
                    fields.Add(
                        byName[spec.Name] = Field.Of(
                            spec, new FieldStorage(spec, fields.Count, type, fields.Count - inherited.Length)));
                }
            }
            return fields.ToArray();
        }
    }
}
