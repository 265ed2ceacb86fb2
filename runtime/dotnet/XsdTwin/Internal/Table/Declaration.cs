namespace XsdTwin.Internal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::System.Xml;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Values;

    /// <summary>An element: its name, and what it holds.</summary>
    internal abstract class Declaration
    {
        internal readonly XmlName Name;
        internal readonly bool Nillable;

        /// <summary>The default or fixed value that an empty element has, or null.</summary>
        internal readonly string DefaultText;

        /// <summary>Whether this element is the head of a substitution group.</summary>
        internal readonly bool IsSubstitutable;

        private Declaration(XmlName name, bool nillable, string defaultText, bool substitutable)
        {
            Name = name;
            Nillable = nillable;
            DefaultText = string.IsNullOrEmpty(defaultText) ? null : defaultText;
            IsSubstitutable = substitutable;
        }

        /// <summary>The class of its values.</summary>
        internal abstract Type ValueClass { get; }

        /// <summary>The type of its values, or of a wrapper's entries, if that is simple; otherwise null.</summary>
        internal SimpleType SimpleType => (((this as Wrapper)?.Item ?? this) as Simple)?.Type;

        /// <summary>An empty list for its values; for a wrapper, for those of its item.</summary>
        internal abstract IList NewList();

        /// <summary>
        /// This element, or the member of its substitution group, that has the name; null if none has.
        /// </summary>
        internal Declaration Match(string ns, string local, ContractTable contract)
        {
            return IsSubstitutable ? ((Complex)this).Group(contract).Find(ns, local) : Name.Is(ns, local) ? this : null;
        }

        /// <summary>This element, or all the members of its substitution group.</summary>
        internal IEnumerable<Declaration> Admitted(ContractTable contract)
        {
            return IsSubstitutable
                ? (IEnumerable<Declaration>)((Complex)this).Group(contract).Elements
                : new[] { this };
        }

        /// <summary>An element of a simple type.</summary>
        internal sealed class Simple : Declaration
        {
            internal readonly SimpleType Type;

            /// <summary>Whether the values can use a namespace prefix as text.</summary>
            internal readonly bool HoldsText;

            /// <summary>Whether some value is spelled as the empty text, which would be read as the default.</summary>
            internal readonly bool EmptyMeansDefault;

            internal Simple(XmlName name, bool nillable, string defaultText, SimpleType type)
                : base(name, nillable, defaultText, false)
            {
                HoldsText = UsedPrefixes.CanOccurIn(type);
                Type = type;
                EmptyMeansDefault = DefaultText != null && type.CanBeEmpty;
            }

            internal override Type ValueClass => Type.ValueClass;

            internal override IList NewList() => Nillable ? Type.NewNillableList() : Type.NewList();

            /// <summary>
            /// The value of the element's text where <c>xsi:type</c> names a subtype, whose white space rule may be
            /// stricter.
            /// </summary>
            internal object OfSubtype(string text, ParseContext context)
            {
                if (text.Length == 0 && DefaultText != null)
                {
                    return Type.ParseBoxed(DefaultText, ParseContext.Detached);
                }
                foreach (string spelling in new[] { text, Xs.NormalizedString.Constant(text) })
                {
                    try
                    {
                        return Type.ParseBoxed(spelling, context);
                    }
                    catch (InvalidValueException e) when (e.Reason == InvalidValueReason.UnknownEnumerationValue)
                    {
                    }
                }
                return Type.ParseBoxed(Xs.Token.Constant(text), context);
            }
        }

        /// <summary>An element of a complex type.</summary>
        internal sealed class Complex : Declaration
        {
            internal readonly ComplexType Type;

            /// <summary>
            /// The substitution group for the most recent contract, as a cache. The race between threads is harmless.
            /// </summary>
            private SubstitutionGroup group;

            internal Complex(XmlName name, bool nillable, string defaultText, ComplexType type, bool substitutable)
                : base(name, nillable, defaultText, substitutable)
            {
                Type = type;
            }

            internal override Type ValueClass => Type.ValueClass;

            internal override IList NewList() => Type.NewList();

            /// <summary>
            /// The substitution group in a contract. Another module's schema can add members, so each contract has its
            /// own.
            /// </summary>
            internal SubstitutionGroup Group(ContractTable contract)
            {
                SubstitutionGroup known = group;
                return known != null && known.Contract == contract ? known : group = contract.GroupOf(this);
            }
        }

        /// <summary>An element that holds nothing but a list of one other element.</summary>
        internal sealed class Wrapper : Declaration
        {
            internal readonly XmlName TypeName;
            internal readonly Declaration Item;
            internal readonly bool ItemRequired;

            /// <summary>The item's name, unless other elements can stand for it.</summary>
            internal readonly NameList ItemName;

            internal Wrapper(XmlName name, bool nillable, XmlName typeName, Declaration item, bool itemRequired)
                : base(name, nillable, null, false)
            {
                TypeName = typeName;
                Item = item;
                ItemRequired = itemRequired;
                ItemName = new NameList(new[] { item.IsSubstitutable ? null : item.Name });
            }

            internal override Type ValueClass => typeof(IList);

            internal override IList NewList() => Item.NewList();
        }

        /// <summary>An element that is held as a DOM node.</summary>
        internal sealed class Untyped : Declaration
        {
            internal Untyped(XmlName name) : base(name, false, null, false)
            {
            }

            internal override Type ValueClass => typeof(XmlElement);

            internal override IList NewList() => new List<XmlElement>();
        }
    }
}
