namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Runtime.CompilerServices;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>
    /// Writes the members that generated code hands over. It takes a short way where the step has one, and leaves all
    /// else to the general writers. Each method returns the bits of what it has written among the first 64 members,
    /// and adds later members to the presence stack.
    /// </summary>
    /// <remarks>
    /// A simple value is entered in the path only when it fails. The methods are not inlined, so that generated code
    /// stays small when it is compiled, and the frames of the recursion are quick to set up.
    /// </remarks>
    internal sealed class StepWriter
    {
        private readonly ElementWriter elements;
        private readonly TagWriter tags;
        private readonly XmlOutput output;
        private readonly WritePath path;
        private readonly ChildSplice splice;

        internal StepWriter(ElementWriter elements, ChildSplice splice)
        {
            this.elements = elements;
            this.splice = splice;
            tags = elements.Tags;
            output = tags.Output;
            path = tags.Path;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal long Run(WritePlan.Pass pass, DataObject source)
        {
            long present = 0;
            for (; pass != null; pass = pass.Next)
            {
                var members = new MemberWriter(this, pass.Steps, present);
                pass.Owner.Write(source, ref members);
                present = members.Present;
            }
            return present;
        }

        /// <summary>Writes and checks all members of a usual object, whose start tag is open.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void WriteUsual(WritePlan plan, DataObject source)
        {
            long present = Run(plan.All, source);
            if (!plan.SurelyAllows(present))
            {
                elements.CheckMembers(plan.Layout, present);
            }
            if (tags.Indenting && (present & plan.ChildBits) != 0)
            {
                tags.NewLine(-1);
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal long Text(WriteStep step, string value)
        {
            Tag place = step.Kind == StepKind.String && value.Length > 0 ? Begin(step) : null;
            if (place == null)
            {
                return General(step, value);
            }
            try
            {
                output.Text(place, value);
            }
            catch (InvalidValueException e)
            {
                throw Fail(step, e);
            }
            return Written(step);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal long Value<T>(WriteStep step, T value) where T : struct
        {
            SimpleType<T> type = (step.Slot as StructSlot<T>)?.Type;
            if (type != null && step.Slot.CanBeUnset && type.IsUnset(value))
            {
                return Null(step);
            }
            Tag place = step.Kind == StepKind.Value && type != null ? Begin(step) : null;
            if (place == null)
            {
                return step.Kind == StepKind.Skip ? 0 : General(step, value);
            }
            try
            {
                type.Write(value, place, output);
            }
            catch (InvalidValueException e)
            {
                throw Fail(step, e);
            }
            return Written(step);
        }

        /// <summary>The position is the element's number in error paths.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        internal long Child(WriteStep step, DataObject value, int position)
        {
            WritePlan plan = step.Kind == StepKind.Object ? step.Plan : null;
            NamespaceScope outer = tags.Scope;
            Tag tag;
            // The depth leaves room for the object's own children.
            if (plan == null || !plan.IsUsual(value) || path.Depth + 1 >= tags.UncheckedDepth
                || (tag = step.Name.TagIn(outer, false)) == null)
            {
                return UnusualChild(step, value, position);
            }
            tags.NewLine(0);
            path.Enter(step.Field.Position, position, value);
            tags.Start(tag);
            WriteUsual(plan, value);
            tags.Close(tag, outer);
            path.Leave();
            return Written(step);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal long Children<T>(WriteStep step, List<T> list) where T : DataObject
        {
            if (step.Kind != StepKind.Object || list.Count > step.Field.Max || (object)splice?.List == list)
            {
                return General(step, list);
            }
            int count = list.Count;
            for (int i = 0; i < count; i++)
            {
                DataObject entry = list[i];
                if (entry != null)
                {
                    Child(step, entry, i + 1);
                }
                else
                {
                    UnusualChild(step, null, i + 1);
                }
            }
            return count > 0 ? Written(step) : 0;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        internal long Other(WriteStep step, object value)
        {
            Tag place = step.Kind == StepKind.Value ? Begin(step) : null;
            if (place == null)
            {
                return General(step, value);
            }
            try
            {
                step.Type.WriteBoxed(value, place, output);
            }
            catch (InvalidValueException e)
            {
                throw Fail(step, e);
            }
            return Written(step);
        }

        internal long Empty(WriteStep step) => General(step, step.Field?.Required == true ? null : ComplexType.Nil);

        /// <summary>Asks for the members of a class that does not hand them over: its attributes, then the others.</summary>
        internal long All(WriteStep[] steps, DataObject source)
        {
            long present = 0;
            for (int round = 0; round < 2; round++)
            {
                foreach (WriteStep step in steps)
                {
                    if (step.Kind != StepKind.Skip && step.IsAttribute == (round == 0))
                    {
                        object value = step.Field.Get(source);
                        present |= value == null ? Null(step) : General(step, value);
                    }
                }
            }
            return present;
        }

        /// <summary>The place of a simple value, on a new line if need be; null if a namespace must be declared.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Tag Begin(WriteStep step)
        {
            if (step.Name == null)
            {
                return Tag.Content;
            }
            Tag tag = step.Name.TagIn(tags.Scope, step.IsAttribute);
            if (tags.Indenting && tag != null && !step.IsAttribute)
            {
                tags.NewLine(0);
            }
            return tag;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private long Written(WriteStep step)
        {
            if (step.Bit == 0)
            {
                elements.Present.Add(step.Field);
            }
            return step.Bit;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private long UnusualChild(WriteStep step, DataObject value, int position)
        {
            if (step.Kind != StepKind.Object)
            {
                return General(step, value);
            }
            elements.Content.WriteElement(step.Field, step.Complex, value, position, null, 0);
            return Written(step);
        }

        private long Null(WriteStep step) => step.Field.Required && step.Field is Field.Child ? General(step, null) : 0;

        [MethodImpl(MethodImplOptions.NoInlining)]
        private long General(WriteStep step, object value)
        {
            if (step.IsAttribute)
            {
                tags.Attribute(step.Name, step.Type, value);
            }
            else if (step.Field is Field.Text)
            {
                step.Type.WriteBoxed(value, Tag.Content, output);
            }
            else if (step.Kind == StepKind.Skip || !elements.Content.WriteMember(step.Field, value, null))
            {
                return 0;
            }
            return Written(step);
        }

        private XmlContractException Fail(WriteStep step, InvalidValueException fault)
        {
            if (step.IsAttribute)
            {
                return tags.Fail(fault, step.Name);
            }
            if (step.Name != null)
            {
                path.Enter(step.Name.Local, 0);
            }
            return tags.Fail(fault);
        }
    }
}
