namespace XsdTwin.Internal
{
    using global::System.Collections;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>One member of a generated class.</summary>
    internal abstract class Field
    {
        internal readonly string Name;

        /// <summary>Its place among all the type's fields, the inherited ones first.</summary>
        internal readonly int Position;

        /// <summary>Whether the class that declares the member requires it. That decides how it is stored.</summary>
        internal readonly bool Required;

        /// <summary>The most values that it holds; above 1 for a list.</summary>
        internal readonly int Max;

        /// <summary>Whether the member has a simple type whose values can use a namespace prefix as text.</summary>
        internal readonly bool HoldsText;

        /// <summary>Whether a text of printable ASCII is the member's value just as it stands.</summary>
        internal readonly bool TakesPrintableAsIs;

        internal readonly FieldStorage Storage;

        private readonly ComplexType owner;
        private readonly int index;

        /// <summary>
        /// The member's type if it is a struct whose default value means "not set", as in an enum; otherwise null.
        /// </summary>
        private readonly SimpleType unsettable;

        /// <summary>Made on first use, since each struct's slot must be compiled. Threads may race to make it.</summary>
        private Slot slot;

        private Field(FieldStorage storage)
        {
            Storage = storage;
            Name = storage.Spec.Name;
            Position = storage.Position;
            Required = storage.Spec.Required;
            Max = storage.Spec.Max;
            TakesPrintableAsIs = storage.Spec.Type is StringType strings && !strings.Collapses;
            HoldsText = storage.Spec.Type is SimpleType type && UsedPrefixes.CanOccurIn(type);
            owner = storage.Owner;
            index = storage.Index;
            unsettable = storage.Spec.Type is SimpleType simple && simple.CanBeUnset ? simple : null;
        }

        /// <summary>
        /// Whether the member is a list or map whose getter never returns null, so that empty means absent.
        /// </summary>
        internal virtual bool EmptyMeansAbsent => Max > 1;

        /// <summary>How messages name it, such as <c>element Quantity</c>.</summary>
        internal virtual string Label => "an element of " + Name;

        /// <summary>Only a member whose values, or whose list's entries, have a simple type has one.</summary>
        internal Slot Slot => slot ?? NewSlot();

        internal static Field Of(MemberSpec spec, FieldStorage storage)
        {
            switch (spec.Kind)
            {
                case MemberKind.Attribute:
                    return new Attribute(storage, spec.XmlName, (SimpleType)spec.Type);
                case MemberKind.AnyAttributes:
                    return new AnyAttributes(storage, spec.Wildcard);
                case MemberKind.Text:
                    return new Text(storage, (SimpleType)spec.Type);
                case MemberKind.AnyElement:
                    return new AnyElement(storage, spec.Wildcard);
                case MemberKind.Items:
                    return new Items(storage, new[] { (ItemType)spec.Type });
                default:
                    return new Child(storage, spec.ToDeclaration());
            }
        }

        /// <summary>The stored value, null, or <see cref="ComplexType.Nil"/>. A struct is boxed.</summary>
        internal object Get(DataObject source)
        {
            object value = owner.Get(source, index);
            return unsettable != null && unsettable.IsUnsetBoxed(value) ? null : value;
        }

        internal void Set(DataObject target, object value) => owner.Set(target, index, value);

        /// <summary>
        /// Parses UTF-8 as <see cref="SimpleType.ParseUtf8"/> does, and stores the value without a box. The member
        /// must hold one value of a simple type.
        /// </summary>
        /// <exception cref="InvalidValueException">It is no value of the type. Nothing is stored.</exception>
        internal void ParseInto(DataObject target, byte[] text, int start, int end, ParseContext context) =>
            Slot.ParseInto(target, text, start, end, context);

        /// <summary>The same for an entry of the member's list, wrapped or not, whose entries have a simple type.</summary>
        internal void ParseAndAdd(IList list, byte[] text, int start, int end, ParseContext context) =>
            Slot.ParseAndAdd(list, text, start, end, context);

        /// <summary>The stored value, or null for an empty list or map that counts as absent.</summary>
        internal object Normalized(DataObject source)
        {
            object value = Get(source);
            return EmptyMeansAbsent && value is ICollection entries && entries.Count == 0 ? null : value;
        }

        /// <summary>Whether a child element of that name can go here.</summary>
        internal bool Takes(string ns, string local, ContractTable contract)
        {
            return this is Child child ? child.Element.Match(ns, local, contract) != null
                : this is Items items ? items.Table.Find(ns, local, contract) != null
                : this is AnyElement any && any.Wildcard.Admits(ns);
        }

        /// <summary>An empty list of the class that its owner stores, whatever a restriction has narrowed.</summary>
        internal IList NewList() => Storage.NewList();

        private Slot NewSlot() =>
            slot = Slot.Of(Storage, (this as Child)?.Element.SimpleType ?? (this as Attribute)?.Type ?? ((Text)this).Type);

        /// <summary>An attribute.</summary>
        internal sealed class Attribute : Field
        {
            internal readonly XmlName XmlName;
            internal readonly SimpleType Type;

            internal Attribute(FieldStorage storage, XmlName xmlName, SimpleType type) : base(storage)
            {
                XmlName = xmlName;
                Type = type;
            }

            internal override string Label => "attribute " + XmlName.Local;
        }

        /// <summary>
        /// A map from names to texts, which also holds the namespace declarations that the texts rely on.
        /// </summary>
        internal sealed class AnyAttributes : Field
        {
            internal readonly Wildcard Wildcard;

            internal AnyAttributes(FieldStorage storage, Wildcard wildcard) : base(storage)
            {
                Wildcard = wildcard;
            }

            internal override bool EmptyMeansAbsent => true;

            internal override string Label => "attribute of " + Name;
        }

        /// <summary>The value of simple content.</summary>
        internal sealed class Text : Field
        {
            internal readonly SimpleType Type;

            internal Text(FieldStorage storage, SimpleType type) : base(storage)
            {
                Type = type;
            }

            internal override string Label => "a value";
        }

        /// <summary>A child element, or a list of them.</summary>
        internal sealed class Child : Field
        {
            internal readonly Declaration Element;

            internal Child(FieldStorage storage, Declaration element) : base(storage)
            {
                Element = element;
            }

            internal override bool EmptyMeansAbsent =>
                Max > 1 || (Required && !Element.Nillable && Element is Declaration.Wrapper);

            internal override string Label => "element " + Element.Name.Local;
        }

        /// <summary>A DOM element, or a list of them.</summary>
        internal sealed class AnyElement : Field
        {
            internal readonly Wildcard Wildcard;

            internal AnyElement(FieldStorage storage, Wildcard wildcard) : base(storage)
            {
                Wildcard = wildcard;
            }
        }

        /// <summary>An ordered list of items.</summary>
        internal sealed class Items : Field
        {
            internal readonly ItemTable Table;

            /// <summary>The list's own item type, then those that extensions add.</summary>
            internal readonly ItemType[] Types;

            internal Items(FieldStorage storage, ItemType[] types) : base(storage)
            {
                Types = types;
                Table = new ItemTable(types);
            }
        }
    }
}
