namespace XsdTwin.Internal
{
#if NET8_0_OR_GREATER
    using global::System;
#endif
    using global::System.Runtime.CompilerServices;
#if NET8_0_OR_GREATER
    using global::System.Runtime.InteropServices;
#endif
    using global::System.Text;

    /// <summary>
    /// The name of an element or attribute as it is written, with the markup around its value encoded beforehand.
    /// </summary>
    internal sealed class Tag
    {
        /// <summary>As the place of a value, it stands for the content of the element that is open.</summary>
        internal static readonly Tag Content = new Tag();

        internal readonly string Prefix;
        internal readonly string Local;
        internal readonly string Namespace;
        internal readonly bool IsAttribute;

        /// <summary>How many bytes the markup before and after a value may overwrite.</summary>
        internal readonly int Room;

        /// <summary>The shared scope for which this tag is cached, or null.</summary>
        internal readonly NamespaceScope Scope;

        /// <summary>Markup of up to this many bytes may be copied as one block, with whatever follows it.</summary>
        private const int Block = 32;

        /// <summary>In UTF-8, what comes before a value, what comes after it, and a block of padding.</summary>
        private readonly byte[] markup;

        private readonly int before;
        private readonly int after;
#if NET8_0_OR_GREATER
        private readonly Bytes beforeBlock;
        private readonly Bytes afterBlock;
#endif

        internal Tag(string prefix, string local, string ns, bool attribute = false, NamespaceScope scope = null)
        {
            Prefix = prefix;
            Local = local;
            Namespace = ns;
            IsAttribute = attribute;
            Scope = scope;
            string name = XmlName.Qualified(prefix, local);
            string text = attribute ? " " + name + "=\"\">" : "<" + name + "></" + name + ">";
            int length = Encoding.UTF8.GetByteCount(text);
            before = attribute ? length - 2 : length / 2;
            after = length - before;
            Room = length + Block;
            markup = new byte[Room];
            Encoding.UTF8.GetBytes(text, 0, text.Length, markup, 0);
#if NET8_0_OR_GREATER
            beforeBlock = MemoryMarshal.Read<Bytes>(markup);
            afterBlock = MemoryMarshal.Read<Bytes>(markup.AsSpan(before));
#endif
        }

        private Tag()
        {
            Room = Block;
            markup = new byte[Room];
        }

        /// <summary>Writes the start tag, or an attribute up to its value. Returns the position after that.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int CopyBefore(byte[] target, int at)
        {
#if NET8_0_OR_GREATER
            MemoryMarshal.Write(target.AsSpan(at, Block), in beforeBlock);
            return before <= Block ? at + before : Copy(0, before, target, at);
#else
            return Copy(0, before, target, at);
#endif
        }

        /// <summary>Writes the end tag, or ends an attribute and its start tag. Returns the position after that.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal int CopyAfter(byte[] target, int at)
        {
#if NET8_0_OR_GREATER
            MemoryMarshal.Write(target.AsSpan(at, Block), in afterBlock);
            return after <= Block ? at + after : Copy(before, after, target, at);
#else
            return Copy(before, after, target, at);
#endif
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private int Copy(int start, int length, byte[] target, int at)
        {
#if NET8_0_OR_GREATER
            markup.AsSpan(start, length).CopyTo(target.AsSpan(at));
#else
            // On Mono, a call to copy a few bytes costs more than this loop.
            byte[] source = markup;
            for (int i = 0; i < length; i++)
            {
                target[at + i] = source[start + i];
            }
#endif
            return at + length;
        }
#if NET8_0_OR_GREATER

        [StructLayout(LayoutKind.Sequential, Size = Block)]
        private struct Bytes
        {
        }
#endif
    }
}
