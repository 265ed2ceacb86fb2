#pragma warning disable 1591
namespace XsdTwin
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.ComponentModel;
    using global::System.Xml;
    using global::System.Xml.Serialization;
    using global::XsdTwin.Binding;
    using global::XsdTwin.Internal;

    /// <summary>
    /// The base of every generated class: equality by value, a readable text and a deep copy. Like any mutable object,
    /// an instance needs a lock if threads change it or ask for its lists.
    /// </summary>
    [XmlType(Namespace = "urn:xsdtwin", IncludeInSchema = false)]
    public abstract class DataObject : ICloneable
    {
        /// <summary>
        /// Null for most instances, so that they stay small. The name is in lower case so that no generated member can
        /// clash with it.
        /// </summary>
        internal Marks rareMarks;

        /// <summary>For generated classes.</summary>
        protected DataObject()
        {
        }

        /// <summary>
        /// The member of a substitution group that this is written as, or null where its type decides that.
        /// </summary>
        [XmlIgnore]
        public XmlQualifiedName ElementName
        {
            get => rareMarks?.ElementName;
            set => rareMarks = Marks.Of(value, XsiNil, XsiTypeMarks, rareMarks?.Prefixes);
        }

        /// <summary>Whether this stands for a nil element with attributes. For one with none, null is enough.</summary>
        [XmlIgnore]
        public bool XsiNil
        {
            get => rareMarks != null && rareMarks.Nil;
            set => rareMarks = Marks.Of(ElementName, value, XsiTypeMarks, rareMarks?.Prefixes);
        }

        /// <summary>The <c>xsi:type</c> attributes that children of a simple type had when they were read.</summary>
        [XmlIgnore]
        public IReadOnlyList<XsiTypeMark> XsiTypeMarks
        {
            get => rareMarks?.Types ?? Array.Empty<XsiTypeMark>();
            set => rareMarks = Marks.Of(
                ElementName, XsiNil, new List<XsiTypeMark>(value).AsReadOnly(), rareMarks?.Prefixes);
        }

        /// <summary>For the runtime: the description of the generated class.</summary>
        [EditorBrowsable(EditorBrowsableState.Never)]
        public abstract ComplexType GetXmlBinding();

        /// <summary>A copy that shares nothing mutable with this one.</summary>
        public DataObject Copy() => ValueCopies.Deep(this);

        /// <summary>
        /// Whether the other is of the same type and has equal members. Arrays and lists are compared by content, and
        /// DOM nodes without regard to prefixes. An absent attribute differs from one that is set to its default.
        /// </summary>
        public override bool Equals(object obj)
        {
            return obj is DataObject that && Marks.Same(rareMarks, that.rareMarks)
                && ValueEquality.SameMembers(this, that);
        }

        public override int GetHashCode() => ValueHash.Of(this);

        /// <summary>The members that are set, such as <c>OrderItem{Sku="W-1", Quantity=2}</c>.</summary>
        public override string ToString() => ValueText.Of(this);

        object ICloneable.Clone() => Copy();
    }
}
