namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>
    /// Reads one element of a known declaration, from its start tag to its end tag. The caller keeps the path.
    /// </summary>
    internal sealed class ElementReader
    {
        /// <summary>The result for an element that lenient reading has skipped.</summary>
        internal static readonly object Skipped = new object();

        internal readonly XmlInput Input;
        internal readonly ContractTable Contract;
        internal readonly PresenceStack Present = new PresenceStack();
        internal readonly ContentReader Content;
        internal readonly ValueReader Values;

        private DomReader dom;

        /// <summary>The <c>xsi:type</c> of the value that was read last, until its owner takes it.</summary>
        private XsiTypeMark mark;

        internal ElementReader(XmlInput input, ContractTable contract, ChildSink sink)
        {
            Input = input;
            Contract = contract;
            Values = new ValueReader(input);
            Content = new ContentReader(this, sink);
        }

        internal bool HasMark => mark != null;

        /// <summary>A root of a complex type is an object even where it is nil, and no root can be left out.</summary>
        internal object ReadRoot(Declaration root)
        {
            object value = root is Declaration.Complex complex ? ReadComplex(complex, true) : Read(root);
            return value == Skipped
                ? throw Input.Fail(Problems.Missing("a root that the contract has"))
                : value;
        }

        /// <summary>
        /// Reads any element but a wrapper, or the member of its substitution group that stands for it.
        /// </summary>
        /// <returns>A value, null for nil, or <see cref="Skipped"/>.</returns>
        internal object Read(Declaration declared)
        {
            if (declared is Declaration.Simple simple)
            {
                return Input.AttributeCount == 0
                    ? Values.Read(simple.Type, simple.DefaultText)
                    : ReadValueWithAttributes(simple);
            }
            if (!(declared is Declaration.Complex complex))
            {
                return ReadDom();
            }
            return declared.IsSubstitutable ? ReadSubstitute(complex) : ReadComplex(complex, false);
        }

        internal object ReadDom() => (dom ?? (dom = new DomReader(Input))).Read();

        /// <summary>The mark of the value that was read last, with its place filled in.</summary>
        internal XsiTypeMark TakeMark(string member, int index)
        {
            XsiTypeMark taken = mark;
            mark = null;
            return new XsiTypeMark(member, index, taken.Type, taken.Text, taken.Attributes);
        }

        /// <summary>Reads an element that says it is nil to its end.</summary>
        internal void ReadNil(Declaration element)
        {
            Check(!element.Nillable ? Problems.NotNillable
                : Input.NextTag(false) || Input.HasText ? Problems.NilWithContent
                : null);
        }

        private object ReadSubstitute(Declaration.Complex head)
        {
            SubstitutionGroup group = head.Group(Contract);
            Declaration.Complex actual = group.Find(Input.Namespace, Input.Local);
            object value = ReadComplex(actual, !head.Name.Is(actual.Name.Namespace, actual.Name.Local));
            if (value is DataObject read && group.ElementFor(read.GetXmlBinding()) != actual)
            {
                read.ElementName = actual.Name.ToQName();
            }
            return value;
        }

        private object ReadValueWithAttributes(Declaration.Simple element)
        {
            var xsi = new XsiAttributes(Input);
            if (xsi.Type != null
                && !(xsi.Type.Namespace == XmlName.XsdNamespace && xsi.Type.Name == element.Type.BuiltInName))
            {
                return ReadMarkedValue(element, xsi);
            }
            AttributeReader.KeepOrRefuse(Input, null);
            if (!xsi.Nil)
            {
                return Values.Read(element.Type, element.DefaultText);
            }
            ReadNil(element);
            return null;
        }

        private object ReadMarkedValue(Declaration.Simple element, XsiAttributes xsi)
        {
            var attributes = AttributeMap.New();
            AttributeReader.KeepOrRefuse(Input, Contract.TypeNamed(xsi.Type) == null ? null : attributes);
            if (xsi.Nil)
            {
                ReadNil(element);
                mark = new XsiTypeMark("", 0, xsi.Type, null, attributes);
                return null;
            }
            string text = Values.ReadString();
            try
            {
                object value = element.OfSubtype(text, Input);
                AttributeReader.KeepDeclarations(Input, text, attributes);
                if (text.IndexOf(':') < 0 && (element.Type.HasNames || element.Type.BuiltInName == "anySimpleType"))
                {
                    attributes[Dom.DeclarationKey("")] = Input.NamespaceOf("");
                }
                mark = new XsiTypeMark("", 0, xsi.Type, text, attributes);
                return value;
            }
            catch (InvalidValueException e)
            {
                Input.SkipOrFail(e, Input.Path.ToString());
                return Skipped;
            }
        }

        /// <summary>
        /// With <paramref name="keepNil"/>, a nil element is an object with its mark set even where null would say as
        /// much.
        /// </summary>
        internal object ReadComplex(Declaration.Complex element, bool keepNil)
        {
            XsiAttributes xsi = Input.AttributeCount == 0 ? default(XsiAttributes) : new XsiAttributes(Input);
            ComplexType type = (object)xsi.Type == null ? element.Type : NamedType(element, xsi.Type);
            DataObject target = type?.Create();
            if (target == null)
            {
                Check(type == null ? null : Problems.AbstractType(element.Type.Layout.Label));
                Input.SkipElement();
                return Skipped;
            }
            Layout layout = type.Layout;
            int outer = Present.Push(layout.Requirements);
            if (xsi.Others > 0)
            {
                AttributeReader.Read(Input, layout, target, Present);
            }
            Check(layout.Requirements.AttributeProblem(Present));
            if (xsi.Nil)
            {
                ReadNil(element);
                target.XsiNil = true;
                target = keepNil || xsi.Others > 0 || type != element.Type ? target : null;
            }
            else if (layout.Text == null)
            {
                Content.Read(layout, target);
                Check(layout.Requirements.Problem(Present));
            }
            else
            {
                Values.ReadInto(layout.Text.Type, element.DefaultText, layout.Text, target);
                if (layout.Text.HoldsText && Input.ValueMayUsePrefix)
                {
                    PrefixKeeper.KeepOwn(Input, layout.Text, layout.Text.Type, target);
                }
            }
            Present.Pop(outer);
            return target;
        }

        /// <summary>
        /// The type that <c>xsi:type</c> names; after a skip, the declared one, or null if that is abstract.
        /// </summary>
        private ComplexType NamedType(Declaration.Complex element, XmlQualifiedName name)
        {
            ComplexType named = Contract.TypeNamed(name);
            if (named != null && named.Layout.DerivesFrom(element.Type))
            {
                return named;
            }
            Input.SkipOrFail(
                SkipKind.Type, Input.Path.ToString(), Problems.UnknownType(element.Type.Layout.Label, name));
            return element.Type.Create() == null ? null : element.Type;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Check(string problem)
        {
            if (problem != null)
            {
                throw Input.Fail(problem);
            }
        }
    }
}
