#pragma warning disable 1591
namespace XsdTwin.Values
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;
    using global::XsdTwin.Internal;

    /// <summary>What all simple types have, whatever the class of their values. For generated code.</summary>
    public abstract class SimpleType
    {
        /// <summary>Whether the values are strings.</summary>
        internal bool IsText;

        internal SimpleType()
        {
        }

        /// <summary>
        /// The local name of the built-in type that this is exactly, such as <c>int</c>; otherwise null.
        /// </summary>
        public virtual string BuiltInName => null;

        internal abstract Type ValueClass { get; }

        /// <summary>Whether white space around and inside a text is collapsed before it is read.</summary>
        internal virtual bool Collapses => true;

        /// <summary>Whether the text contains QNames, whose prefixes depend on the namespaces in scope.</summary>
        internal virtual bool HasNames => false;

        /// <summary>Whether some value may be spelled as the empty text.</summary>
        internal virtual bool CanBeEmpty => true;

        /// <summary>Whether <see cref="IsUnsetBoxed"/> is ever true.</summary>
        internal virtual bool CanBeUnset => false;

        /// <summary>Whether a struct is a default that stands for no value, as 0 does in an enum.</summary>
        internal abstract bool IsUnsetBoxed(object value);

        internal abstract object ParseBoxed(string text, ParseContext context);

        /// <summary>Reads valid UTF-8 whose references are already replaced. It changes no byte.</summary>
        internal abstract object ParseUtf8(byte[] text, int start, int end, ParseContext context);

        internal abstract string FormatBoxed(object value, FormatContext context);

        internal abstract void WriteBoxed(object value, Tag place, ValueOutput output);

        internal abstract Spellings SpellBoxed(object value, Spellings before, FormatContext context);

        /// <summary>A value that shares nothing mutable with the given one.</summary>
        internal virtual object Copy(object value) => (value as byte[])?.Clone() ?? value;

        internal abstract IList NewList();

        /// <summary>A list that can hold null.</summary>
        internal virtual IList NewNillableList() => NewList();

        /// <summary>What the visitor makes, or null if the values are no structs.</summary>
        internal virtual object Accept(IStructVisitor visitor) => null;
    }

    /// <summary>Reads and writes the values of one simple type. Immutable and thread-safe.</summary>
    public abstract class SimpleType<T> : SimpleType
    {
        internal SimpleType()
        {
        }

        internal sealed override Type ValueClass => typeof(T);

        /// <summary>Reads text as it stands in the document, applying the type's white space rule.</summary>
        /// <exception cref="InvalidValueException">It is no value of the type.</exception>
        public abstract T Parse(string text, ParseContext context);

        /// <summary>Spells a value, unescaped, exactly as the Java runtime does.</summary>
        /// <exception cref="InvalidValueException">The type does not have the value.</exception>
        public abstract string Format(T value, FormatContext context);

        /// <summary>The value of a default or fixed text in generated code.</summary>
        public T Constant(string text) => Parse(text, ParseContext.Detached);

        /// <summary>Reads valid UTF-8, which most types can do without a string.</summary>
        internal virtual T Parse(byte[] text, int start, int end, ParseContext context) =>
            Parse(Utf8Text.Decode(text, start, end), context);

        /// <summary>Gives a value to an output: by its kind where the output has one for it, and else as text.</summary>
        internal virtual void Write(T value, Tag place, ValueOutput output) =>
            output.Text(place, output.Context.Checked(this, Format(value, output.Context)));

        /// <summary>
        /// Extends each prefix in <c>before</c> with every lexical form of the value, the preferred ones first.
        /// </summary>
        internal virtual Spellings Spell(T value, Spellings before, FormatContext context)
        {
            return before.Then(Format(value, context));
        }

        internal virtual bool IsUnset(T value) => false;

        internal sealed override bool IsUnsetBoxed(object value) => value is T && IsUnset((T)value);

        internal sealed override object ParseBoxed(string text, ParseContext context) => Parse(text, context);

        internal override object ParseUtf8(byte[] text, int start, int end, ParseContext context) =>
            Parse(text, start, end, context);

        internal override string FormatBoxed(object value, FormatContext context) => Format((T)value, context);

        internal sealed override void WriteBoxed(object value, Tag place, ValueOutput output) =>
            Write((T)value, place, output);

        internal sealed override Spellings SpellBoxed(object value, Spellings before, FormatContext context)
        {
            return Spell((T)value, before, context);
        }

        internal sealed override IList NewList() => new List<T>();

        /// <summary>Reads a string by way of its bytes, for a type that parses those.</summary>
        internal T ParseEncoded(string text, ParseContext context)
        {
            byte[] bytes = Utf8Text.Encode(text);
            return Parse(bytes, 0, bytes.Length, context);
        }
    }
}
