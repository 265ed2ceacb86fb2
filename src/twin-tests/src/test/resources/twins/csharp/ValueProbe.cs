namespace Twins
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Linq;
    using global::System.Reflection;
    using global::System.Text;
    using global::XsdTwin.Internal;
    using global::XsdTwin.Values;

    /// <summary>Reads and spells values, as ValueProbe.java does.</summary>
    internal abstract class ValueProbe
    {
        private static readonly string[] Colours = { "red", "dark green", "b<" };

        private enum Colour
        {
            Red = 1,
            DarkGreen,
            B
        }

        internal static ValueProbe Of(string notation) => For(Parse(new Queue<string>(notation.Split(' '))));

        internal abstract string Respell(string text);

        internal abstract string Equal(string first, string second);

        protected abstract SimpleType Derive(string how, string[] texts);

        private static SimpleType Parse(Queue<string> words)
        {
            string word = words.Dequeue();
            switch (word)
            {
                case "union":
                    return Xs.Union(text => new Either(text), Parse(words), Parse(words));
                case "enum":
                    return Xs.Enumeration(Xs.Token, number => (Colour)number, colour => (int)colour, Colours);
                case "open":
                case "closed":
                    return Xs.EnumValues(Xs.Token, text => new Code(text), word == "open", Colours);
                case "list":
                case "spelled":
                case "oneOf":
                    string[] texts = word == "list" ? null : words.Dequeue().Split(';');
                    return For(Parse(words)).Derive(word, texts);
                default:
                    const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase;
                    return (SimpleType)typeof(Xs).GetField(word.Replace("_", ""), AnyCase).GetValue(null);
            }
        }

        private static ValueProbe For(SimpleType type)
        {
            Type values = type.GetType().GetMethod("Constant").ReturnType;
            return (ValueProbe)Activator.CreateInstance(typeof(Typed<>).MakeGenericType(values), type);
        }

        private sealed class Typed<T> : ValueProbe
        {
            private readonly SimpleType<T> type;

            public Typed(SimpleType<T> type)
            {
                this.type = type;
            }

            internal override string Respell(string text)
            {
                try
                {
                    T value = type.Constant(text);
                    string spelled = type.Format(value, FormatContext.Detached);
                    string quick = spelled.All(c => c > ' ' && c <= '~' && !"<>&".Contains(c)) ? Written(value) : spelled;
                    return quick == spelled ? spelled : "CRASH " + quick + " as bytes, " + spelled + " as text";
                }
                catch (InvalidValueException e)
                {
                    return "!" + e.Message;
                }
            }

            internal override string Equal(string first, string second)
            {
                T left = type.Constant(first);
                T right = type.Constant(second);
                return !left.Equals(right) ? "different"
                    : left.GetHashCode() == right.GetHashCode() ? "equal"
                    : "hashes differ";
            }

            private string Written(T value)
            {
                using (var output = new Utf8Output(null))
                {
                    type.Write(value, Tag.Content, output);
                    return Encoding.UTF8.GetString(output.ToBytes());
                }
            }

            protected override SimpleType Derive(string how, string[] texts)
            {
                return how == "list" ? Xs.ListOf(type)
                    : how == "spelled" ? (SimpleType)Xs.Spelled(type, texts)
                    : Xs.OneOf(type, texts);
            }
        }

        private sealed class Code : EnumValue
        {
            internal Code(string value) : base(value)
            {
            }
        }

        private sealed class Either : UnionValue
        {
            internal Either(UnionText content) : base(content)
            {
            }
        }
    }
}
