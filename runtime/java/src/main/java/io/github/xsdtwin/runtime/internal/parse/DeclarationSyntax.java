package io.github.xsdtwin.runtime.internal.parse;

import java.util.Set;

/** Checks the parts of a DOCTYPE that have no effect on values. Each method returns the index after its part. */
final class DeclarationSyntax {
    private static final Set<String> TYPES =
            Set.of("CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS");

    private static final String PUBLIC_ID_SIGNS = " \r\n-'()+,./:=?;!*#@$_%";

    private final InputBuffer in;
    private final Lexer lexer;

    DeclarationSyntax(InputBuffer in, Lexer lexer) {
        this.in = in;
        this.lexer = lexer;
    }

    /** Productions 75 and 83. A notation may have a public identifier alone. */
    int externalId(int start, boolean notation) {
        if (lexer.isAt(start, "SYSTEM")) {
            return literal(lexer.requiredSpaces(start + "SYSTEM".length()), false);
        } else if (!lexer.isAt(start, "PUBLIC")) {
            throw lexer.expected("SYSTEM or PUBLIC", start);
        }
        int end = literal(lexer.requiredSpaces(start + "PUBLIC".length()), true);
        return notation && in.at(lexer.spaces(end)) == '>' ? end : literal(lexer.requiredSpaces(end), false);
    }

    private int literal(int start, boolean publicId) {
        int quote = lexer.quote(start);
        int at = start + 1;
        for (int c = in.at(at); c != quote; c = in.at(at)) {
            int letter = c | 0x20;
            if (publicId && (letter < 'a' || letter > 'z') && (c < '0' || c > '9') && PUBLIC_ID_SIGNS.indexOf(c) < 0) {
                throw lexer.expected("a character of a public identifier", at);
            }
            at = lexer.character(at, "the quotation mark that ends the value");
        }
        return at + 1;
    }

    /** Production 54. */
    int attributeType(int start) {
        if (in.at(start) == '(') {
            return enumeration(start, false);
        }
        int end = lexer.nameCharacters(start, true);
        String type = in.string(start, end);
        if (type.equals("NOTATION")) {
            return enumeration(lexer.requiredSpaces(end), true);
        } else if (!TYPES.contains(type)) {
            throw lexer.expected("the type of an attribute", start);
        }
        return end;
    }

    private int enumeration(int start, boolean names) {
        int at = lexer.expect(start, "(") - 1;
        do {
            int word = lexer.spaces(at + 1);
            int end = names ? lexer.plainName(word) : lexer.nameCharacters(word, true);
            if (end == word) {
                throw lexer.expected("a name", word);
            }
            at = lexer.spaces(end);
        } while (in.at(at) == '|');
        return lexer.expect(at, ")");
    }

    /** Production 46. */
    int content(int start) {
        if (lexer.isAt(start, "EMPTY")) {
            return start + "EMPTY".length();
        } else if (lexer.isAt(start, "ANY")) {
            return start + "ANY".length();
        }
        int first = lexer.spaces(lexer.expect(start, "("));
        return in.at(first) == '#' ? mixed(lexer.expect(first, "#PCDATA")) : groups(start);
    }

    private int mixed(int start) {
        int at = lexer.spaces(start);
        if (in.at(at) != '|') {
            at = lexer.expect(at, ")");
            return in.at(at) == '*' ? at + 1 : at;
        }
        while (in.at(at) == '|') {
            at = lexer.spaces(lexer.qualifiedName(lexer.spaces(at + 1)));
        }
        return lexer.expect(at, ")*");
    }

    /** Groups nest to any depth, so this keeps its own stack: the separator of each open group, once it has one. */
    private int groups(int start) {
        StringBuilder open = new StringBuilder();
        int at = start;
        while (true) {
            while (in.at(at) == '(') {
                open.append(' ');
                at = lexer.spaces(at + 1);
            }
            at = lexer.spaces(occurrence(lexer.qualifiedName(at)));
            while (in.at(at) == ')') {
                at = occurrence(at + 1);
                open.setLength(open.length() - 1);
                if (open.isEmpty()) {
                    return at;
                }
                at = lexer.spaces(at);
            }
            int separator = in.at(at);
            char known = open.charAt(open.length() - 1);
            if (known == ' ' ? separator != '|' && separator != ',' : separator != known) {
                throw lexer.expected((known == ' ' ? "\"|\", \",\"" : "\"" + known + '"') + " or \")\"", at);
            }
            open.setCharAt(open.length() - 1, (char) separator);
            at = lexer.spaces(at + 1);
        }
    }

    private int occurrence(int index) {
        int c = in.at(index);
        return c == '?' || c == '*' || c == '+' ? index + 1 : index;
    }
}
