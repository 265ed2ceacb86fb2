package io.github.xsdtwin.runtime.internal.xml;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import javax.xml.namespace.QName;

/** The error messages about documents and objects. The C# runtime has the same texts. */
public final class Problems {
    public static final String CYCLE = "expected a tree, found an object that contains itself";
    public static final String NOT_NILLABLE = "expected a value, found nil, which this element does not allow";
    public static final String NULL_VALUE = "expected a value, found null";
    public static final String NIL_WITH_CONTENT = "expected no content in a nil element, found some";
    public static final String NO_ROOT = "expected a root element, found none";
    public static final String DOCTYPE = "expected no DOCTYPE, found one";
    public static final String NO_STACK = "the elements nest too deep for this thread's stack";
    public static final String NAME_UNDER_DEFAULT =
            "a name in no namespace cannot be written where a default namespace is declared";
    public static final String WRITER_LOSES_LINE_ENDS =
            "this XML writer does not escape line ends and tabs in attributes, so the value would change";

    /** A namespace is declared once and may be used any number of times, each of which can cost its length. */
    public static final int MAX_NAMESPACE_LENGTH = 4_096;

    private static final int MAX_LISTED = 8;

    private Problems() {}

    public static String withLocation(String path, String problem, int line, int column) {
        return path + ": " + problem + (line > 0 ? " (line " + line + ", column " + column + ")" : "");
    }

    /** Where {@code what} is "element" or "attribute". */
    public static String unknown(String what, List<String> expected, String found) {
        String wanted = expected.isEmpty() ? "no further " + what : what + " " + either(expected);
        return "expected " + wanted + ", found " + what + " " + found;
    }

    public static String wrongNamespace(String what, String local, String expected, String found) {
        return what + " " + local + " has the right name but the wrong namespace: expected " + namespace(expected)
                + ", found " + namespace(found);
    }

    public static String notAdmitted(String what, String local, String namespace) {
        return "expected an " + what + " that the wildcard admits, found " + local + " in " + namespace(namespace);
    }

    public static String declaredAttribute(String local) {
        return "expected an attribute that has no member of its own, found " + local;
    }

    public static String missing(String member) {
        return "expected " + member + ", which is required, found none";
    }

    public static String noBranch(List<String> members) {
        return "expected " + either(members) + ", found none of them";
    }

    public static String twoBranches(String one, String other) {
        return "expected either " + one + " or " + other + ", found both";
    }

    public static String tooMany(String member, int max) {
        return "expected " + member + " at most " + (max == 1 ? "once" : max + " times") + ", found one more";
    }

    public static String forbidden(String member, String type) {
        return "expected no " + member + " in a " + type + ", found one";
    }

    public static String strayText(String text) {
        return "expected no text, found " + Quotes.of(XmlChars.trim(text));
    }

    public static String unknownType(String declared, QName found) {
        return "expected an xsi:type that derives from " + declared + ", found " + found.getLocalPart() + " in "
                + namespace(found.getNamespaceURI());
    }

    public static String abstractType(String declared) {
        return "expected an xsi:type that names a subtype of the abstract " + declared + ", found none";
    }

    public static String unnamedType(String declared, String found) {
        return "expected a " + declared + " or a subtype that xsi:type can name, found a " + found;
    }

    public static String wrongClass(String expected, String found) {
        return "expected a " + expected + ", found a " + found;
    }

    public static String notASubstitute(String head, String found, String type) {
        return "expected an element that can stand for " + head + " and hold a " + type + ", found the element name "
                + found;
    }

    public static String unclearSubstitute(String type, List<String> candidates) {
        return candidates.isEmpty()
                ? "expected a type that an element of the substitution group has, found a " + type
                : "expected an element name on this " + type + " to choose " + either(candidates) + ", found none";
    }

    public static String emptyMeansDefault(String defaultText) {
        return "expected a value that is not empty, as an empty element means " + Quotes.of(defaultText)
                + ", found \"\"";
    }

    public static String forbiddenCharacter(char character) {
        return String.format(Locale.ROOT, "expected a character that XML allows, found U+%04X", (int) character);
    }

    public static String badName(String name) {
        return "expected an XML name, found " + Quotes.of(name);
    }

    public static String repeatedAttribute(String local) {
        return "expected each attribute once, found " + Quotes.line(local) + " again";
    }

    public static String badComment(String text) {
        return "expected a comment with no \"--\" in it and no \"-\" at its end, found " + Quotes.of(text);
    }

    public static String badInstruction(String text) {
        return "expected a processing instruction that XML allows, found " + Quotes.of(text);
    }

    public static String emptyReference(String name) {
        return "expected an entity reference that holds its text, found &" + Quotes.line(name) + "; with none";
    }

    public static String badDeclaration(String prefix, String uri) {
        return "the prefix " + Quotes.of(prefix) + " cannot be declared for " + namespace(uri);
    }

    public static String invalid(String validatorMessage) {
        return "not valid by the schema: " + Quotes.line(validatorMessage);
    }

    public static String malformed(String parserMessage) {
        return "not well-formed XML: " + Quotes.line(parserMessage);
    }

    public static String undeclaredEntity(String name) {
        return malformed("expected an entity that is declared, found " + Quotes.of(name));
    }

    public static String externalEntity(String name) {
        return "expected an entity of the internal subset, found " + Quotes.of(name) + "; nothing external is opened";
    }

    public static String unexpandedEntity(String name) {
        return "expected text, found the entity " + Quotes.of(name) + ", which the XML reader has not expanded";
    }

    public static String tooMuchExpansion(int limit) {
        return "expected entities that expand to at most " + limit + " bytes in all, found more";
    }

    public static String entitiesTooDeep(int limit) {
        return "expected at most " + limit + " levels of entities, found more";
    }

    public static String tooManyDefaults(int allowance, int perByte) {
        return "expected default attributes of at most " + allowance + " bytes, and " + perByte
                + " more for each byte of the document, found more";
    }

    public static String namespaceTooLong() {
        return "expected a namespace of at most " + MAX_NAMESPACE_LENGTH + " characters, found a longer one";
    }

    public static String tooLongToHold(int limit) {
        return "expected a tag or text of at most " + limit + " bytes, found more";
    }

    public static String unknownEncoding(String name) {
        return "expected a known encoding, found " + Quotes.of(name);
    }

    public static String notInEncoding(String name) {
        return "the input is not valid " + name + "; declare the encoding that it was saved in";
    }

    public static String tooDeep(int limit) {
        return "expected at most " + limit + " levels of elements, found more; the limit is MaxDepth";
    }

    public static String tooLarge(long limit) {
        return "expected at most " + limit + " bytes, found more; the limit is MaxDocumentSize";
    }

    public static String tooManyAttributes(int limit) {
        return "expected at most " + limit + " attributes, found more; the limit is MaxAttributes";
    }

    public static String numberTooLong(String valueProblem) {
        return valueProblem + "; the limit is MaxNumberLength";
    }

    private static String namespace(String uri) {
        return uri.isEmpty() ? "no namespace" : '"' + Quotes.line(uri) + '"';
    }

    private static String either(List<String> all) {
        List<String> names = List.copyOf(new LinkedHashSet<>(all));
        int last = names.size() - 1;
        if (names.size() > MAX_LISTED) {
            return String.join(", ", names.subList(0, MAX_LISTED)) + " or " + (names.size() - MAX_LISTED) + " more";
        }
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }
}
