namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>Writes one element of a known declaration.</summary>
    internal sealed class ElementWriter
    {
        internal readonly TagWriter Tags;
        internal readonly PresenceStack Present = new PresenceStack();
        internal readonly ContentWriter Content;
        internal readonly StepWriter Steps;

        private readonly ContractTable contract;
        private readonly XmlOutput output;
        private DomWriter nodes;

        internal ElementWriter(TagWriter tags, ContractTable contract, ChildSplice splice)
        {
            Tags = tags;
            this.contract = contract;
            output = tags.Output;
            Content = new ContentWriter(this, splice);
            Steps = new StepWriter(this, splice);
        }

        internal DomWriter Nodes => nodes ?? (nodes = new DomWriter(Tags));

        /// <summary>
        /// With <paramref name="nameType"/>, the root has no declaration, and only its <c>xsi:type</c> makes it valid.
        /// </summary>
        internal void WriteRoot(Declaration root, object value, XsiTypeMark mark, bool nameType)
        {
            Tags.Enter(root.Name.Local, 0);
            if (value != null && !root.ValueClass.IsInstanceOfType(value))
            {
                throw Tags.Fail(Problems.WrongClass(root.ValueClass.Name, value.GetType().Name));
            }
            if (nameType && root is Declaration.Complex complex)
            {
                WriteAnyObject(complex, (DataObject)value, true);
            }
            else
            {
                Write(root, value, mark, null);
            }
        }

        /// <summary>
        /// The member of a substitution group that a value is written as. It is not yet in the element path.
        /// </summary>
        internal Declaration ActualElement(Declaration declared, object value)
        {
            var head = (Declaration.Complex)declared;
            SubstitutionGroup group = head.Group(contract);
            var source = (DataObject)value;
            ComplexType type = source == null ? head.Type : source.GetXmlBinding();
            XmlQualifiedName name = source == null ? head.Name.ToQName() : source.ElementName;
            Declaration.Complex found = name == null ? group.ElementFor(type) : group.Find(name.Namespace, name.Name);
            if (found != null && (name == null || type.Layout.DerivesFrom(found.Type)))
            {
                return found;
            }
            Tags.Enter(head.Name.Local, 0);
            throw Tags.Fail(
                name != null
                    ? Problems.NotASubstitute(head.Name.Local, name.Name, type.Layout.Label)
                    : Problems.UnclearSubstitute(
                        type.Layout.Label, group.CandidatesFor(type).Select(each => each.Name.Local)));
        }

        /// <summary>
        /// Writes one element, as nil if the value is null. A wrapper comes here only if it is nil. The caller has
        /// entered it in the element path. <c>used</c> has the namespace declarations that a simple value uses, or is null.
        /// </summary>
        internal void Write(Declaration element, object value, XsiTypeMark mark, SortedDictionary<string, string> used)
        {
            var simple = element as Declaration.Simple;
            if (mark != null && simple != null && MarkedValues.Fits(mark, simple, value))
            {
                CheckMark(simple, mark);
                MarkedValues.Write(Tags, simple, mark, used);
            }
            else if (value == null)
            {
                WriteNil(element);
            }
            else if (simple != null)
            {
                NamespaceScope outer = Tags.Scope;
                Tag tag = used == null ? Tags.Open(element.Name) : Tags.Open(element.Name, used);
                WriteValue(simple.Type, value, element.DefaultText);
                Tags.Close(tag, outer);
            }
            else if (element is Declaration.Complex complex)
            {
                WriteObject(complex, (DataObject)value);
            }
            else
            {
                Nodes.Write((XmlElement)value, element.Name.Namespace, element.Name.Local);
            }
        }

        /// <summary>
        /// Writes an object, by a short way if it is a usual one. The caller has entered it in the element path.
        /// </summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        internal void WriteObject(Declaration.Complex element, DataObject source)
        {
            WritePlan plan = element.Type.Plan;
            if (element.DefaultText != null || !Tags.AllowsChildren || !plan.IsUsual(source))
            {
                WriteAnyObject(element, source, false);
                return;
            }
            Tags.Path.SetObject(source);
            NamespaceScope outer = Tags.Scope;
            Tag tag = Tags.Open(element.Name);
            Steps.WriteUsual(plan, source);
            Tags.Close(tag, outer);
        }

        /// <summary>Checks the members of an object whose type has one word of them.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        internal void CheckMembers(Layout layout, long present)
        {
            int outer = Present.Push(layout.Requirements);
            Present.AddFirst(present);
            Check(layout.Text == null
                ? layout.Requirements.Problem(Present)
                : layout.Requirements.AttributeProblem(Present) ?? (Present.Has(layout.Text) ? null : Problems.NullValue));
            Present.Pop(outer);
        }

        /// <summary>
        /// Whether a member is set. A struct or fixed value is never null, so it is compared with that of a new
        /// instance.
        /// </summary>
        private static bool IsChanged(Field field, DataObject source)
        {
            object value = field.Normalized(source);
            return value != null && !ValueEquality.Same(value, field.Get(source.GetXmlBinding().Create()));
        }

        /// <summary>
        /// An empty element would be read as its default value. So an empty value is written as a space if the type
        /// collapses white space, and is refused otherwise.
        /// </summary>
        private void WriteValue(SimpleType type, object value, string defaultText)
        {
            if (defaultText == null)
            {
                type.WriteBoxed(value, Tag.Content, output);
                return;
            }
            string text = Tags.Checked(type, type.FormatBoxed(value, Tags));
            Check(text.Length == 0 && !type.Collapses ? Problems.EmptyMeansDefault(defaultText) : null);
            output.Text(text.Length == 0 ? " " : text);
        }

        private void WriteNil(Declaration element)
        {
            Check(element.Nillable ? null : Problems.NullValue);
            if (element is Declaration.Complex complex)
            {
                // A nil element must still have its type's required attributes.
                DataObject blank = complex.Type.Create()
                    ?? throw Tags.Fail(Problems.AbstractType(complex.Type.Layout.Label));
                blank.XsiNil = true;
                WriteAnyObject(complex, blank, false);
                return;
            }
            NamespaceScope outer = Tags.Scope;
            Tag tag = Tags.Open(element.Name);
            Tags.Attribute(XmlName.XsiNil, "true");
            Tags.Close(tag, outer);
        }

        /// <summary>Writes an object, with all that may be special about it or its type.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        private void WriteAnyObject(Declaration.Complex element, DataObject source, bool nameType)
        {
            ComplexType type = source.GetXmlBinding();
            Layout layout = type.Layout;
            Tags.Path.SetObject(source);
            NamespaceScope outerScope = Tags.Scope;
            int outer = Present.Push(layout.Requirements);
            Tag tag = StartTag(
                element, source, type.Plan, type == element.Type && !nameType ? null : TypeName(element, layout));
            foreach (Field field in layout.Forbidden)
            {
                Check(IsChanged(field, source) ? Problems.Forbidden(field.Name, layout.Label) : null);
            }
            if (source.XsiNil)
            {
                CheckNil(element, layout, source);
            }
            else if (layout.Text != null)
            {
                Check(layout.Requirements.AttributeProblem(Present));
                WriteSimpleContent(type.Plan, source, element.DefaultText);
            }
            else
            {
                Content.Write(type.Plan, source);
                Check(layout.Requirements.Problem(Present));
            }
            Present.Pop(outer);
            Tags.Close(tag, outerScope);
        }

        private void WriteSimpleContent(WritePlan plan, DataObject source, string defaultText)
        {
            Field.Text field = plan.Layout.Text;
            if (defaultText != null && field.Type.CanBeEmpty)
            {
                WriteValue(field.Type, field.Get(source) ?? throw Tags.Fail(Problems.NullValue), defaultText);
                return;
            }
            Present.AddFirst(Steps.Run(plan.Content, source));
            Check(Present.Has(field) ? null : Problems.NullValue);
        }

        /// <summary>Only a complex type of the contract can give attributes to an element of a simple type.</summary>
        private void CheckMark(Declaration.Simple element, XsiTypeMark mark)
        {
            Tags.Checked(element.Type, mark.Text ?? "");
            if (mark.Attributes.Count > 0 && contract.TypeNamed(mark.Type) == null)
            {
                AttributeWriter.Refuse(Tags, mark.Attributes);
            }
        }

        private Tag StartTag(Declaration element, DataObject source, WritePlan plan, XmlName typeName)
        {
            Layout layout = plan.Layout;
            var others = (Dictionary<XmlQualifiedName, string>)layout.AnyAttributes?.Normalized(source);
            UsedPrefixes used = UsedPrefixes.Of(source);
            Tag tag = others == null && typeName == null && used == null
                ? Tags.Open(element.Name)
                : AttributeWriter.Open(Tags, element.Name, typeName?.ToQName(), others, used?.Own);
            if (source.XsiNil)
            {
                Tags.Attribute(XmlName.XsiNil, "true");
            }
            Present.AddFirst(Steps.Run(plan.Attributes, source));
            foreach (Field attribute in layout.Attributes)
            {
                if (Present.Has(attribute))
                {
                    Tags.CountAttribute();
                }
            }
            if (others != null)
            {
                AttributeWriter.WriteOthers(Tags, others, layout);
            }
            return tag;
        }

        private XmlName TypeName(Declaration.Complex element, Layout layout)
        {
            Check(layout.DerivesFrom(element.Type)
                ? null
                : Problems.WrongClass(element.Type.Layout.Label, layout.Label));
            return layout.XmlName ?? throw Tags.Fail(Problems.UnnamedType(element.Type.Layout.Label, layout.Label));
        }

        private void CheckNil(Declaration element, Layout layout, DataObject source)
        {
            Check(element.Nillable ? layout.Requirements.AttributeProblem(Present) : Problems.NotNillable);
            bool hasContent = (layout.Text != null && IsChanged(layout.Text, source))
                || Array.Exists(layout.Children, field => IsChanged(field, source));
            Check(hasContent ? Problems.NilWithContent : null);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Check(string problem)
        {
            if (problem != null)
            {
                throw Tags.Fail(problem);
            }
        }
    }
}
