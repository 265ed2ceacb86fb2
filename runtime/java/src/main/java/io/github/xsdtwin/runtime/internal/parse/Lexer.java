package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import io.github.xsdtwin.runtime.internal.xml.Utf8;
import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.util.Locale;

/**
 * Characters, names and words. A method that takes an index returns the index after what it has read, and leaves the
 * buffer's position alone.
 */
final class Lexer {
    boolean isXml11;

    /** Where the local part of the last qualified name starts. */
    int localStart;

    private final InputBuffer in;

    Lexer(InputBuffer in) {
        this.in = in;
    }

    /** The character at an index, or -1 at the end. */
    int decode(int index) {
        int first = in.at(index);
        if (first < 0x80) {
            return first;
        }
        int more = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
        int c = first & (0x3F >> more);
        int done = 0;
        while (done < more && (in.at(index + done + 1) & 0xC0) == 0x80) {
            c = c << 6 | (in.bytes[index + ++done] & 0x3F);
        }
        if (more == 0 || done < more || Utf8.length(c) <= more || (c >= 0xD800 && c < 0xE000) || c > 0x10FFFF) {
            throw in.syntax(Problems.notInEncoding(in.encoding), index);
        }
        return c;
    }

    /** Reads any one character that XML allows. At the end of the input, it says what was still to come. */
    int character(int index, String awaited) {
        int c = decode(index);
        if (c < 0) {
            throw expected(awaited, index);
        }
        // The text of an entity has been checked, and may hold what only a character reference can give.
        if ((!XmlChars.isAllowed(c) || (isXml11 && c >= 0x7F && c <= 0x9F)) && in.entity() == null) {
            throw expected("a character that XML allows", index);
        }
        return index + Utf8.length(c);
    }

    /** Adds the character at an index to a text. A line end of the document becomes a line feed (2.11). */
    int copyCharacter(int index, ByteText text, String awaited) {
        if (in.at(index) == '\r' && in.entity() == null) {
            text.add('\n');
            return in.at(index + 1) == '\n' ? index + 2 : index + 1;
        }
        int end = character(index, awaited);
        text.addInput(index, end);
        return end;
    }

    int spaces(int index) {
        int at = index;
        while (XmlChars.isSpace(in.at(at))) {
            at++;
        }
        return at;
    }

    int requiredSpaces(int index) {
        int end = spaces(index);
        if (end == index) {
            throw expected("a space", index);
        }
        return end;
    }

    /** Moves the position past any amount of white space, in constant memory, and returns the byte after it. */
    int skipSpaces() {
        while (true) {
            in.position = Utf8Scan.spacesEnd(in.bytes, in.position);
            in.release();
            int next = in.at(in.position);
            if (!XmlChars.isSpace(next)) {
                return next;
            }
        }
    }

    boolean isAt(int index, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (in.at(index + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    int expect(int index, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (in.at(index + i) != ascii.charAt(i)) {
                throw expected('"' + ascii + '"', index + i);
            }
        }
        return index + ascii.length();
    }

    /** Reads an equals sign with the white space around it. */
    int equalsSign(int index) {
        return spaces(expect(spaces(index), "="));
    }

    /** The quotation mark at an index. */
    int quote(int index) {
        int quote = in.at(index);
        if (quote != '"' && quote != '\'') {
            throw expected("a quotation mark", index);
        }
        return quote;
    }

    /** Reads a name with at most one colon, inside it. */
    int qualifiedName(int index) {
        localStart = index;
        int end = namePart(index);
        if (in.at(end) == ':') {
            localStart = end + 1;
            end = plainName(localStart);
        }
        return end;
    }

    /** Reads a name with no colon. */
    int plainName(int index) {
        int end = namePart(index);
        if (in.at(end) == ':') {
            throw expected("the end of the name", end);
        }
        return end;
    }

    private int namePart(int index) {
        int at = Utf8Scan.asciiNameEnd(in.bytes, index);
        if (at == index && !XmlChars.isNameStart(decode(at))) {
            throw expected("a name", at);
        }
        return at > index && in.bytes[at] > 0 ? at : nameCharacters(at, false);
    }

    /** Reads the characters of a name, if any. */
    int nameCharacters(int index, boolean colons) {
        int at = index;
        for (int c = decode(at); XmlChars.isNamePart(c) || (colons && c == ':'); c = decode(at)) {
            at += Utf8.length(c);
        }
        return at;
    }

    /** Moves the position past the comment that starts there. */
    void skipComment() {
        in.position = expect(in.position, "<!--");
        skipTo("--", "\"-->\"");
        if (in.at(in.position) != '>') {
            throw expected("\">\" after \"--\" in a comment", in.position);
        }
        in.position++;
    }

    /** Moves the position past the processing instruction that starts there. */
    void skipInstruction() {
        int start = in.position + 2;
        int end = plainName(start);
        if (end - start == 3 && in.string(start, end).equalsIgnoreCase("xml")) {
            throw in.malformed("expected the XML declaration only at the very start, found it later", in.position);
        }
        in.position = isAt(end, "?>") ? end : requiredSpaces(end);
        skipTo("?>", "\"?>\"");
    }

    private void skipTo(String end, String awaited) {
        while (true) {
            in.position = Utf8Scan.plainEnd(in.bytes, in.position, end.charAt(0), true);
            in.release();
            if (isAt(in.position, end)) {
                in.position += end.length();
                return;
            }
            in.position = character(in.position, awaited);
        }
    }

    XmlSyntaxException expected(String wanted, int index) {
        return in.malformed("expected " + wanted + ", found " + describe(decode(index)), index);
    }

    private String describe(int c) {
        if (c < 0) {
            Entity entity = in.entity();
            return entity == null ? "the end of the input" : "the end of the entity " + Quotes.of(entity.name);
        } else if (c <= ' ' || c > '~') {
            return c == ' ' ? "a space" : String.format(Locale.ROOT, "U+%04X", c);
        }
        return c == '"' ? "a quotation mark" : "\"" + (char) c + '"';
    }
}
