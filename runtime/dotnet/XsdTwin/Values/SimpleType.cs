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
        /// <summary>The most that is written as ASCII in one go.</summary>
        internal const int MaxAsciiLength = 64;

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

        /// <summary>Whether <see cref="IsUnset"/> is ever true.</summary>
        internal virtual bool CanBeUnset => false;

        /// <summary>Whether a struct is a default that stands for no value, as 0 does in an enum.</summary>
        internal virtual bool IsUnset(object value) => false;

        internal abstract object ParseBoxed(string text, ParseContext context);

        /// <summary>Reads valid UTF-8 whose references are already replaced. It changes no byte.</summary>
        internal abstract object ParseUtf8(byte[] text, int start, int end, ParseContext context);

        internal abstract string FormatBoxed(object value, FormatContext context);

        internal abstract int FormatAsciiBoxed(object value, byte[] buffer, int position);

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

        /// <summary>Writes what <see cref="Format"/> gives, if that is short ASCII with nothing to escape.</summary>
        /// <returns>The position after the value, or -1 if the caller is to use <see cref="Format"/>.</returns>
        internal virtual int FormatAscii(T value, byte[] buffer, int position) => -1;

        /// <summary>
        /// Extends each prefix in <c>before</c> with every lexical form of the value, the preferred ones first.
        /// </summary>
        internal virtual Spellings Spell(T value, Spellings before, FormatContext context)
        {
            return before.Then(Format(value, context));
        }

        internal sealed override object ParseBoxed(string text, ParseContext context) => Parse(text, context);

        internal override object ParseUtf8(byte[] text, int start, int end, ParseContext context) =>
            Parse(text, start, end, context);

        internal override string FormatBoxed(object value, FormatContext context) => Format((T)value, context);

        internal sealed override int FormatAsciiBoxed(object value, byte[] buffer, int position) =>
            FormatAscii((T)value, buffer, position);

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
