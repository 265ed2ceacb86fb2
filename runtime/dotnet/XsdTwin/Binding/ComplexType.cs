#pragma warning disable 1591
namespace XsdTwin.Binding
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Internal;

    /// <summary>
    /// Gives the runtime access to one generated class, without reflection. Members are numbered as they are described.
    /// A reader sets structs through <see cref="IStructMembers{T}"/>, where the binding implements it.
    /// </summary>
    public abstract class ComplexType
    {
        /// <summary>
        /// Stands for a nil element in <see cref="Get"/> and <see cref="Set"/> where null stands for an absent one.
        /// </summary>
        public static readonly object Nil = new object();

        internal readonly Namespaces Namespaces;
        internal readonly string Key;
        internal readonly ComplexType Base;

        /// <summary>Threads may race to build it: they build equal tables.</summary>
        private Layout layout;

        private WritePlan plan;

        internal ComplexType(Namespaces namespaces, string xmlName, ComplexType baseType)
        {
            Namespaces = namespaces;
            Key = xmlName;
            Base = baseType;
        }

        internal Layout Layout => layout ?? (layout = new Layout(this));

        internal WritePlan Plan => plan ?? (plan = new WritePlan(this));

        internal abstract Type ValueClass { get; }

        /// <summary>A new instance, or null if the type is abstract.</summary>
        public virtual DataObject Create() => null;

        /// <summary>Lists the members that the class adds to its base, and those of the base that it narrows.</summary>
        public virtual void Describe(Members members)
        {
        }

        /// <summary>The field of one of the class's own members. A list that was never used may be null.</summary>
        public virtual object Get(DataObject source, int member) => throw Unknown(member);

        /// <summary>Sets the field of one of the class's own members.</summary>
        public virtual void Set(DataObject target, int member, object value) => throw Unknown(member);

        /// <summary>
        /// Hands the class's own members to a writer in order, the attributes first, and without the map of wildcard
        /// attributes. Where it is not overridden, the writer asks <see cref="Get"/> for each, which is slower.
        /// </summary>
        public virtual void Write(DataObject source, ref MemberWriter writer) => writer.All(source);

        internal abstract IList NewList();

        /// <summary>Boxes a struct. Code that release 1.0.0 generated calls it in <see cref="Get"/>.</summary>
        protected static object Lend<T>(T value) where T : struct => value;

        /// <summary>The same for an optional one.</summary>
        protected static object Lend<T>(T? value) where T : struct => value;

        /// <summary>The struct that <see cref="Set"/> is given; for null, the default.</summary>
        protected static T Take<T>(object value) where T : struct => value == null ? default(T) : (T)value;

        /// <summary>The same for an optional one, which is null where it is absent or nil.</summary>
        protected static T? TakeOptional<T>(object value) where T : struct => value == Nil ? null : (T?)value;

        /// <summary>What <see cref="Get"/> and <see cref="Set"/> throw for a number that is out of range.</summary>
        protected Exception Unknown(int member) =>
            new ArgumentOutOfRangeException(nameof(member), member, "no member of " + ValueClass);
    }

    /// <summary>The binding of the class <typeparamref name="T"/>.</summary>
    public abstract class ComplexType<T> : ComplexType where T : DataObject
    {
        /// <summary>The XML name is that of <c>xsi:type</c>, with its prefix; an anonymous type has none.</summary>
        protected ComplexType(Namespaces namespaces, string xmlName, ComplexType baseType)
            : base(namespaces, xmlName, baseType)
        {
        }

        internal sealed override Type ValueClass => typeof(T);

        internal sealed override IList NewList() => new List<T>();
    }
}
