namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Runtime.CompilerServices;

    /// <summary>The namespace declarations of the open elements. No look-up depends on how many there are.</summary>
    internal sealed class Bindings
    {
        private const int CacheBits = 5;

        /// <summary>The declaration of the default namespace.</summary>
        internal NamespaceBinding OfNoPrefix = new NamespaceBinding("", "", 0, null);

        private readonly List<NamespaceBinding> stack = new List<NamespaceBinding>();
        private readonly Dictionary<string, NamespaceBinding> byPrefix = new Dictionary<string, NamespaceBinding>();

        /// <summary>Declarations in force whose prefixes fit in a word.</summary>
        private readonly NamespaceBinding[] cache = new NamespaceBinding[1 << CacheBits];

        private Dictionary<string, Identity> identities;
        private long identitiesMade;
        private int innermostDepth;
        private int firstOwn;

        /// <summary>
        /// A bit for the last character of each prefix so far that has only one, and below for the last two of the others.
        /// </summary>
        private long shortEndings;

        private long endings;

        /// <summary>A number for a namespace, so that long names need not be compared again and again.</summary>
        internal sealed class Identity
        {
            internal long Number;
            internal int Users;
        }

        /// <summary>
        /// Declares a prefix on the element at a depth. Returns false if that element has declared it already.
        /// </summary>
        internal bool Declare(string prefix, string uri, int depth)
        {
            NamespaceBinding hidden = prefix.Length == 0 ? OfNoPrefix : byPrefix.Find(prefix);
            if (hidden != null && hidden.Depth == depth)
            {
                return false;
            }
            var binding = new NamespaceBinding(prefix, uri, depth, hidden);
            if (prefix.Length == 0)
            {
                OfNoPrefix = binding;
            }
            else
            {
                byPrefix[prefix] = binding;
                NoteEnding(prefix);
                if (hidden != null)
                {
                    cache[Slot(hidden.Key)] = null;
                }
            }
            firstOwn = innermostDepth == depth ? firstOwn : stack.Count;
            innermostDepth = depth;
            stack.Add(binding);
            return true;
        }

        /// <summary>Drops the declarations of elements that are deeper than the given depth.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void LeaveTo(int depth)
        {
            while (innermostDepth > depth)
            {
                Drop();
            }
        }

        private void Drop()
        {
            NamespaceBinding binding = stack[stack.Count - 1];
            stack.RemoveAt(stack.Count - 1);
            innermostDepth = stack.Count == 0 ? 0 : stack[stack.Count - 1].Depth;
            cache[Slot(binding.Key)] = null;
            if (binding.Hidden == null)
            {
                byPrefix.Remove(binding.Prefix);
            }
            else if (binding.Prefix.Length == 0)
            {
                OfNoPrefix = binding.Hidden;
            }
            else
            {
                byPrefix[binding.Prefix] = binding.Hidden;
            }
            if (binding.Identity != null && --binding.Identity.Users == 0)
            {
                identities.Remove(binding.Uri);
            }
        }

        /// <summary>How many declarations the element at a depth has, if it is the last that was opened.</summary>
        internal int CountAt(int depth) => innermostDepth == depth ? stack.Count - firstOwn : 0;

        /// <summary>Those declarations.</summary>
        internal IEnumerable<KeyValuePair<string, string>> DeclaredAt(int depth)
        {
            for (int i = 0; i < CountAt(depth); i++)
            {
                yield return new KeyValuePair<string, string>(stack[firstOwn + i].Prefix, stack[firstOwn + i].Uri);
            }
        }

        private void NoteEnding(string prefix)
        {
            char last = prefix[prefix.Length - 1];
            int before = prefix.Length == 1 ? 0x80 : prefix[prefix.Length - 2];
            if (last >= 0x80)
            {
                shortEndings = -1;
            }
            else if (before >= 0x80)
            {
                shortEndings |= 1L << last;
            }
            else
            {
                endings |= 1L << (7 * before + last);
            }
        }

        /// <summary>False if no colon in a text can follow a declared prefix.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool MayBeUsedIn(byte[] bytes, int start, int end)
        {
            if ((shortEndings | endings) == 0)
            {
                return false;
            }
            for (int at = start; (at = Words.IndexOf(bytes, at, end, ':')) < end; at++)
            {
                int last = at > start ? bytes[at - 1] : 0;
                long known = at - start > 1 ? endings >> (7 * bytes[at - 2] + last) : 0;
                if (((known | shortEndings >> last) & 1) != 0)
                {
                    return true;
                }
            }
            return false;
        }

        /// <summary>The namespace of a prefix, or null. The empty prefix gives the default namespace, or "".</summary>
        internal string NamespaceOf(string prefix)
        {
            NamespaceBinding binding = prefix.Length == 0 ? OfNoPrefix : Find(prefix);
            return binding == null ? null : binding.Uri;
        }

        /// <summary>How many there are, with those that others hide or take back.</summary>
        internal int Size => stack.Count;

        /// <summary>All that are in force, by prefix.</summary>
        internal Dictionary<string, string> All()
        {
            var all = new Dictionary<string, string>();
            // Walking a dictionary takes as long as it did when it was fullest.
            foreach (NamespaceBinding binding in stack)
            {
                if (binding.Prefix.Length > 0 && binding.Uri.Length > 0 && byPrefix[binding.Prefix] == binding)
                {
                    all[binding.Prefix] = binding.Uri;
                }
            }
            if (OfNoPrefix.Depth > 0)
            {
                all[""] = OfNoPrefix.Uri;
            }
            return all;
        }

        private NamespaceBinding Find(string prefix)
        {
            NamespaceBinding binding = byPrefix.Find(prefix);
            if (binding == null)
            {
                return prefix == "xml" ? new NamespaceBinding(prefix, XmlName.XmlNamespace, 0, null) : null;
            }
            // XML 1.1 can take a declaration back.
            return binding.Uri.Length == 0 ? null : binding;
        }

        /// <summary>The declaration of a prefix that a colon follows.</summary>
        internal NamespaceBinding Find(byte[] bytes, int start, int end)
        {
            ulong key = end - start >= 8 ? 0 : Words.At(bytes, start) & Words.Mask(end + 1 - start);
            NamespaceBinding binding = Cached(key);
            if (binding == null)
            {
                binding = Find(Utf8Text.Decode(bytes, start, end));
                if (binding != null && key != 0)
                {
                    binding.Key = key;
                    cache[Slot(key)] = binding;
                }
            }
            return binding;
        }

        /// <summary>
        /// The declaration of a prefix that is given as a word with its colon, if it was found lately.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal NamespaceBinding Cached(ulong key)
        {
            NamespaceBinding binding = cache[Slot(key)];
            return binding != null && binding.Key == key ? binding : null;
        }

        private static int Slot(ulong key) => (int)(unchecked(key * 0x9E3779B97F4A7C15) >> (64 - CacheBits));

        /// <summary>
        /// A number that is the same for the same namespace: 0 for none, and -1 for that of the prefix xml.
        /// </summary>
        internal long NumberOf(NamespaceBinding binding)
        {
            if (binding == null || binding.Prefix == "xml")
            {
                return binding == null ? 0 : -1;
            }
            else if (binding.Identity == null)
            {
                identities = identities ?? new Dictionary<string, Identity>();
                binding.Identity = identities.Find(binding.Uri) ?? (identities[binding.Uri] = new Identity());
                if (binding.Identity.Users++ == 0)
                {
                    binding.Identity.Number = ++identitiesMade;
                }
            }
            return binding.Identity.Number;
        }
    }
}
