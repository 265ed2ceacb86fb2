namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Xml;
    using global::XsdTwin.Binding;

    /// <summary>Writes the children of one object, in the order of its members.</summary>
    internal sealed class ContentWriter
    {
        private readonly ElementWriter elements;
        private readonly TagWriter tags;
        private readonly PresenceStack present;
        private readonly ChildSplice splice;

        internal ContentWriter(ElementWriter elements, ChildSplice splice)
        {
            this.elements = elements;
            this.splice = splice;
            tags = elements.Tags;
            present = elements.Present;
        }

        internal void Write(WritePlan plan, DataObject source)
        {
            MarkedValues marks = source.rareMarks == null ? null : MarkedValues.Of(source);
            bool indenting = tags.Indenting;
            tags.Indenting = indenting && plan.Layout.Mixed == null;
            if (marks == null && tags.AllowsChildren)
            {
                present.AddFirst(elements.Steps.Run(plan.Content, source));
            }
            else
            {
                WriteEach(plan.Layout, source, marks);
            }
            if (tags.Indenting && Array.Exists(plan.Layout.Children, present.Has))
            {
                tags.NewLine(-1);
            }
            tags.Indenting = indenting;
        }

        /// <summary>Returns whether it wrote an element.</summary>
        internal bool WriteMember(Field field, object value, MarkedValues marks)
        {
            if (field.Max > 1)
            {
                return value != null && WriteList(field, (IList)value, marks);
            }
            if (!(field is Field.Child child))
            {
                if (value != null)
                {
                    WriteAny(((Field.AnyElement)field).Wildcard, (XmlElement)value, 0);
                }
                return value != null;
            }
            if (value == null && !(field.Required && (child.Element.Nillable || field.EmptyMeansAbsent)))
            {
                return false;
            }
            object held =
                value == ComplexType.Nil ? null : value == null && field.EmptyMeansAbsent ? field.NewList() : value;
            Declaration element =
                child.Element.IsSubstitutable ? elements.ActualElement(child.Element, held) : child.Element;
            WriteElement(field, element, held, 0, marks, 0);
            return true;
        }

        /// <summary>
        /// The position is the element's number in error paths. The index is the value's position in the member's list.
        /// </summary>
        internal void WriteElement(
            Field field, Declaration element, object value, long position, MarkedValues marks, long index)
        {
            tags.NewLine(0);
            tags.Enter(element.Name.Local, position);
            if (value != null && element is Declaration.Wrapper wrapper)
            {
                WriteWrapper(field, wrapper, (IList)value, marks);
            }
            else
            {
                elements.Write(element, value, marks?.At(field, index), marks?.PrefixesAt(field, index, element, value));
            }
            tags.Path.Leave();
        }

        /// <summary>Writes the children one by one, each with its marks and a check of the depth.</summary>
        private void WriteEach(Layout layout, DataObject source, MarkedValues marks)
        {
            foreach (Field field in layout.Children)
            {
                object value = field.Get(source);
                if ((value != null || field.Required) && WriteMember(field, value, marks))
                {
                    present.Add(field);
                }
            }
        }

        /// <summary>Returns whether it wrote an element.</summary>
        private bool WriteList(Field field, IList list, MarkedValues marks)
        {
            long count = field is Field.Child child
                ? WriteEntries(field, child.Element, list, marks)
                : WriteItems(field, list, marks);
            return field.Max == int.MaxValue || count <= field.Max
                ? count > 0
                : throw tags.Fail(Problems.TooMany(field.Label, field.Max));
        }

        /// <summary>Writes the items of an ordered list or the elements of a wildcard, and counts the elements.</summary>
        private long WriteItems(Field field, IList list, MarkedValues marks)
        {
            var siblings = default(SiblingCounter);
            long count = 0;
            for (var entries = new Entries(list, splice); entries.MoveNext();)
            {
                object entry = entries.Current ?? throw tags.Fail(Problems.NullValue);
                if (field is Field.Items items)
                {
                    count += WriteItem(items, (Item)entry, entries.Count - 1, ref siblings, marks) ? 1 : 0;
                }
                else
                {
                    WriteAny(
                        ((Field.AnyElement)field).Wildcard, (XmlElement)entry,
                        siblings.Next(((XmlElement)entry).LocalName));
                    count++;
                }
            }
            return count;
        }

        private long WriteEntries(Field field, Declaration declared, IList list, MarkedValues marks)
        {
            if (marks == null && splice?.List != list && !declared.IsSubstitutable)
            {
                return declared is Declaration.Simple simple
                    ? WriteValues(field, simple, list)
                    : WriteObjects(field, declared, list);
            }
            var siblings = default(SiblingCounter);
            var entries = new Entries(list, splice);
            while (entries.MoveNext())
            {
                Declaration element =
                    declared.IsSubstitutable ? elements.ActualElement(declared, entries.Current) : declared;
                long position = declared.IsSubstitutable ? siblings.Next(element.Name.Local) : entries.Count;
                WriteElement(field, element, entries.Current, position, marks, entries.Count - 1);
            }
            return entries.Count;
        }

        private int WriteValues(Field field, Declaration.Simple element, IList list)
        {
            Slot slot = field.Slot;
            Tag tag = element.EmptyMeansDefault || element.Type.HasNames ? null : tags.KnownTag(element.Name);
            int count = list.Count;
            for (int i = 0; i < count; i++)
            {
                if (tag == null || !slot.HasEntry(list, i))
                {
                    WriteElement(field, element, list[i], i + 1, null, i);
                    continue;
                }
                tags.NewLine(0);
                tags.Enter(tag.Local, i + 1);
                slot.WriteEntry(list, i, tag, tags.Output);
                tags.Path.Leave();
            }
            return count;
        }

        private int WriteObjects(Field field, Declaration element, IList list)
        {
            int count = list.Count;
            for (int i = 0; i < count; i++)
            {
                object entry = list[i];
                if (entry == null || !(element is Declaration.Complex complex))
                {
                    WriteElement(field, element, entry, i + 1, null, i);
                    continue;
                }
                tags.NewLine(0);
                tags.Enter(complex.Name.Local, i + 1);
                elements.WriteObject(complex, (DataObject)entry);
                tags.Path.Leave();
            }
            return count;
        }

        /// <summary>Writes one item of an ordered list. Returns true for an element and false for text.</summary>
        private bool WriteItem(
            Field.Items field, Item item, long index, ref SiblingCounter siblings, MarkedValues marks)
        {
            Alternative alternative = field.Table.Of(item)
                ?? throw tags.Fail(Problems.WrongClass("kind of item that this type has", item.GetType().Name));
            object value = item.heldValue;
            if (alternative.Element != null)
            {
                Declaration element = alternative.Element.IsSubstitutable
                    ? elements.ActualElement(alternative.Element, value)
                    : alternative.Element;
                WriteElement(field, element, value, siblings.Next(element.Name.Local), marks, index);
            }
            else if (value == null)
            {
                throw tags.Fail(Problems.NullValue);
            }
            else if (alternative.Wildcard != null)
            {
                WriteAny(alternative.Wildcard, (XmlElement)value, siblings.Next(((XmlElement)value).LocalName));
            }
            else
            {
                tags.Output.Text((string)value);
            }
            return alternative.Element != null || alternative.Wildcard != null;
        }

        private void WriteWrapper(Field field, Declaration.Wrapper wrapper, IList entries, MarkedValues marks)
        {
            NamespaceScope outer = tags.Scope;
            Tag tag = tags.Open(wrapper.Name);
            if (WriteEntries(field, wrapper.Item, entries, marks) > 0)
            {
                tags.NewLine(-1);
            }
            else if (wrapper.ItemRequired)
            {
                throw tags.Fail(Problems.Missing("element " + wrapper.Item.Name.Local));
            }
            tags.Close(tag, outer);
        }

        private void WriteAny(Wildcard wildcard, XmlElement element, long position)
        {
            tags.NewLine(0);
            tags.Enter(element.LocalName, position);
            if (!wildcard.Admits(element.NamespaceURI))
            {
                throw tags.Fail(Problems.NotAdmitted("element", element.LocalName, element.NamespaceURI));
            }
            elements.Nodes.Write(element, element.NamespaceURI, element.LocalName);
            tags.Path.Leave();
        }
    }
}
