namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;

    /// <summary>
    /// Reads the children of one object. Each goes to the first member that takes its name, from the one that took the
    /// previous child on, and failing that from the start. The model has flat members only where that keeps the order.
    /// </summary>
    internal sealed class ContentReader
    {
        /// <summary>The stack is checked each time the document is this much deeper than ever before.</summary>
        private const int StackCheckDepth = 16;

        private readonly ElementReader elements;
        private readonly XmlInput input;
        private readonly PresenceStack present;
        private readonly ChildSink sink;

        /// <summary>The marks of the open objects' values, innermost last; null until there is one.</summary>
        private List<XsiTypeMark> marks;

        private int checkedDepth = StackCheckDepth;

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
            input.Expected = 0;
            ListFiller list = null;
            if (sink != null)
            {
                input.Path.SetObject(target);
            }
            if (input.Path.Depth >= checkedDepth)
            {
                checkedDepth = CallStack.HasRoom() ? checkedDepth + StackCheckDepth : throw input.Limit(Problems.NoStack);
            }
            while (true)
            {
                int index = layout.Mixed == null ? input.NextChild(layout.ChildNames, layout.ChildMatchers, target, present)
                    : input.NextTag(true) ? input.LookUp(layout.ChildNames)
                    : XmlInput.End;
                if (input.HasText)
                {
                    list = ReadText(layout.Mixed, target, list);
                }
                if (index == XmlInput.End)
                {
                    break;
                }
                ChildMatcher matcher = index < 0 ? Find(layout, input.Expected) : layout.ChildMatchers[index];
                if (matcher == null)
                {
                    continue;
                }
                if (matcher.Field.Max == 1)
                {
                    ReadSingle(matcher, target);
                    input.Expected = matcher.Next;
                }
                else
                {
                    list = ListOf(matcher.Field, target, list);
                    ReadEntry(matcher, list, target);
                    input.Expected = list.IsFull ? matcher.Next : matcher.First;
                }
            }
            if (layout.Mixed != null)
            {
                PrefixKeeper.KeepMixed(input, layout.Mixed, target);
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
                ReadSingle(ChildMatcher.Of(field), target);
            }
            else
            {
                ReadEntry(ChildMatcher.Of(field), ListOf(field, target, null), target);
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

        private ListFiller ReadText(Field.Items mixed, DataObject target, ListFiller current)
        {
            if (mixed == null)
            {
                input.SkipOrFail(SkipKind.Text, input.Path.ToString(), Problems.StrayText(input.Text));
                return current;
            }
            ListFiller list = ListOf(mixed, target, current);
            list.Add(mixed.Table.Text.Create(input.Text));
            return list;
        }

        /// <summary>
        /// Finds the member for a child by its name as strings. An unknown child is refused, or skipped with null.
        /// </summary>
        private ChildMatcher Find(Layout layout, int from)
        {
            ChildMatcher[] matchers = layout.ChildMatchers;
            string local = input.Local;
            string ns = input.Namespace;
            for (int i = 0; i < matchers.Length; i++)
            {
                ChildMatcher matcher = matchers[from + i < matchers.Length ? from + i : from + i - matchers.Length];
                if (matcher.Name != null ? matcher.Name.Is(ns, local) : matcher.Field.Takes(ns, local, elements.Contract))
                {
                    return matcher;
                }
            }
            int child = from < matchers.Length ? matchers[from].Child : layout.Children.Length;
            input.SkipUnknown(ExpectedNames.OfChild(layout, child, present, elements.Contract, input.Name));
            return null;
        }

        private string LocalOf(ChildMatcher matcher) => matcher.Name == null ? input.Local : matcher.Name.Local;

        private void ReadSingle(ChildMatcher matcher, DataObject target)
        {
            Field field = matcher.Field;
            if (present.Has(field))
            {
                input.Path.Enter(input.Local, 0);
                throw input.Fail(Problems.TooMany(field.Label, 1));
            }
            present.Add(field);
            input.Path.Enter(LocalOf(matcher), 0);
            object value = matcher.Complex != null ? elements.ReadComplex(matcher.Complex, false)
                : field is Field.Child child ? ReadElement(field, child.Element, null, target)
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

        private void ReadEntry(ChildMatcher matcher, ListFiller list, DataObject target)
        {
            Field field = list.Field;
            Alternative alternative = matcher.Name != null
                ? matcher.Alternative
                : (field as Field.Items)?.Table.Find(input.Namespace, input.Local, elements.Contract);
            bool full = list.IsFull;
            list.Enter(LocalOf(matcher), alternative == null && matcher.Name != null);
            if (full)
            {
                throw input.Fail(Problems.TooMany(field.Label, field.Max));
            }
            present.Add(field);
            Declaration declared =
                matcher.Complex ?? (alternative != null ? alternative.Element : (field as Field.Child)?.Element);
            ReadEntry(declared, alternative, list, target);
        }

        /// <summary>Reads an element that is in the path, and leaves it.</summary>
        private void ReadEntry(Declaration declared, Alternative alternative, ListFiller list, DataObject target)
        {
            if (declared is Declaration.Simple simple && alternative == null && simple.DefaultText == null
                && input.AttributeCount == 0 && !list.IsStreamed)
            {
                ReadPlainEntry(simple, list, target);
                input.Leave();
                return;
            }
            object value = declared == null ? elements.ReadDom() : ReadElement(list.Field, declared, list, target);
            input.Leave();
            if (value != ElementReader.Skipped)
            {
                list.Add(alternative == null ? value : alternative.Create(value));
            }
        }

        private void ReadPlainEntry(Declaration.Simple simple, ListFiller list, DataObject target)
        {
            int index = simple.HoldsText ? list.Entries.Count : -1;
            elements.Values.ReadEntry(simple.Type, list.Field, list.Entries);
            if (index >= 0 && input.ValueMayUsePrefix && index < list.Entries.Count)
            {
                PrefixKeeper.KeepChild(input, list.Field, index, simple.Type, list.Entries[index], null, target);
            }
        }

        /// <summary>
        /// The list is null for a single member. A streamed value's <c>xsi:type</c> mark and prefixes are dropped.
        /// </summary>
        private object ReadElement(Field field, Declaration declared, ListFiller list, DataObject target)
        {
            if (declared is Declaration.Wrapper wrapper)
            {
                return ReadWrapper(field, wrapper, target);
            }
            object value = elements.Read(declared);
            if (declared is Declaration.Simple simple && value != ElementReader.Skipped
                && (elements.HasMark || (simple.HoldsText && input.ValueMayUsePrefix)))
            {
                KeepMarks(field, list?.MarkIndex ?? 0, simple, value, target);
            }
            return value;
        }

        private void KeepMarks(Field field, int index, Declaration.Simple simple, object value, DataObject target)
        {
            XsiTypeMark mark = elements.HasMark ? elements.TakeMark(field.Name, index) : null;
            if (index < 0)
            {
                return;
            }
            if (mark != null)
            {
                (marks ?? (marks = new List<XsiTypeMark>())).Add(mark);
            }
            PrefixKeeper.KeepChild(input, field, index, simple.Type, value, mark, target);
        }

        private IList ReadWrapper(Field field, Declaration.Wrapper wrapper, DataObject target)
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
            while (NextInWrapper(wrapper))
            {
                list.Enter(item.IsSubstitutable ? input.Local : item.Name.Local, !item.IsSubstitutable);
                ReadEntry(item, null, list, target);
            }
            return wrapper.ItemRequired && list.IsUntouched
                ? throw input.Fail(Problems.Missing("element " + item.Name.Local))
                : entries;
        }

        private bool NextInWrapper(Declaration.Wrapper wrapper)
        {
            while (true)
            {
                input.Expected = 0;
                int found = input.NextChild(wrapper.ItemName, Array.Empty<ChildMatcher>(), null, present);
                if (input.HasText)
                {
                    ReadText(null, null, null);
                }
                if (found != NameList.Unknown || wrapper.Item.Match(input.Namespace, input.Local, elements.Contract) != null)
                {
                    return found != XmlInput.End;
                }
                input.SkipUnknown(ExpectedNames.OfElement(wrapper.Item.Admitted(elements.Contract), input.Name));
            }
        }
    }
}
