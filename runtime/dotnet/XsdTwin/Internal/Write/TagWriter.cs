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
        internal readonly ElementPath Path = new ElementPath();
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
        private readonly int uncheckedDepth;

        /// <summary>The namespaces to declare on the root element; null after its start tag.</summary>
        private NamespaceScope rootScope;

        internal TagWriter(XmlOutput output, WriteOptions options, NamespaceScope rootScope, ContractTable contract)
        {
            Output = output;
            this.options = options;
            this.rootScope = rootScope;
            this.contract = contract;
            Indenting = options.IsIndented;
            uncheckedDepth = Math.Min(options.MaxDepth, CycleDepth - 1);
        }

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

        /// <summary>Enters an element in the path.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Enter(string local, long position)
        {
            Path.Enter(local, position);
            if (Path.Depth > uncheckedDepth)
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
                Output.Text("\n".PadRight(1 + 2 * (Path.Depth + shift)));
            }
        }

        /// <summary>Opens a start tag, and declares its namespace if need be.</summary>
        internal Tag Open(XmlName name)
        {
            Tag tag = rootScope == null ? name.TagIn(Scope, false) : null;
            if (tag == null)
            {
                return Open(name, null);
            }
            Output.StartElement(tag);
            return tag;
        }

        /// <summary>
        /// Opens a start tag with extra namespace declarations (prefix to URI, or null) that its content or attribute
        /// values need.
        /// </summary>
        internal Tag Open(XmlName name, SortedDictionary<string, string> declarations)
        {
            NamespaceScope inner = declarations == null ? rootScope ?? Scope : With(declarations);
            if (inner.PrefixOf(name.Namespace, false) == null)
            {
                inner = inner.With(name.Namespace.Length == 0 ? "" : inner.FreePrefix(name.Prefix), name.Namespace);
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
            Output.StartElement(tag);
            foreach (NamespaceScope each in inner.AddedTo(Scope))
            {
                if (!(undeclare && each.Prefix.Length == 0))
                {
                    Output.Namespace(each.Prefix, each.Namespace);
                }
            }
            if (undeclare)
            {
                Output.Namespace("", "");
            }
            Scope = inner;
            if (root && options.SchemaLocation != null)
            {
                bool bare = tag.Namespace.Length == 0;
                Attribute(
                    XmlName.Xsi(bare ? "noNamespaceSchemaLocation" : "schemaLocation"),
                    bare ? options.SchemaLocation : tag.Namespace + " " + options.SchemaLocation);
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
                inner = inner.With(prefix.Length == 0 ? prefix : CheckedName(prefix), uri);
            }
            return inner;
        }

        internal void Attribute(XmlName name, string text) => Attribute(name, Xs.String, text);

        /// <summary>Writes an attribute of the open element, and declares its namespace if need be.</summary>
        internal void Attribute(XmlName name, SimpleType type, object value)
        {
            try
            {
                Tag tag = name.TagIn(Scope, true);
                if (tag == null)
                {
                    Declare(name.Prefix, name.Namespace);
                    tag = name.TagIn(Scope, true);
                }
                Output.Attribute(tag, type, value, this);
            }
            catch (InvalidValueException e)
            {
                throw new XmlDataException(Path.OfAttribute(name.Local), e.Message, 0, 0);
            }
        }

        /// <summary>The name of an attribute that no generated code has described.</summary>
        internal XmlName UndeclaredName(AttributeText attribute)
        {
            return new XmlName(
                attribute.Namespace, CheckedName(attribute.Local), contract?.PrefixOf(attribute.Namespace) ?? "");
        }

        internal string CheckedName(string name) =>
            QNameType.IsLocalName(name) ? name : throw Fail(Problems.BadName(name));

        internal XmlDataException Fail(string problem) => new XmlDataException(Path.ToString(), problem, 0, 0);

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
            string prefix = Scope.FreePrefix(preferred);
            if (ns == XmlName.XmlnsNamespace)
            {
                throw Fail(Problems.BadDeclaration(prefix, ns));
            }
            Scope = Scope.With(prefix, ns);
            Output.Namespace(prefix, ns);
            return prefix;
        }
    }
}
