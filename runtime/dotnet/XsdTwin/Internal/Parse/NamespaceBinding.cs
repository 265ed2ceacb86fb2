namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;

    /// <summary>One namespace declaration.</summary>
    internal sealed class NamespaceBinding
    {
        internal readonly string Prefix;

        /// <summary>That of the element that declares it.</summary>
        internal readonly int Depth;

        /// <summary>The declaration of the same prefix further out.</summary>
        internal readonly NamespaceBinding Hidden;

        internal string Uri;

        /// <summary>The prefix and a colon as a word, once it has been cached by that.</summary>
        internal ulong Key;

        /// <summary>Shared by the declarations of the same namespace, once it has been asked for.</summary>
        internal Bindings.Identity Identity;

        internal NamespaceBinding(string prefix, string uri, int depth, NamespaceBinding hidden)
        {
            Prefix = prefix;
            Uri = uri;
            Depth = depth;
            Hidden = hidden;
        }

        /// <summary>
        /// Whether it declares the namespace. It then keeps the caller's string, so that the next comparison is quick.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool Is(string ns) => (object)Uri == (object)ns || Adopt(ns);

        private bool Adopt(string ns)
        {
            if (Uri != ns)
            {
                return false;
            }
            Uri = ns;
            return true;
        }
    }
}
