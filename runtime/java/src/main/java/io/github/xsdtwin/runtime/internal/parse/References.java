package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** References to characters and entities, and the attribute values in which they stand. */
final class References {
    /** The most bytes that all the entities of a document may expand to, those inside others included. */
    static final int MAX_EXPANDED = 1 << 20;

    static final int MAX_NESTING = 32;

    @Nullable
    Doctype doctype;

    private final InputBuffer in;
    private final Lexer lexer;
    private int expanded;
    private int nesting;

    References(InputBuffer in, Lexer lexer) {
        this.in = in;
        this.lexer = lexer;
    }

    /** Reads the reference at the position. A character is added to the text; an entity becomes the input. */
    void read(ByteText text) {
        int start = in.position;
        if (in.at(start + 1) == '#') {
            readCharacter(text);
            return;
        }
        int end = lexer.plainName(start + 1);
        in.position = lexer.expect(end, ";");
        int predefined = predefined(start + 1);
        if (predefined > 0) {
            text.add(predefined);
            return;
        }
        String name = in.string(start + 1, end);
        Entity entity = doctype == null ? null : doctype.entities.get(name);
        if (doctype == null || (doctype.indirect.contains(name) && (doctype.pendingDefault == null || nesting == 0))) {
            throw in.syntax(Problems.undeclaredEntity(name), start);
        } else if (entity == null) {
            readOmitted(doctype, name, start);
        } else if (entity.length < 0) {
            throw in.syntax(Problems.externalEntity(name), start);
        } else {
            enter(entity, start);
        }
    }

    /** In a default, such a reference is an error only where the default is used. */
    private void readOmitted(Doctype declared, String name, int reference) {
        if (declared.mayOmitEntities && declared.skipsOmitted && !declared.isIncomplete) {
            return;
        }
        String problem = declared.isIncomplete ? Problems.externalEntity(name) : Problems.undeclaredEntity(name);
        if (!declared.mayOmitEntities || declared.pendingDefault == null) {
            throw in.syntax(problem, reference);
        }
        declared.pendingDefault.fault = problem;
    }

    private int predefined(int name) {
        return switch (in.bytes[name]) {
            case 'a' -> lexer.isAt(name, "amp;") ? '&' : lexer.isAt(name, "apos;") ? '\'' : 0;
            case 'l' -> lexer.isAt(name, "lt;") ? '<' : 0;
            case 'g' -> lexer.isAt(name, "gt;") ? '>' : 0;
            case 'q' -> lexer.isAt(name, "quot;") ? '"' : 0;
            default -> 0;
        };
    }

    /** Reads the character reference at the position. */
    void readCharacter(ByteText text) {
        int start = in.position;
        int radix = in.at(start + 2) == 'x' ? 16 : 10;
        int first = radix == 16 ? start + 3 : start + 2;
        int at = first;
        int c = 0;
        for (int digit = digit(at, radix); digit >= 0; digit = digit(++at, radix)) {
            c = Math.min(c * radix + digit, Character.MAX_CODE_POINT + 1);
        }
        if (at == first) {
            throw lexer.expected("a digit", at);
        }
        in.position = lexer.expect(at, ";");
        if (!XmlChars.isAllowed(c) && !(lexer.isXml11 && c > 0 && c < ' ')) {
            String found = c > Character.MAX_CODE_POINT ? "none of Unicode" : String.format(Locale.ROOT, "U+%04X", c);
            throw in.malformed("expected a reference to a character that XML allows, found " + found, start);
        }
        text.add(c);
    }

    private int digit(int index, int radix) {
        int c = in.at(index);
        int letter = c | 0x20;
        return c >= '0' && c <= '9' ? c - '0' : radix == 16 && letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
    }

    /** Goes on in an internal entity, whose reference reaches from an index to the position. */
    void enter(Entity entity, int reference) {
        if (entity.isOpen) {
            throw in.malformed(
                    "expected an entity that does not contain itself, found " + Quotes.of(entity.name), reference);
        } else if (entity.length > MAX_EXPANDED - expanded) {
            throw in.limit(Problems.tooMuchExpansion(MAX_EXPANDED), reference);
        } else if (nesting == MAX_NESTING) {
            throw in.limit(Problems.entitiesTooDeep(MAX_NESTING), reference);
        }
        expanded += entity.length;
        nesting++;
        in.enter(entity, reference);
    }

    /** Goes back from the end of an entity. */
    void leave() {
        nesting--;
        in.leave();
    }

    /** Adds an attribute's value from the position to its closing quotation mark, as 3.3.3 has it for CDATA. */
    void readValue(int quote, ByteText value, boolean expand) {
        int outside = nesting;
        while (true) {
            int end = Utf8Scan.plainEnd(in.bytes, in.position, quote, false);
            value.addInput(in.position, end);
            in.position = end;
            int next = in.at(end);
            if (next == quote && nesting == outside) {
                in.position++;
                return;
            } else if (next < 0 && nesting > outside) {
                leave();
            } else if (next == '<') {
                throw lexer.expected("\"&lt;\" in an attribute's value", end);
            } else if (next != '&') {
                in.position = lexer.copyCharacter(end, value, "the quotation mark that ends the value");
                if (XmlChars.isSpace(next)) {
                    value.bytes[value.length - 1] = ' ';
                }
            } else if (expand) {
                read(value);
            } else {
                readUnexpanded(value);
            }
        }
    }

    /** Reads the reference at the position. One to an entity is added as it stands. */
    void readUnexpanded(ByteText text) {
        int start = in.position;
        if (in.at(start + 1) == '#') {
            readCharacter(text);
        } else {
            in.position = lexer.expect(lexer.plainName(start + 1), ";");
            text.addInput(start, in.position);
        }
    }
}
