package io.github.xsdtwin.runtime.internal.parse;

/** Puts the text between two tags together. */
final class TextScanner {
    final ByteText joined;

    private final InputBuffer in;
    private final Lexer lexer;
    private final References references;

    TextScanner(InputBuffer in, Lexer lexer, References references) {
        this.in = in;
        this.lexer = lexer;
        this.references = references;
        joined = new ByteText(in);
    }

    /** Reads up to the next tag: characters, references, CDATA sections, comments and processing instructions. */
    void read(boolean keepBlanks) {
        joined.length = 0;
        while (true) {
            if (joined.length == 0 && !keepBlanks) {
                lexer.skipSpaces();
            }
            int next = copyPlain();
            if (next == '<') {
                if (!readMarkupInText()) {
                    break;
                }
            } else if (next == '&') {
                references.read(joined);
            } else if (next < 0) {
                leaveEntity();
            } else if (lexer.isAt(in.position, "]]>")) {
                throw in.malformed("expected \"]]&gt;\" in text, found \"]]>\"", in.position);
            } else {
                in.position = lexer.copyCharacter(in.position, joined, "text");
            }
        }
        if (!keepBlanks && joined.isBlank()) {
            joined.length = 0;
        }
    }

    /** Adds the characters that stand for themselves, and returns the byte after them. */
    private int copyPlain() {
        int end = Utf8Scan.plainEnd(in.bytes, in.position, ']', true);
        joined.addInput(in.position, end);
        in.position = end;
        in.release();
        return in.at(in.position);
    }

    /** Reads what starts with a bracket, unless it is a tag. */
    private boolean readMarkupInText() {
        int kind = in.at(in.position + 1);
        if (kind == '?') {
            lexer.skipInstruction();
        } else if (kind != '!') {
            return false;
        } else if (in.at(in.position + 2) != '[') {
            lexer.skipComment();
        } else {
            in.position = lexer.expect(in.position, "<![CDATA[");
            while (copyPlain() != ']' || !lexer.isAt(in.position, "]]>")) {
                in.position = lexer.copyCharacter(in.position, joined, "\"]]>\"");
            }
            in.position += "]]>".length();
        }
        return true;
    }

    private void leaveEntity() {
        if (in.open.depth > in.depthAtReference()) {
            throw lexer.expected(in.open.endTag(in.bytes), in.position);
        }
        references.leave();
    }
}
