namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;
    using global::XsdTwin.Values;

    /// <summary>
    /// Writes tags with their namespace declarations and indentation, and tracks the element path. A caller that opens
    /// a tag must pass the outer namespace scope when it closes it.
    /// </summary>
    internal sealed class TagWriter : FormatContext
    {
        internal readonly XmlOutput Output;
        internal readonly WritePath Path = new WritePath();

        /// <summary>Up to this depth, an element needs no check.</summary>
        internal readonly int UncheckedDepth;

        internal NamespaceScope Scope = NamespaceScope.Empty;

        /// <summary>Off inside mixed content, where white space would be a value.</summary>
        internal bool Indenting;

        /// <summary>
        /// From this depth on, the writer checks the free stack space, and looks for a cycle each time the depth
        /// doubles.
        /// </summary>
        private const int CycleDepth = 32;

        /// <summary>Supplies the preferred prefix of each namespace; may be null.</summary>
        private readonly ContractTable contract;

        private readonly WriteOptions options;
        private readonly int maxAttributes;
        private readonly int maxNumberLength;

        /// <summary>The namespaces to declare on the root element; null after its start tag.</summary>
        private NamespaceScope rootScope;

        /// <summary>The attribute that the options have put on the root, if any.</summary>
        private XmlName locationAttribute;

        /// <summary>How many attributes and namespace declarations the open start tag has.</summary>
        private int attributes;

        /// <summary>The limits are those of a default reader, except where <c>reading</c> raises them.</summary>
        internal TagWriter(
            XmlOutput output, WriteOptions options, NamespaceScope rootScope, ContractTable contract,
            ReadOptions reading = null)
        {
            Output = output;
            output.Context = this;
            maxAttributes = Math.Max(reading?.MaxAttributes ?? 0, ReadOptions.Strict.MaxAttributes);
            maxNumberLength = Math.Max(reading?.MaxNumberLength ?? 0, ReadOptions.Strict.MaxNumberLength);
            this.options = options;
            this.rootScope = rootScope;
            this.contract = contract;
            Indenting = options.IsIndented;
            UncheckedDepth = Math.Min(options.MaxDepth, CycleDepth - 1);
        }

        /// <summary>Whether the innermost element's children are within the limit on depth.</summary>
        internal bool AllowsChildren => Path.Depth < options.MaxDepth;

        public override string Qualify(XmlQualifiedName name)
        {
            string ns = name.Namespace;
            string prefix = Scope.PrefixOf(ns, false);
            if (prefix == null && ns.Length == 0)
            {
                throw new InvalidValueException(Problems.NameUnderDefault);
            }
            return XmlName.Qualified(
                prefix ?? Declare(ns == XmlName.XsdNamespace ? "xsd" : contract?.PrefixOf(ns), ns), name.Name);
        }

        /// <summary>
        /// Refuses a text in which a reader would find too long a number, date or duration. The type knows where it
        /// has any.
        /// </summary>
        internal override string Checked(SimpleType type, string text)
        {
            if (text.Length > maxNumberLength && !type.IsText)
            {
                new ReadBack(Scope, maxNumberLength).CheckLength(type, text);
            }
            return text;
        }

        /// <summary>Enters an element in the path.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Enter(string local, long position)
        {
            Path.Enter(local, position);
            if (Path.Depth > UncheckedDepth)
            {
                CheckDepth(Path.Depth);
            }
        }

        /// <summary>
        /// Starts a line for a child of the innermost element, or, with -1, for that element's end tag.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void NewLine(int shift)
        {
            if (Indenting)
            {
                Indent(Path.Depth + shift);
            }
        }

        /// <summary>The tag of the next element, or null if it needs a namespace to be declared.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Tag KnownTag(XmlName name) => rootScope == null ? name.TagIn(Scope, false) : null;

        /// <summary>Opens a start tag, and declares its namespace if need be.</summary>
        internal Tag Open(XmlName name)
        {
            Tag tag = KnownTag(name);
            if (tag == null)
            {
                return Open(name, null);
            }
            Start(tag);
            return tag;
        }

        /// <summary>Opens a start tag whose prefix is in scope, below the root.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Start(Tag tag)
        {
            attributes = 0;
            Output.StartElement(tag);
        }

        /// <summary>
        /// Opens a start tag with extra namespace declarations (prefix to URI, or null) that its content or attribute
        /// values need.
        /// </summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        internal Tag Open(XmlName name, SortedDictionary<string, string> declarations)
        {
            NamespaceScope inner = declarations == null ? rootScope ?? Scope : With(declarations);
            if (inner.PrefixOf(name.Namespace, false) == null)
            {
                string ns = name.Namespace;
                inner = inner.With(ns.Length == 0 ? "" : FreePrefix(inner, name.Prefix, ns), ns);
            }
            Tag tag = name.TagIn(inner, false);
            Open(tag, inner);
            return tag;
        }

        /// <summary>
        /// Opens a start tag, and declares each namespace that <c>inner</c> adds to the current scope.
        /// </summary>
        internal void Open(Tag tag, NamespaceScope inner)
        {
            bool root = rootScope != null;
            bool undeclare = Path.Depth == 1 && inner.UriOf("").Length == 0 && Output.HasOuterDefaultNamespace;
            rootScope = null;
            Start(tag);
            foreach (NamespaceScope each in inner.AddedTo(Scope))
            {
                if (!(undeclare && each.Prefix.Length == 0))
                {
                    Namespace(each);
                }
            }
            if (undeclare)
            {
                Namespace(NamespaceScope.Empty);
            }
            Scope = inner;
            if (root && options.SchemaLocation != null)
            {
                bool bare = tag.Namespace.Length == 0;
                XmlName name = XmlName.Xsi(bare ? "noNamespaceSchemaLocation" : "schemaLocation");
                Attribute(name, bare ? options.SchemaLocation : tag.Namespace + " " + options.SchemaLocation);
                locationAttribute = name;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Close(Tag tag, NamespaceScope outer)
        {
            Output.EndElement(tag);
            if (Scope != outer)
            {
                Scope = outer;
            }
        }

        /// <summary>The scope inside the next element, if it has these declarations.</summary>
        internal NamespaceScope With(SortedDictionary<string, string> declarations)
        {
            NamespaceScope inner = rootScope ?? Scope;
            foreach (KeyValuePair<string, string> declaration in declarations)
            {
                string prefix = declaration.Key;
                string uri = declaration.Value;
                bool reserved = (prefix == "xml") != (uri == XmlName.XmlNamespace) || prefix == "xmlns"
                    || uri == XmlName.XmlnsNamespace;
                if (reserved || (prefix.Length > 0 && uri.Length == 0))
                {
                    throw Fail(Problems.BadDeclaration(prefix, uri));
                }
                inner = inner.With(prefix.Length == 0 ? prefix : CheckedName(prefix), CheckedNamespace(uri));
            }
            return inner;
        }

        /// <summary>Writes an attribute of the open element, and declares its namespace if need be.</summary>
        internal void Attribute(XmlName name, string text)
        {
            RefuseSecondLocation(name.Namespace, name.Local);
            CountAttribute();
            try
            {
                Output.Attribute(AttributeTag(name), text);
            }
            catch (InvalidValueException e)
            {
                throw Fail(e, name);
            }
        }

        /// <summary>The same for a member, which the caller counts.</summary>
        internal void Attribute(XmlName name, SimpleType type, object value)
        {
            try
            {
                type.WriteBoxed(value, AttributeTag(name), Output);
            }
            catch (InvalidValueException e)
            {
                throw Fail(e, name);
            }
        }

        /// <summary>Writes an attribute whose prefix is in scope.</summary>
        internal void Attribute(Tag tag, string text)
        {
            RefuseSecondLocation(tag.Namespace, tag.Local);
            CountAttribute();
            Output.Attribute(tag, text);
        }

        /// <summary>The name of an attribute that no generated code has described.</summary>
        internal XmlName UndeclaredName(AttributeText attribute)
        {
            return new XmlName(
                attribute.Namespace, CheckedName(attribute.Local), contract?.PrefixOf(attribute.Namespace) ?? "");
        }

        internal string CheckedName(string name)
        {
            bool valid = QNameType.IsLocalName(name);
            for (int i = 0; valid && i < name.Length; i++)
            {
                valid = !char.IsSurrogate(name[i]) || char.IsSurrogatePair(name, i++);
            }
            return valid ? name : throw Fail(Problems.BadName(name));
        }

        internal XmlDataException Fail(string problem) => new XmlDataException(Path.ToString(), problem, 0, 0);

        internal XmlContractException Fail(InvalidValueException fault) => Fail(fault, Path.ToString());

        internal XmlContractException Fail(InvalidValueException fault, XmlName attribute) =>
            Fail(fault, Path.OfAttribute(attribute.Local));

        /// <summary>Counts one more attribute or namespace declaration of the open element.</summary>
        internal void CountAttribute()
        {
            if (++attributes > maxAttributes)
            {
                throw new XmlLimitException(Path.ToString(), Problems.TooManyAttributes(maxAttributes), 0, 0);
            }
        }

        private static XmlContractException Fail(InvalidValueException fault, string where)
        {
            return fault.Reason == InvalidValueReason.TooLong
                ? (XmlContractException)new XmlLimitException(where, Problems.NumberTooLong(fault.Message), 0, 0)
                : new XmlDataException(where, fault.Message, 0, 0);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private void Indent(int level) => Output.Text(Indentation.Of(level));

        /// <summary>The tag of an attribute of the open element, whose namespace is declared if need be.</summary>
        private Tag AttributeTag(XmlName name)
        {
            Tag tag = name.TagIn(Scope, true);
            if (tag == null)
            {
                Declare(name.Prefix, name.Namespace);
                tag = name.TagIn(Scope, true);
            }
            return tag;
        }

        private void Namespace(NamespaceScope binding)
        {
            CountAttribute();
            Output.Namespace(binding.Declaration, binding.Namespace);
        }

        private void RefuseSecondLocation(string ns, string local)
        {
            if (locationAttribute != null && Path.Depth == 1 && locationAttribute.Is(ns, local))
            {
                throw Fail(Problems.TooMany("attribute " + local, 1));
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private void CheckDepth(int depth)
        {
            string limit = depth > options.MaxDepth ? Problems.TooDeep(options.MaxDepth)
                : CallStack.HasRoom() ? null
                : Problems.NoStack;
            if ((limit != null || (depth & (depth - 1)) == 0) && Path.CutAtCycle())
            {
                throw Fail(Problems.Cycle);
            }
            if (limit != null)
            {
                throw new XmlLimitException(Path.ToString(), limit, 0, 0);
            }
        }

        private string Declare(string preferred, string ns)
        {
            string prefix = FreePrefix(Scope, preferred, ns);
            Scope = Scope.With(prefix, ns);
            Namespace(Scope);
            return prefix;
        }

        private string CheckedNamespace(string uri) =>
            uri.Length <= Problems.MaxNamespaceLength ? uri : throw new XmlLimitException(Path.ToString(), Problems.NamespaceTooLong, 0, 0);

        private string FreePrefix(NamespaceScope within, string preferred, string ns)
        {
            string prefix = within.FreePrefix(preferred);
            return CheckedNamespace(ns) != XmlName.XmlnsNamespace ? prefix : throw Fail(Problems.BadDeclaration(prefix, ns));
        }
    }
}
