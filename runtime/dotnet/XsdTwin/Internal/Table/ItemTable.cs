namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;

    /// <summary>The alternatives of an ordered list.</summary>
    internal sealed class ItemTable
    {
        /// <summary>The class that all the items derive from.</summary>
        internal readonly Type ValueClass;

        /// <summary>The alternative for text, if the content is mixed.</summary>
        internal readonly Alternative Text;

        internal readonly List<Alternative> Alternatives = new List<Alternative>();

        private readonly NameMap<Alternative> byName = new NameMap<Alternative>();
        private readonly Dictionary<Type, Alternative> byClass = new Dictionary<Type, Alternative>();
        private readonly List<Alternative> open;

        internal ItemTable(ItemType[] types)
        {
            ValueClass = types[0].ValueClass;
            foreach (ItemType type in types)
            {
                var members = new Members(type.Namespaces);
                type.Describe(members);
                for (int i = 0; i < members.Specs.Count; i++)
                {
                    var alternative = new Alternative(members.Specs[i], type, i);
                    Alternatives.Add(alternative);
                    byClass[members.Specs[i].ItemClass] = alternative;
                    if (alternative.Element != null)
                    {
                        byName.AddIfAbsent(alternative.Element.Name, alternative);
                    }
                }
            }
            open = Alternatives.FindAll(each => each.Element != null && each.Element.IsSubstitutable);
            open.AddRange(Alternatives.FindAll(each => each.Wildcard != null));
            Text = Alternatives.Find(each => each.Element == null && each.Wildcard == null);
        }

        /// <summary>Whether it takes further names, as substitutes or by a wildcard.</summary>
        internal bool IsOpen => open.Count > 0;

        /// <summary>The alternatives that take one name each, whatever the contract.</summary>
        internal List<Alternative> FixedNames() => Alternatives.FindAll(
            each => each.Element != null && !each.Element.IsSubstitutable
                && byName.Get(each.Element.Name.Namespace, each.Element.Name.Local) == each);

        /// <summary>
        /// The alternative that takes an element: by its own name, or else as a substitute, or else by a wildcard.
        /// </summary>
        internal Alternative Find(string ns, string local, ContractTable contract)
        {
            Alternative named = byName.Get(ns, local);
            if (named != null && named.Takes(ns, local, contract))
            {
                return named;
            }
            foreach (Alternative alternative in open)
            {
                if (alternative.Takes(ns, local, contract))
                {
                    return alternative;
                }
            }
            return null;
        }

        /// <summary>The alternative of an item, or null if it belongs to the list of another type.</summary>
        internal Alternative Of(Item item) => byClass.TryGetValue(item.GetType(), out Alternative found) ? found : null;
    }
}
