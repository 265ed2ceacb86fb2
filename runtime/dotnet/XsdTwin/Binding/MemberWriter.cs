#pragma warning disable 1591
namespace XsdTwin.Binding
{
    using global::System.Collections.Generic;
    using global::System.Runtime.CompilerServices;
    using global::XsdTwin.Internal;

    /// <summary>
    /// Takes the members of one object from <see cref="ComplexType.Write"/>, each by its number. A method passes over
    /// null. What is written, and how, is in the tables that <see cref="ComplexType.Describe"/> has filled.
    /// </summary>
    public struct MemberWriter
    {
        /// <summary>The members that were written, as the first word of a presence set.</summary>
        internal long Present;

        private readonly StepWriter writer;
        private readonly WriteStep[] steps;

        internal MemberWriter(StepWriter writer, WriteStep[] steps, long present)
        {
            Present = present;
            this.writer = writer;
            this.steps = steps;
        }

        /// <summary>A member that holds one string.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Text(int member, string value)
        {
            if (value != null)
            {
                Present |= writer.Text(steps[member], value);
            }
        }

        /// <summary>A member that holds one struct.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Value<T>(int member, T? value) where T : struct
        {
            if (value.HasValue)
            {
                Present |= writer.Value(steps[member], value.GetValueOrDefault());
            }
        }

        /// <summary>A member that holds one object.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Child(int member, DataObject value)
        {
            if (value != null)
            {
                Present |= writer.Child(steps[member], value, 0);
            }
        }

        /// <summary>A member that holds a list of objects.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Children<T>(int member, List<T> value) where T : DataObject
        {
            if (value != null)
            {
                Present |= writer.Children(steps[member], value);
            }
        }

        /// <summary>A member that holds anything else.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Other(int member, object value)
        {
            if (value != null)
            {
                Present |= writer.Other(steps[member], value);
            }
        }

        /// <summary>An element that is written although it has no value: a nil one, or an empty wrapper.</summary>
        public void Empty(int member) => Present |= writer.Empty(steps[member]);

        /// <summary>Asks the binding for each member in turn.</summary>
        internal void All(DataObject source) => Present |= writer.All(steps, source);
    }
}
