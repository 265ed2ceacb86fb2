namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;

    /// <summary>
    /// Finds the bindings of a long <see cref="NamespaceScope"/> without walking it. It holds one chain at a time, and
    /// moves to the scope that is asked about, which for a writer is always near the last one. It belongs to one thread.
    /// </summary>
    internal sealed class ScopeIndex
    {
        private readonly List<NamespaceScope> chain = new List<NamespaceScope>();

        /// <summary>For each binding in the chain, the outer one of the same prefix that it hides, or null.</summary>
        private readonly Stack<NamespaceScope> hidden = new Stack<NamespaceScope>();

        private readonly SortedDictionary<string, NamespaceScope> byPrefix =
            new SortedDictionary<string, NamespaceScope>(StringComparer.Ordinal);

        /// <summary>The positions in the chain of the prefixes in force, without that of the default namespace.</summary>
        private readonly SortedDictionary<string, SortedSet<int>> byNamespace =
            new SortedDictionary<string, SortedSet<int>>(StringComparer.Ordinal);

        private int lastNumber;

        internal NamespaceScope BindingOf(NamespaceScope scope, string prefix)
        {
            MoveTo(scope);
            byPrefix.TryGetValue(prefix, out NamespaceScope binding);
            return binding;
        }

        internal string PrefixOf(NamespaceScope scope, string ns, bool attribute)
        {
            NamespaceScope unprefixed = BindingOf(scope, "");
            byNamespace.TryGetValue(ns, out SortedSet<int> positions);
            int innermost = positions == null || positions.Count == 0 ? -1 : positions.Max;
            if (!attribute && unprefixed.Position > innermost && unprefixed.Namespace == ns)
            {
                return "";
            }
            return innermost < 0 ? null : chain[innermost].Prefix;
        }

        /// <summary>A number above the given one that has not been handed out before.</summary>
        internal int NumberAbove(int number) => lastNumber = Math.Max(lastNumber, number) + 1;

        private void MoveTo(NamespaceScope scope)
        {
            if (scope.Position == chain.Count - 1 && Holds(scope))
            {
                return;
            }
            var missing = new Stack<NamespaceScope>();
            NamespaceScope common = scope;
            while (common != null && !Holds(common))
            {
                missing.Push(common);
                common = common.Outer;
            }
            int kept = common == null ? 0 : common.Position + 1;
            while (chain.Count > kept)
            {
                Replace(chain[chain.Count - 1].Prefix, hidden.Pop());
                chain.RemoveAt(chain.Count - 1);
            }
            foreach (NamespaceScope binding in missing)
            {
                chain.Add(binding);
                hidden.Push(Replace(binding.Prefix, binding));
            }
        }

        private bool Holds(NamespaceScope scope) => scope.Position < chain.Count && chain[scope.Position] == scope;

        /// <summary>Puts a binding in force, or none, and returns the one that was.</summary>
        private NamespaceScope Replace(string prefix, NamespaceScope binding)
        {
            byPrefix.TryGetValue(prefix, out NamespaceScope former);
            byPrefix[prefix] = binding;
            if (former != null && prefix.Length > 0)
            {
                PositionsOf(former.Namespace).Remove(former.Position);
            }
            if (binding != null && prefix.Length > 0)
            {
                PositionsOf(binding.Namespace).Add(binding.Position);
            }
            return former;
        }

        private SortedSet<int> PositionsOf(string ns) =>
            byNamespace.TryGetValue(ns, out SortedSet<int> known) ? known : byNamespace[ns] = new SortedSet<int>();
    }
}
