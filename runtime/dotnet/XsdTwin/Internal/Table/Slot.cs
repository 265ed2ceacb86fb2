namespace XsdTwin.Internal
{
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>
    /// Moves the values of a member of a simple type between its class and a document. This one takes them as objects;
    /// its subclasses know their class.
    /// </summary>
    internal class Slot
    {
        internal readonly bool CanBeUnset;

        protected readonly ComplexType Owner;
        protected readonly int Index;

        private readonly SimpleType type;

        internal Slot(FieldStorage storage, SimpleType type)
        {
            Owner = storage.Owner;
            Index = storage.Index;
            CanBeUnset = type.CanBeUnset;
            this.type = type;
        }

        internal static Slot Of(FieldStorage storage, SimpleType type)
        {
            return type is StringType text
                ? new StringSlot(storage, text)
                : (Slot)type.Accept(new StructSlotFactory(storage, type)) ?? new Slot(storage, type);
        }

        internal virtual void ParseInto(DataObject target, byte[] text, int start, int end, ParseContext context) =>
            Owner.Set(target, Index, type.ParseUtf8(text, start, end, context));

        internal virtual void ParseAndAdd(IList list, byte[] text, int start, int end, ParseContext context) =>
            list.Add(type.ParseUtf8(text, start, end, context));

        /// <summary>Whether an entry of the member's list is not null.</summary>
        internal virtual bool HasEntry(IList list, int entry) => list[entry] != null;

        /// <summary>Writes an entry that is not null.</summary>
        internal virtual void WriteEntry(IList list, int entry, Tag place, ValueOutput output) =>
            type.WriteBoxed(list[entry], place, output);

        private sealed class StructSlotFactory : IStructVisitor
        {
            private readonly FieldStorage storage;
            private readonly SimpleType type;

            internal StructSlotFactory(FieldStorage storage, SimpleType type)
            {
                this.storage = storage;
                this.type = type;
            }

            public object Visit<T>() where T : struct => new StructSlot<T>(storage, type);
        }

        /// <summary>The slot of a string.</summary>
        private sealed class StringSlot : Slot
        {
            private readonly StringType strings;

            internal StringSlot(FieldStorage storage, StringType type) : base(storage, type)
            {
                strings = type;
            }

            internal override void ParseInto(DataObject target, byte[] text, int start, int end, ParseContext context) =>
                Owner.Set(target, Index, strings.Parse(text, start, end, context));

            internal override void ParseAndAdd(IList list, byte[] text, int start, int end, ParseContext context) =>
                ((List<string>)list).Add(strings.Parse(text, start, end, context));
        }
    }
}
