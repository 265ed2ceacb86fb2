namespace XsdTwin.Internal
{
    using global::System.Collections.Generic;
    using global::System.Globalization;
    using global::System.Linq;
    using global::System.Xml;

    /// <summary>The error messages about documents and objects. The Java runtime has the same texts.</summary>
    internal static class Problems
    {
        internal const string Cycle = "expected a tree, found an object that contains itself";
        internal const string NotNillable = "expected a value, found nil, which this element does not allow";
        internal const string NullValue = "expected a value, found null";
        internal const string NilWithContent = "expected no content in a nil element, found some";
        internal const string NoRoot = "expected a root element, found none";
        internal const string Doctype = "expected no DOCTYPE, found one";
        internal const string NoStack = "the elements nest too deep for this thread's stack";
        internal const string NameUnderDefault =
            "a name in no namespace cannot be written where a default namespace is declared";

        /// <summary>A namespace is declared once and may be used any number of times, each of which can cost its length.</summary>
        internal const int MaxNamespaceLength = 4096;

        private const int MaxListed = 8;

        internal static string WithLocation(string path, string problem, int line, int column)
        {
            return path + ": " + problem
                + (line > 0 ? $" (line {Digits.Text(line)}, column {Digits.Text(column)})" : "");
        }

        /// <summary>Where <paramref name="what"/> is "element" or "attribute".</summary>
        internal static string Unknown(string what, IEnumerable<string> expected, string found)
        {
            string wanted = expected.Any() ? what + " " + Either(expected) : "no further " + what;
            return $"expected {wanted}, found {what} {found}";
        }

        internal static string WrongNamespace(string what, string local, string expected, string found) =>
            $"{what} {local} has the right name but the wrong namespace: expected {Namespace(expected)}, found {Namespace(found)}";

        internal static string NotAdmitted(string what, string local, string ns) =>
            $"expected an {what} that the wildcard admits, found {local} in {Namespace(ns)}";

        internal static string DeclaredAttribute(string local) =>
            $"expected an attribute that has no member of its own, found {local}";

        internal static string Missing(string member) => $"expected {member}, which is required, found none";

        internal static string NoBranch(IEnumerable<string> members) =>
            $"expected {Either(members)}, found none of them";

        internal static string TwoBranches(string one, string other) => $"expected either {one} or {other}, found both";

        internal static string TooMany(string member, int max) =>
            "expected " + member + " at most " + (max == 1 ? "once" : Digits.Text(max) + " times") + ", found one more";

        internal static string Forbidden(string member, string type) => $"expected no {member} in a {type}, found one";

        internal static string StrayText(string text) => $"expected no text, found {Quotes.Of(Chars.Trim(text))}";

        internal static string UnknownType(string declared, XmlQualifiedName found) =>
            $"expected an xsi:type that derives from {declared}, found {found.Name} in {Namespace(found.Namespace)}";

        internal static string AbstractType(string declared) =>
            $"expected an xsi:type that names a subtype of the abstract {declared}, found none";

        internal static string UnnamedType(string declared, string found) =>
            $"expected a {declared} or a subtype that xsi:type can name, found a {found}";

        internal static string WrongClass(string expected, string found) => $"expected a {expected}, found a {found}";

        internal static string NotASubstitute(string head, string found, string type) =>
            $"expected an element that can stand for {head} and hold a {type}, found the element name {found}";

        internal static string UnclearSubstitute(string type, IEnumerable<string> candidates)
        {
            return candidates.Any()
                ? $"expected an element name on this {type} to choose {Either(candidates)}, found none"
                : $"expected a type that an element of the substitution group has, found a {type}";
        }

        internal static string EmptyMeansDefault(string defaultText) =>
            "expected a value that is not empty, as an empty element means " + Quotes.Of(defaultText) + ", found \"\"";

        internal static string ForbiddenCharacter(int character) =>
            "expected a character that XML allows, found U+" + character.ToString("X4", CultureInfo.InvariantCulture);

        internal static string BadName(string name) => $"expected an XML name, found {Quotes.Of(name)}";

        internal static string RepeatedAttribute(string local) =>
            $"expected each attribute once, found {Quotes.Line(local)} again";

        internal static string BadComment(string text) =>
            "expected a comment with no \"--\" in it and no \"-\" at its end, found " + Quotes.Of(text);

        internal static string BadInstruction(string text) =>
            $"expected a processing instruction that XML allows, found {Quotes.Of(text)}";

        internal static string EmptyReference(string name) =>
            $"expected an entity reference that holds its text, found &{Quotes.Line(name)}; with none";

        internal static string WriterRefusesSpace(string text) =>
            "an XmlWriter takes only \"default\" or \"preserve\" as xml:space, found " + Quotes.Of(text);

        internal static string BadDeclaration(string prefix, string uri) =>
            $"the prefix {Quotes.Of(prefix)} cannot be declared for {Namespace(uri)}";

        internal static string Invalid(string validatorMessage) =>
            $"not valid by the schema: {Quotes.Line(validatorMessage)}";

        internal static string Malformed(string parserMessage) => $"not well-formed XML: {Quotes.Line(parserMessage)}";

        internal static string UndeclaredEntity(string name) =>
            Malformed($"expected an entity that is declared, found {Quotes.Of(name)}");

        internal static string ExternalEntity(string name) =>
            $"expected an entity of the internal subset, found {Quotes.Of(name)}; nothing external is opened";

        internal static string UnexpandedEntity(string name) =>
            $"expected text, found the entity {Quotes.Of(name)}, which the XML reader has not expanded";

        internal static string TooMuchExpansion(int limit) =>
            $"expected entities that expand to at most {Digits.Text(limit)} bytes in all, found more";

        internal static string EntitiesTooDeep(int limit) =>
            $"expected at most {Digits.Text(limit)} levels of entities, found more";

        internal static string TooManyDefaults(int allowance, int perByte) =>
            $"expected default attributes of at most {Digits.Text(allowance)} bytes, and {Digits.Text(perByte)} more"
            + " for each byte of the document, found more";

        internal static string NamespaceTooLong =>
            $"expected a namespace of at most {Digits.Text(MaxNamespaceLength)} characters, found a longer one";

        internal static string TooLongToHold(int limit) =>
            $"expected a tag or text of at most {Digits.Text(limit)} bytes, found more";

        internal static string UnknownEncoding(string name) =>
            $"expected a known encoding, found {Quotes.Of(name)}";

        internal static string NotInEncoding(string name) =>
            $"the input is not valid {name}; declare the encoding that it was saved in";

        internal static string TooDeep(int limit) =>
            $"expected at most {Digits.Text(limit)} levels of elements, found more; the limit is MaxDepth";

        internal static string TooLarge(long limit) =>
            $"expected at most {Digits.Text(limit)} bytes, found more; the limit is MaxDocumentSize";

        internal static string TooManyAttributes(int limit) =>
            $"expected at most {Digits.Text(limit)} attributes, found more; the limit is MaxAttributes";

        internal static string NumberTooLong(string valueProblem) => valueProblem + "; the limit is MaxNumberLength";

        private static string Namespace(string uri) =>
            uri.Length == 0 ? "no namespace" : "\"" + Quotes.Line(uri) + "\"";

        private static string Either(IEnumerable<string> all)
        {
            List<string> names = all.Distinct().ToList();
            int last = names.Count - 1;
            if (names.Count > MaxListed)
            {
                return string.Join(", ", names.Take(MaxListed)) + " or " + Digits.Text(names.Count - MaxListed)
                    + " more";
            }
            return last == 0 ? names[0] : string.Join(", ", names.Take(last)) + " or " + names[last];
        }
    }
}
