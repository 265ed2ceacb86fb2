namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>Copies of generated objects.</summary>
    internal sealed class ValueCopies
    {
        /// <summary>A cyclic object graph is copied as it is. The writer reports the cycle.</summary>
        private readonly Dictionary<DataObject, DataObject> open = new Dictionary<DataObject,
            DataObject>(ReferenceComparer.Instance);

        /// <summary>A copy that shares its members with the original.</summary>
        internal static DataObject Shallow(DataObject source) => Copy(source, null);

        internal static DataObject Deep(DataObject source) => Copy(source, new ValueCopies());

        private static DataObject Copy(DataObject source, ValueCopies deep)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            ComplexType type = source.GetXmlBinding();
            DataObject copy = type.Create() ?? throw new InvalidOperationException("an abstract type has no instances");
            copy.rareMarks = source.rareMarks;
            deep?.open.Add(source, copy);
            foreach (Field field in type.Layout.Fields)
            {
                field.Set(copy, deep == null ? field.Get(source) : deep.CopyOfMember(field.Get(source), field));
            }
            deep?.open.Remove(source);
            return copy;
        }

        private object CopyOfMember(object value, Field field)
        {
            Declaration element = (field as Field.Child)?.Element;
            if (!(value is IList entries) || (field.Max == 1 && !(element is Declaration.Wrapper)))
            {
                return CopyOf(
                    value, (field as Field.Attribute)?.Type ?? (field as Field.Text)?.Type ?? element?.SimpleType);
            }
            IList copy = field.NewList();
            foreach (object entry in entries)
            {
                Alternative kind = entry is Item ? ((Field.Items)field).Table.Of((Item)entry) : null;
                copy.Add(
                    kind?.Create(CopyOf(((Item)entry).heldValue, kind.Element?.SimpleType))
                    ?? CopyOf(entry, element?.SimpleType));
            }
            return copy;
        }

        /// <summary>The type is null where the value is not simple.</summary>
        private object CopyOf(object value, SimpleType type)
        {
            if (value is DataObject source)
            {
                return open.TryGetValue(source, out DataObject known) ? known : Copy(source, this);
            }
            if (value is Dictionary<XmlQualifiedName, string> attributes)
            {
                return AttributeMap.CopyOf(attributes);
            }
            return value is XmlElement element ? Dom.Copy(element) : value is IList ? type.Copy(value) : value;
        }
    }
}
