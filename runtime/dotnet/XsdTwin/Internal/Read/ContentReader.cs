namespace XsdTwin.Internal
{
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;

    /// <summary>
    /// Reads the children of one object. Each goes to the first member that takes its name, from the one that took the
    /// previous child on, and failing that from the start. The model has flat members only where that keeps the order.
    /// </summary>
    internal sealed class ContentReader
    {
        private readonly ElementReader elements;
        private readonly XmlInput input;
        private readonly PresenceStack present;
        private readonly ChildSink sink;

        /// <summary>The marks of the open objects' values, innermost last; null until there is one.</summary>
        private List<XsiTypeMark> marks;

        internal ContentReader(ElementReader elements, ChildSink sink)
        {
            this.elements = elements;
            this.sink = sink;
            input = elements.Input;
            present = elements.Present;
        }

        internal void Read(Layout layout, DataObject target)
        {
            int firstMark = marks == null ? 0 : marks.Count;
            int from = 0;
            ListFiller list = null;
            if (sink != null)
            {
                input.Path.SetObject(target);
            }
            while (Next(layout.Mixed, target, ref list))
            {
                int index = Find(layout, from);
                if (index < 0)
                {
                    elements.SkipUnknown(ExpectedNames.OfChild(layout, from, present, elements.Contract, input.Name));
                    continue;
                }
                Field field = layout.Children[index];
                if (field.Max == 1)
                {
                    ReadSingle(field, target);
                    from = index + 1;
                }
                else
                {
                    list = ListOf(field, target, list);
                    ReadEntry(list);
                    from = list.IsFull ? index + 1 : index;
                }
            }
            if (marks != null)
            {
                HandOverMarks(firstMark, target);
            }
            if (sink != null)
            {
                input.Path.SetObject(null);
            }
        }

        /// <summary>Reads the element that starts here into one member, or as a further entry of its list.</summary>
        internal void ReadMember(Field field, DataObject target)
        {
            if (field.Max == 1)
            {
                ReadSingle(field, target);
            }
            else
            {
                ReadEntry(ListOf(field, target, null));
            }
            if (marks != null)
            {
                marks.InsertRange(0, target.XsiTypeMarks);
                HandOverMarks(0, target);
            }
        }

        private void HandOverMarks(int first, DataObject target)
        {
            if (marks.Count > first)
            {
                target.XsiTypeMarks = marks.GetRange(first, marks.Count - first);
                marks.RemoveRange(first, marks.Count - first);
            }
        }

        /// <summary>Moves to the next tag, and deals with the text on the way.</summary>
        private bool Next(Field.Items mixed, DataObject target, ref ListFiller list)
        {
            bool more = input.NextTag(mixed != null ? TextUse.String : TextUse.None);
            if (!input.HasText)
            {
                return more;
            }
            if (mixed == null)
            {
                input.SkipOrFail(SkipKind.Text, input.Path.ToString(), Problems.StrayText(input.TakeText().Trim()));
            }
            else
            {
                list = ListOf(mixed, target, list);
                list.Add(mixed.Table.Text.Create(input.TakeText()));
            }
            return more;
        }

        private int Find(Layout layout, int from)
        {
            string local = input.Local;
            string ns = input.Namespace;
            XmlName[] names = layout.ChildNames;
            for (int i = from; i < names.Length; i++)
            {
                if (names[i] != null ? names[i].Is(ns, local) : layout.Children[i].Takes(ns, local, elements.Contract))
                {
                    return i;
                }
            }
            return from == 0 ? -1 : Find(layout, 0);
        }

        private void ReadSingle(Field field, DataObject target)
        {
            input.Path.Enter(input.Local, 0);
            if (present.Has(field))
            {
                throw input.Fail(Problems.TooMany(field.Label, 1));
            }
            present.Add(field);
            Declaration element = (field as Field.Child)?.Element;
            object value = input.AttributeCount == 0 && element is Declaration.Simple simple
                ? elements.ReadText(simple.Type, simple.DefaultText)
                : element != null ? ReadElement(field, element, 0)
                : elements.ReadDom();
            if (value != ElementReader.Skipped)
            {
                field.Set(target, value == null && !field.Required ? ComplexType.Nil : value);
            }
            input.Leave();
        }

        private ListFiller ListOf(Field field, DataObject target, ListFiller current)
        {
            if (current != null && current.Field == field)
            {
                return current;
            }
            var entries = (IList)field.Get(target);
            if (entries == null)
            {
                field.Set(target, entries = field.NewList());
            }
            return new ListFiller(field, entries, SinkOf(field, 0), input);
        }

        private ChildSink SinkOf(Field field, int stepsPast) =>
            sink != null && sink.Takes(field, input.Path, stepsPast) ? sink : null;

        private void ReadEntry(ListFiller list)
        {
            Field field = list.Field;
            Alternative alternative = (field as Field.Items)?.Table.Find(
                input.Namespace, input.Local, elements.Contract);
            Declaration declared = alternative != null ? alternative.Element : (field as Field.Child)?.Element;
            bool full = list.IsFull;
            list.Enter(alternative == null && declared != null && !declared.IsSubstitutable);
            if (full)
            {
                throw input.Fail(Problems.TooMany(field.Label, field.Max));
            }
            present.Add(field);
            object value = declared == null ? elements.ReadDom() : ReadElement(field, declared, list.MarkIndex);
            input.Leave();
            if (value != ElementReader.Skipped)
            {
                list.Add(alternative == null ? value : alternative.Create(value));
            }
        }

        /// <summary>The mark index is negative for a streamed value, whose <c>xsi:type</c> mark is dropped.</summary>
        private object ReadElement(Field field, Declaration declared, int markIndex)
        {
            if (declared is Declaration.Wrapper wrapper)
            {
                return ReadWrapper(field, wrapper);
            }
            object value = elements.Read(declared);
            if (elements.HasMark)
            {
                XsiTypeMark mark = elements.TakeMark(field.Name, markIndex);
                if (markIndex >= 0)
                {
                    (marks ?? (marks = new List<XsiTypeMark>())).Add(mark);
                }
            }
            return value;
        }

        private IList ReadWrapper(Field field, Declaration.Wrapper wrapper)
        {
            var xsi = new XsiAttributes(input);
            if (xsi.Type != null && xsi.Type != wrapper.TypeName?.ToQName())
            {
                input.SkipOrFail(
                    SkipKind.Type, input.Path.ToString(),
                    Problems.UnknownType("the type of " + wrapper.Name.Local, xsi.Type));
            }
            AttributeReader.KeepOrRefuse(input, null);
            if (xsi.Nil)
            {
                elements.ReadNil(wrapper);
                return null;
            }
            IList entries = field.NewList();
            var list = new ListFiller(field, entries, SinkOf(field, 1), input);
            Declaration item = wrapper.Item;
            while (Next(null, null, ref list))
            {
                if (item.Match(input.Namespace, input.Local, elements.Contract) == null)
                {
                    elements.SkipUnknown(ExpectedNames.OfElement(item.Admitted(elements.Contract), input.Name));
                    continue;
                }
                list.Enter(!item.IsSubstitutable);
                object value = ReadElement(field, item, list.MarkIndex);
                input.Leave();
                if (value != ElementReader.Skipped)
                {
                    list.Add(value);
                }
            }
            return wrapper.ItemRequired && list.IsUntouched
                ? throw input.Fail(Problems.Missing("element " + item.Name.Local))
                : entries;
        }
    }
}
