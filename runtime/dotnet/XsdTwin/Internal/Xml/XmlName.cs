namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::System.Xml;

    /// <summary>The name of an element, attribute or type of a contract.</summary>
    internal sealed class XmlName
    {
        internal const string XmlNamespace = "http://www.w3.org/XML/1998/namespace";
        internal const string XmlnsNamespace = "http://www.w3.org/2000/xmlns/";
        internal const string XsdNamespace = "http://www.w3.org/2001/XMLSchema";
        internal const string XsiNamespace = "http://www.w3.org/2001/XMLSchema-instance";

        internal static readonly XmlName XsiType = Xsi("type");
        internal static readonly XmlName XsiNil = Xsi("nil");

        internal readonly string Namespace;
        internal readonly string Local;

        /// <summary>The prefix to declare where none is in scope.</summary>
        internal readonly string Prefix;

        private const int MaxOthers = 8;

        /// <summary>
        /// The tag that was last written for this name, as a cache. The race between threads is harmless, because a tag
        /// is immutable.
        /// </summary>
        private Tag tag;

        /// <summary>The tags for the shared scopes of further roots. It is replaced, never changed.</summary>
        private Tag[] others = Array.Empty<Tag>();

        internal XmlName(string ns, string local, string prefix)
        {
            Namespace = ns;
            Local = local;
            Prefix = prefix;
        }

        internal static XmlName Xsi(string local) => new XmlName(XsiNamespace, local, "xsi");

        internal static string Qualified(string prefix, string local) =>
            prefix.Length == 0 ? local : prefix + ":" + local;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool Is(string ns, string local)
        {
            return ((object)Local == (object)local || (Local.Length == local.Length && Local == local))
                && ((object)Namespace == (object)ns || Namespace == ns);
        }

        internal XmlQualifiedName ToQName() => new XmlQualifiedName(Local, Namespace);

        /// <summary>The name with a prefix that is in scope, or null if a namespace has to be declared first.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Tag TagIn(NamespaceScope scope, bool attribute)
        {
            Tag known = tag;
            return known != null && known.Scope == scope ? known : LookUp(scope, attribute);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private Tag LookUp(NamespaceScope scope, bool attribute)
        {
            Tag[] cached = others;
            foreach (Tag other in cached)
            {
                if (other.Scope == scope)
                {
                    return other;
                }
            }
            string bound = scope.PrefixOf(Namespace, attribute);
            if (bound == null)
            {
                return null;
            }
            Tag known = tag;
            if (scope.IsShared && known?.Scope != null && cached.Length < MaxOthers)
            {
                known = new Tag(bound, Local, Namespace, attribute, scope);
                Array.Resize(ref cached, cached.Length + 1);
                cached[cached.Length - 1] = known;
                others = cached;
            }
            else if (known == null || known.Prefix != bound || (known.Scope == null && scope.IsShared))
            {
                tag = known = new Tag(bound, Local, Namespace, attribute, scope.IsShared ? scope : null);
            }
            return known;
        }
    }
}
