namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;

    /// <summary>
    /// The namespaces that are declared at one place of the output, as an immutable chain, innermost first. Only a
    /// shared scope may be used by several threads.
    /// </summary>
    internal sealed class NamespaceScope
    {
        /// <summary>What is in scope outside the root.</summary>
        internal static readonly NamespaceScope Empty =
            new NamespaceScope("", "", new NamespaceScope("xml", XmlName.XmlNamespace, null, true), true);

        internal readonly string Prefix;
        internal readonly string Namespace;

        /// <summary>The scope that this one adds its binding to.</summary>
        internal readonly NamespaceScope Outer;

        /// <summary>How many bindings are outside this one.</summary>
        internal readonly int Position;

        /// <summary>A chain that has more bindings than this on top of a shared scope gets an index.</summary>
        private const int MaxWalked = 32;

        /// <summary>How many bindings this has on top of a shared scope.</summary>
        private readonly int added;

        private readonly ScopeIndex index;

        /// <summary>These two are made on first use. Threads may race to make them: they make equal ones.</summary>
        private Tag declaration;

        private NamespaceScope[] addedToEmpty;

        private NamespaceScope(string prefix, string ns, NamespaceScope outer, bool shared)
        {
            Prefix = prefix;
            Namespace = ns;
            Outer = outer;
            Position = outer == null ? 0 : outer.Position + 1;
            added = shared ? 0 : outer.added + 1;
            index = added <= MaxWalked ? null : outer.index ?? new ScopeIndex();
        }

        internal bool IsShared => added == 0;

        /// <summary>The attribute that declares the innermost binding.</summary>
        internal Tag Declaration => declaration ?? (declaration = Prefix.Length == 0
            ? new Tag("", "xmlns", XmlName.XmlnsNamespace, true)
            : new Tag("xmlns", Prefix, XmlName.XmlnsNamespace, true));

        /// <summary>This scope with one more binding, or itself if it has that already.</summary>
        internal NamespaceScope With(string prefix, string ns) =>
            ns == UriOf(prefix) ? this : new NamespaceScope(prefix, ns, this, false);

        /// <summary>
        /// A scope with the same bindings that is reused for every document of one root, so that a name may cache its
        /// tag for it.
        /// </summary>
        internal NamespaceScope Shared() => IsShared ? this : new NamespaceScope(Prefix, Namespace, Outer, true);

        /// <summary>The bindings in force that this scope adds to an outer one, outermost first.</summary>
        internal NamespaceScope[] AddedTo(NamespaceScope outer) =>
            outer != Empty ? FindAddedTo(outer) : addedToEmpty ?? (addedToEmpty = FindAddedTo(outer));

        internal string UriOf(string prefix) => BindingOf(prefix)?.Namespace;

        private NamespaceScope[] FindAddedTo(NamespaceScope outer)
        {
            var bindings = new Stack<NamespaceScope>();
            for (NamespaceScope each = this; each != outer; each = each.Outer)
            {
                if (BindingOf(each.Prefix) == each)
                {
                    bindings.Push(each);
                }
            }
            return bindings.ToArray();
        }

        /// <summary>The innermost scope that binds a prefix, or null.</summary>
        private NamespaceScope BindingOf(string prefix)
        {
            if (index != null)
            {
                return index.BindingOf(this, prefix);
            }
            NamespaceScope scope = this;
            while (scope != null && scope.Prefix != prefix)
            {
                scope = scope.Outer;
            }
            return scope;
        }

        /// <summary>
        /// The innermost prefix that is bound to a namespace, or null. The default namespace does not apply to
        /// attributes.
        /// </summary>
        internal string PrefixOf(string ns, bool attribute)
        {
            if (attribute && ns.Length == 0)
            {
                return "";
            }
            if (index != null)
            {
                return index.PrefixOf(this, ns, attribute);
            }
            for (NamespaceScope scope = this; scope != null; scope = scope.Outer)
            {
                if (scope.Namespace == ns && !(attribute && scope.Prefix.Length == 0) && BindingOf(scope.Prefix) == scope)
                {
                    return scope.Prefix;
                }
            }
            return null;
        }

        /// <summary>
        /// The preferred prefix if it is unbound; otherwise an unbound one of <c>q1</c>, <c>q2</c> and so on. That is
        /// the first, unless the search for it would be long.
        /// </summary>
        internal string FreePrefix(string preferred)
        {
            string candidate = string.IsNullOrEmpty(preferred) ? "q1" : preferred;
            for (int n = 1; UriOf(candidate) != null; n++)
            {
                candidate = "q" + Digits.Text(index == null || n <= MaxWalked ? n : index.NumberAbove(MaxWalked));
            }
            return candidate;
        }
    }
}
