namespace XsdTwin.Internal
{
    using global::XsdTwin.Binding;

    /// <summary>One kind of item in an ordered list: an element, a wildcard, or, with neither, a run of text.</summary>
    internal sealed class Alternative
    {
        internal readonly Declaration Element;
        internal readonly Wildcard Wildcard;

        private readonly ItemType owner;
        private readonly int index;

        internal Alternative(MemberSpec spec, ItemType owner, int index)
        {
            Element = spec.Kind == MemberKind.Element ? spec.ToDeclaration() : null;
            Wildcard = spec.Kind == MemberKind.AnyElement ? spec.Wildcard : null;
            this.owner = owner;
            this.index = index;
        }

        internal Item Create(object value) => owner.Create(index, value);

        internal bool Takes(string ns, string local, ContractTable contract)
        {
            return Element != null
                ? Element.Match(ns, local, contract) != null
                : Wildcard != null && Wildcard.Admits(ns);
        }
    }
}
