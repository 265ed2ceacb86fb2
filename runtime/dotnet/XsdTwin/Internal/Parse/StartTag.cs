namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections.Generic;

    /// <summary>
    /// The last start tag. It is good until the reader moves on, and makes strings only when it is asked for them.
    /// </summary>
    internal sealed class StartTag
    {
        /// <summary>
        /// The DOCTYPE's defaults may add this many bytes, and <see cref="DefaultsPerByte"/> for each byte of the
        /// document.
        /// </summary>
        private const int DefaultsAllowance = 1 << 20;

        private const int DefaultsPerByte = 10;

        /// <summary>What one default counts as beyond its name and value, for the memory that even an empty one takes.</summary>
        private const int DefaultOverhead = 32;

        /// <summary>Up to this many attributes are compared in pairs.</summary>
        private const int Few = 16;

        internal int NameStart;
        internal int LocalStart;
        internal int NameEnd;
        internal int Count;

        /// <summary>Whether any attribute has a prefix or declares one.</summary>
        private bool usesNamespaces;

        private readonly InputBuffer input;
        private readonly Lexer lexer;
        private readonly References references;
        private readonly Bindings bindings;
        private readonly int maxAttributes;
        private RawAttribute[] attributes = Array.Empty<RawAttribute>();
        private long defaulted;
        private ByteText scratch;

        internal StartTag(InputBuffer input, Lexer lexer, References references, Bindings bindings, int maxAttributes)
        {
            this.input = input;
            this.lexer = lexer;
            this.references = references;
            this.bindings = bindings;
            this.maxAttributes = maxAttributes;
        }

        /// <summary>
        /// Reads from the end of the name to the end of the tag, and declares its namespaces. Returns whether it is
        /// empty.
        /// </summary>
        internal bool ReadAttributes()
        {
            bool isEmpty;
            usesNamespaces = false;
            int at = NameEnd;
            while (true)
            {
                at = ReadPlainAttributes(at);
                int start = input.Bytes[at] > ' ' ? at : lexer.Spaces(at);
                int next = input.At(start);
                if (next == '>' || next == '/')
                {
                    isEmpty = next == '/';
                    input.Position = isEmpty ? lexer.Expect(start, "/>") : start + 1;
                    break;
                }
                else if (start == at || next < 0)
                {
                    throw lexer.Expected("\">\", \"/>\" or a space and an attribute", start);
                }
                at = ReadAttribute(start);
            }
            if (references.Doctype != null)
            {
                Apply(references.Doctype.AttributeLists.Find(input.Text(NameStart, NameEnd)));
            }
            if (usesNamespaces)
            {
                TakeDeclarations();
                ResolvePrefixes();
            }
            if (Count > 1)
            {
                CheckDistinct();
            }
            return isEmpty;
        }

        /// <summary>
        /// A short cut over attributes that follow one space, and have ASCII names and values that stand for
        /// themselves.
        /// </summary>
        private int ReadPlainAttributes(int from)
        {
            byte[] bytes = input.Bytes;
            int at = from;
            while (bytes[at] == ' ')
            {
                int local = at + 1;
                int end = Utf8Scan.AsciiNameEnd(bytes, local);
                if (bytes[end] == ':' && end > local)
                {
                    local = end + 1;
                    end = Utf8Scan.AsciiNameEnd(bytes, local);
                }
                if (end == local || bytes[end] != '=' || bytes[end + 1] != '"')
                {
                    break;
                }
                int close = Utf8Scan.PlainEnd(bytes, end + 2, '"', false);
                if (bytes[close] != '"')
                {
                    break;
                }
                RawAttribute attribute = Add();
                SetName(attribute, at + 1, local, end);
                attribute.ValueStart = end + 2;
                attribute.ValueEnd = close;
                at = close + 1;
            }
            return at;
        }

        private void SetName(RawAttribute attribute, int start, int local, int end)
        {
            attribute.Own = null;
            attribute.Binding = null;
            attribute.NameStart = start;
            attribute.LocalStart = local;
            attribute.NameEnd = end;
            usesNamespaces |= local > start || (end - start == 5 && attribute.IsDeclaration());
        }

        private int ReadAttribute(int start)
        {
            RawAttribute attribute = Add();
            int end = lexer.QualifiedName(start);
            SetName(attribute, start, lexer.LocalStart, end);
            int open = lexer.EqualsSign(end);
            int quote = lexer.Quote(open);
            int close = Utf8Scan.PlainEnd(input.Bytes, open + 1, quote, false);
            if (input.Bytes[close] != quote)
            {
                return ReadEscapedValue(attribute, quote, open + 1);
            }
            attribute.ValueStart = open + 1;
            attribute.ValueEnd = close;
            return close + 1;
        }

        private int ReadEscapedValue(RawAttribute attribute, int quote, int start)
        {
            scratch = scratch ?? new ByteText(input);
            input.Position = start;
            attribute.ReadValue(references, quote, scratch, true);
            return input.Position;
        }

        private RawAttribute Add()
        {
            if (Count == maxAttributes)
            {
                throw input.Limit(Problems.TooManyAttributes(maxAttributes), input.Mark);
            }
            else if (Count == attributes.Length)
            {
                Array.Resize(ref attributes, 2 * Count + 4);
                for (int i = Count; i < attributes.Length; i++)
                {
                    attributes[i] = new RawAttribute(input);
                }
            }
            return attributes[Count++];
        }

        private void Apply(Doctype.AttributeList declared)
        {
            if (declared == null)
            {
                return;
            }
            var given = new HashSet<string>();
            for (int i = 0; i < Count; i++)
            {
                string name = attributes[i].Name();
                given.Add(name);
                if (declared.Collapses.Find(name))
                {
                    attributes[i].Collapse();
                }
            }
            foreach (RawAttribute preset in declared.Defaults)
            {
                if (!given.Contains(preset.Name()))
                {
                    Add().CopyFrom(preset.Fault == null ? preset : throw input.Syntax(preset.Fault, input.Mark));
                    usesNamespaces = true;
                    defaulted += preset.ValueEnd + DefaultOverhead;
                }
            }
            if (defaulted > DefaultsAllowance + DefaultsPerByte * input.Offset())
            {
                throw input.Limit(Problems.TooManyDefaults(DefaultsAllowance, DefaultsPerByte), input.Mark);
            }
        }

        private void TakeDeclarations()
        {
            int kept = 0;
            for (int i = 0; i < Count; i++)
            {
                RawAttribute attribute = attributes[i];
                if (attribute.IsDeclaration())
                {
                    Declare(attribute);
                }
                else
                {
                    attributes[i] = attributes[kept];
                    attributes[kept++] = attribute;
                }
            }
            Count = kept;
        }

        /// <summary>Namespaces in XML, 3 and 5.</summary>
        private void Declare(RawAttribute attribute)
        {
            string prefix = attribute.HasPrefix() ? attribute.Local() : "";
            string uri = attribute.Value();
            if (uri.Length > Problems.MaxNamespaceLength)
            {
                throw input.Limit(Problems.NamespaceTooLong, input.Mark);
            }
            if (prefix == "xmlns"
                    || (prefix == "xml") != (uri == XmlName.XmlNamespace)
                    || uri == XmlName.XmlnsNamespace
                    || (uri.Length == 0 && prefix.Length > 0 && !lexer.IsXml11))
            {
                throw input.Malformed(Problems.BadDeclaration(prefix, uri), input.Mark);
            }
            else if (!bindings.Declare(prefix, uri, input.Open.Depth))
            {
                throw Repeated(attribute);
            }
        }

        private void ResolvePrefixes()
        {
            for (int i = 0; i < Count; i++)
            {
                RawAttribute attribute = attributes[i];
                if (attribute.HasPrefix())
                {
                    attribute.Binding = Resolve(attribute.Bytes(), attribute.NameStart, attribute.LocalStart);
                }
            }
        }

        private NamespaceBinding Resolve(byte[] bytes, int start, int local)
        {
            NamespaceBinding binding = bindings.Find(bytes, start, local - 1);
            if (binding == null)
            {
                throw input.Malformed(
                        "expected a prefix that is declared, found " + Quotes.Of(Utf8Text.Decode(bytes, start, local - 1)),
                        input.Mark);
            }
            return binding;
        }

        private void CheckDistinct()
        {
            HashSet<string> seen = Count > Few ? new HashSet<string>() : null;
            for (int i = 0; i < Count; i++)
            {
                RawAttribute attribute = attributes[i];
                if (seen == null
                        ? IsAmongFirst(attribute, i)
                        : !seen.Add(attribute.Local() + ' ' + Digits.Text(bindings.NumberOf(attribute.Binding))))
                {
                    throw Repeated(attribute);
                }
            }
        }

        private bool IsAmongFirst(RawAttribute attribute, int others)
        {
            for (int i = 0; i < others; i++)
            {
                if (attribute.HasSameLocal(attributes[i])
                        && bindings.NumberOf(attribute.Binding) == bindings.NumberOf(attributes[i].Binding))
                {
                    return true;
                }
            }
            return false;
        }

        private XmlSyntaxException Repeated(RawAttribute attribute) =>
            input.Malformed("expected each attribute once, found " + Quotes.Of(attribute.Name()) + " again", input.Mark);

        /// <summary>The declaration that gives the element its namespace.</summary>
        internal NamespaceBinding Binding() =>
            LocalStart == NameStart ? bindings.OfNoPrefix : Resolve(input.Bytes, NameStart, LocalStart);

        internal RawAttribute Attribute(int index) => attributes[index];

        internal string Local() => input.Text(LocalStart, NameEnd);

        internal string Prefix() => Binding().Prefix;

        internal string Namespace() => Binding().Uri;

        /// <summary>False if no attribute has a namespace.</summary>
        internal bool MayHaveQualifiedAttributes() => Count > 0 && usesNamespaces;

        internal string AttributeLocal(int index) => attributes[index].Local();

        internal string AttributePrefix(int index)
        {
            NamespaceBinding binding = attributes[index].Binding;
            return binding == null ? "" : binding.Prefix;
        }

        internal string AttributeNamespace(int index)
        {
            NamespaceBinding binding = attributes[index].Binding;
            return binding == null ? "" : binding.Uri;
        }

        internal string AttributeText(int index) => attributes[index].Value();

        /// <summary>The entry of a list that has an attribute's name, or <see cref="NameList.Unknown"/>.</summary>
        internal int FindAttribute(int index, NameList names, int from)
        {
            RawAttribute attribute = attributes[index];
            NameList.Entry entry = names.Find(attribute.Bytes(), attribute.LocalStart, from);
            return entry != null
                            && (attribute.Binding == null ? entry.Namespace.Length == 0 : attribute.Binding.Is(entry.Namespace))
                    ? entry.Index
                    : NameList.Unknown;
        }
    }
}
