namespace XsdTwin.Internal
{
    using global::System.Runtime.CompilerServices;
    using global::XsdTwin.Values;

    /// <summary>
    /// The short cut through element content in UTF-8. It compares the tags that a type expects where they stand, and
    /// reads a child that is only a plain value, with plain attributes, in one step. It refuses nothing: of a child
    /// that is in any doubt it stores nothing, and leaves it to the engine.
    /// </summary>
    internal sealed class ExpectedContent
    {
        /// <summary>The short cut has stopped before something that it does not know.</summary>
        internal const int Stopped = -3;

        private const int EndTagStart = '<' | ('/' << 8);

        private readonly XmlInput input;
        private readonly Tokenizer tokens;
        private readonly Bindings bindings;
        private readonly int maxFields;

        internal ExpectedContent(XmlInput input, Tokenizer tokens)
        {
            this.input = input;
            this.tokens = tokens;
            bindings = input.Bindings;
            maxFields = input.Options.MaxAttributes < 64 ? input.Options.MaxAttributes : 64;
        }

        /// <summary>As <see cref="XmlInput.NextChild"/>, or <see cref="Stopped"/>.</summary>
        /// <exception cref="InvalidValueException">It has stopped before a child with a bad value.</exception>
        [MethodImpl(MethodImplOptions.NoInlining)]
        internal int NextChild(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present)
        {
            int at = tokens.ShortCutStart();
            byte[] bytes = tokens.Bytes();
            while (at >= 0)
            {
                at = Utf8Scan.SpacesEnd(bytes, at);
                tokens.SkipTo(at);
                ulong word = Words.At(bytes, at + 1);
                if (bytes[at] != '<' || (word & 0xFF) == '/')
                {
                    return bytes[at] == '<' && tokens.CloseAt(at) ? XmlInput.End : Stopped;
                }
                ulong colons = Words.EqualTo(word, ':');
                NamespaceBinding binding = colons == 0 ? null : bindings.Cached(word & (colons ^ unchecked(colons - 1)));
                int local = binding == null ? at + 1 : at + 2 + Words.FirstSet(colons);
                NameList.Entry entry = names.Find(bytes, local, input.Expected);
                if (entry == null || !(binding ?? bindings.OfNoPrefix).Is(entry.Namespace))
                {
                    break;
                }
                ChildMatcher matcher = entry.Index < matchers.Length ? matchers[entry.Index] : null;
                int nameEnd = local + entry.Length;
                int end = matcher == null || !matcher.MayBeValue || present.Has(matcher.Field) ? -1
                    : matcher.Complex != null ? ReadObject(matcher, target, bytes, at, nameEnd)
                    : bytes[nameEnd] == '>' ? ReadText(matcher.Field, target, bytes, at, nameEnd, nameEnd + 1)
                    : -1;
                if (end < 0)
                {
                    return Open(names, entry, at, local);
                }
                present.Add(matcher.Field);
                input.Expected = matcher.Next;
                at = end;
            }
            return Stopped;
        }

        private int Open(NameList names, NameList.Entry entry, int start, int local)
        {
            if (!tokens.OpenAt(start, local, local + entry.Length))
            {
                return Stopped;
            }
            return bindings.CountAt(tokens.Depth()) == 0 ? entry.Index : tokens.LookUp(names, entry.Index);
        }

        /// <summary>Reads a whole element of simple content into its member, and returns its end; or -1.</summary>
        private int ReadObject(ChildMatcher matcher, DataObject target, byte[] bytes, int start, int nameEnd)
        {
            Layout layout = matcher.Complex.Type.Layout;
            DataObject value = layout.Text == null || layout.Fields.Length > maxFields ? null : matcher.Complex.Type.Create();
            int content = value == null ? -1 : ReadAttributes(layout, value, bytes, nameEnd);
            int end = content < 0 ? -1 : ReadText(layout.Text, value, bytes, start, nameEnd, content);
            if (end >= 0)
            {
                matcher.Field.Set(target, value);
            }
            return end;
        }

        /// <summary>Reads from the end of the name to that of the start tag.</summary>
        private int ReadAttributes(Layout layout, DataObject target, byte[] bytes, int at)
        {
            long seen = 0;
            for (int from = 0; bytes[at] == ' ';)
            {
                NameList.Entry entry = layout.AttributeNames.Find(bytes, at + 1, from);
                if (entry == null || entry.Namespace.Length > 0)
                {
                    return -1;
                }
                Field.Attribute field = layout.Attributes[entry.Index];
                int start = at + entry.Length + 3;
                if (bytes[start - 2] != '=' || bytes[start - 1] != '"' || (seen & 1L << field.Position) != 0)
                {
                    return -1;
                }
                int ascii = Utf8Scan.AsciiEnd(bytes, start, '"');
                int end = bytes[ascii] == '"' ? ascii : Utf8Scan.PlainEndFrom(bytes, ascii, '"', false);
                if (bytes[end] != '"' || !Store(field, target, bytes, start, end, end == ascii))
                {
                    return -1;
                }
                seen |= 1L << field.Position;
                from = entry.Index + 1;
                at = end + 1;
            }
            return bytes[at] == '>' && layout.Requirements.HasAttributes(seen) ? at + 1 : -1;
        }

        /// <summary>Reads from the start of the content to the end of the end tag.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int ReadText(Field field, DataObject target, byte[] bytes, int start, int nameEnd, int content)
        {
            int ascii = Utf8Scan.AsciiEnd(bytes, content, ']');
            int end = bytes[ascii] == '<' ? ascii : Utf8Scan.PlainEndFrom(bytes, ascii, ']', true);
            int length = nameEnd - start - 1;
            return (Words.At(bytes, end) & 0xFFFF) == EndTagStart
                && Words.Same(bytes, end + 2, bytes, start + 1, length)
                && bytes[end + 2 + length] == '>'
                && Store(field, target, bytes, content, end, end == ascii) ? end + 3 + length : -1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool Store(Field field, DataObject target, byte[] bytes, int start, int end, bool ascii)
        {
            if (field.HoldsText && bindings.MayBeUsedIn(bytes, start, end))
            {
                return false;
            }
            if (ascii && field.TakesPrintableAsIs)
            {
                field.Set(target, Utf8Text.OfAscii(bytes, start, end));
            }
            else
            {
                field.ParseInto(target, bytes, start, end, input);
            }
            return true;
        }
    }
}
