namespace XsdTwin.Internal
{
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>The slot of a struct, which it does not box.</summary>
    internal sealed class StructSlot<T> : Slot where T : struct
    {
        internal readonly SimpleType<T> Type;

        /// <summary>Null in code that release 1.0.0 generated, which takes boxes.</summary>
        private readonly IStructMembers<T> members;

        internal StructSlot(FieldStorage storage, SimpleType type) : base(storage, type)
        {
            Type = (SimpleType<T>)type;
            members = storage.Spec.Type is SimpleType<T> ? storage.Owner as IStructMembers<T> : null;
        }

        internal override void ParseInto(DataObject target, byte[] text, int start, int end, ParseContext context)
        {
            T value = Type.Parse(text, start, end, context);
            if (members != null)
            {
                members.Store(target, Index, value);
            }
            else
            {
                Owner.Set(target, Index, value);
            }
        }

        internal override void ParseAndAdd(IList list, byte[] text, int start, int end, ParseContext context)
        {
            T value = Type.Parse(text, start, end, context);
            if (list is List<T> plain)
            {
                plain.Add(value);
            }
            else
            {
                ((List<T?>)list).Add(value);
            }
        }

        internal override bool HasEntry(IList list, int entry) => list is List<T> || ((List<T?>)list)[entry].HasValue;

        internal override void WriteEntry(IList list, int entry, Tag place, ValueOutput output) =>
            Type.Write(list is List<T> plain ? plain[entry] : ((List<T?>)list)[entry].GetValueOrDefault(), place, output);
    }
}
