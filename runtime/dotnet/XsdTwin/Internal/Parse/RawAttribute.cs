namespace XsdTwin.Internal
{
    using global::System;

    /// <summary>An attribute as ranges of bytes. Those of a start tag are used again for the next.</summary>
    internal sealed class RawAttribute
    {
        /// <summary>Holds the name and the value, unless they are in the input buffer just as they are meant.</summary>
        internal byte[] Own;

        internal int NameStart;
        internal int LocalStart;
        internal int NameEnd;
        internal int ValueStart;
        internal int ValueEnd;

        /// <summary>That of its prefix, if it has one.</summary>
        internal NamespaceBinding Binding;

        /// <summary>Why a default cannot be applied, if it needs an entity that was not read.</summary>
        internal string Fault;

        private readonly InputBuffer input;

        internal RawAttribute(InputBuffer input)
        {
            this.input = input;
        }

        internal byte[] Bytes() => Own == null ? input.Bytes : Own;

        /// <summary>Reads the value from the buffer's position on, into bytes of its own. Its name is known.</summary>
        internal void ReadValue(References references, int quote, ByteText scratch, bool expand)
        {
            scratch.Length = 0;
            scratch.AddInput(NameStart, NameEnd);
            scratch.Add('=');
            references.ReadValue(quote, scratch, expand);
            SetOwn(scratch.Copy(), scratch.Length);
        }

        /// <summary>Takes a text that is the name, an equals sign and the value.</summary>
        private void SetOwn(byte[] text, int length)
        {
            Own = text;
            LocalStart -= NameStart;
            NameEnd -= NameStart;
            NameStart = 0;
            ValueStart = NameEnd + 1;
            ValueEnd = length;
        }

        internal void CopyFrom(RawAttribute other)
        {
            Own = other.Own;
            NameStart = other.NameStart;
            LocalStart = other.LocalStart;
            NameEnd = other.NameEnd;
            ValueStart = other.ValueStart;
            ValueEnd = other.ValueEnd;
            Binding = null;
        }

        /// <summary>Drops the spaces around the value, and all but one between its words.</summary>
        internal void Collapse()
        {
            byte[] old = Bytes();
            int first = NameEnd - NameStart + 1;
            var text = new byte[first + ValueEnd - ValueStart + Words.Slack];
            Buffer.BlockCopy(old, NameStart, text, 0, first - 1);
            text[first - 1] = (byte)'=';
            int length = first;
            for (int i = ValueStart; i < ValueEnd; i++)
            {
                if (old[i] != ' ' || (length > first && text[length - 1] != ' '))
                {
                    text[length++] = old[i];
                }
            }
            SetOwn(text, text[length - 1] == ' ' ? length - 1 : length);
        }

        internal bool HasPrefix() => LocalStart > NameStart;

        /// <summary>Whether the name is <c>xmlns</c>, or has that prefix.</summary>
        internal bool IsDeclaration()
        {
            return (HasPrefix() ? LocalStart - 1 : NameEnd) - NameStart == 5
                    && (Words.At(Bytes(), NameStart) & Words.Mask(5)) == 0x736E6C6D78;
        }

        internal bool HasSameLocal(RawAttribute other)
        {
            int length = NameEnd - LocalStart;
            return length == other.NameEnd - other.LocalStart
                    && Words.Same(Bytes(), LocalStart, other.Bytes(), other.LocalStart, length);
        }

        internal string Name() => Utf8Text.Decode(Bytes(), NameStart, NameEnd);

        internal string Local() => Utf8Text.Decode(Bytes(), LocalStart, NameEnd);

        internal string Value() => Utf8Text.Decode(Bytes(), ValueStart, ValueEnd);
    }
}
