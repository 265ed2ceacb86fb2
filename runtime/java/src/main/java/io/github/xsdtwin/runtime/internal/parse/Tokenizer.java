package io.github.xsdtwin.runtime.internal.parse;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import io.github.xsdtwin.runtime.internal.xml.Words;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves through a document from tag to tag, and checks that it is well-formed. {@link #nextTag} reads anything. The
 * other two ways forward are short cuts for the usual case, and leave all that is in doubt to it.
 */
public final class Tokenizer {
    /** What {@link #nextChild} returns at an end tag. */
    public static final int END = -2;

    public final StartTag tag;

    /** The text before the last tag, or the value of the selected attribute, is this range of {@link #textBytes}. */
    public int textStart;

    public int textEnd;

    private final InputBuffer in;
    private final OpenElements open;
    private final Bindings bindings;
    private final Lexer lexer;
    private final References references;
    private final ByteText joined;
    private final ReadOptions options;
    private final Origin origin;

    /** Holds the text, unless that is in the input buffer. */
    private byte @Nullable [] ownText;

    public Tokenizer(byte[] document, Origin origin, ReadOptions options, ElementPath path, Bindings bindings) {
        this(new InputBuffer(document, options.maxDocumentSize(), path), origin, options, bindings);
    }

    public Tokenizer(InputStream document, Origin origin, ReadOptions options, ElementPath path, Bindings bindings) {
        this(new InputBuffer(document, options.maxDocumentSize(), path), origin, options, bindings);
    }

    private Tokenizer(InputBuffer in, Origin origin, ReadOptions options, Bindings bindings) {
        this.in = in;
        this.origin = origin;
        this.options = options;
        this.bindings = bindings;
        open = in.open;
        lexer = new Lexer(in);
        references = new References(in, lexer);
        joined = new ByteText(in);
        tag = new StartTag(in, lexer, references, bindings, options.maxAttributes());
    }

    /** Says what messages call the encoding of input whose origin is {@link Origin#TEXT}. */
    public void nameEncoding(String name) {
        in.encoding = name;
    }

    /** Reads up to the end of the root's start tag. */
    public void start() {
        boolean standalone = new Prolog(in, lexer, origin).read();
        int next = skipMisc();
        if (lexer.isAt(in.position, "<!D")) {
            if (options.refusesDoctype()) {
                throw in.syntax(Problems.DOCTYPE, in.position);
            }
            new DoctypeReader(in, lexer, references, standalone).read();
            next = skipMisc();
        }
        if (next < 0) {
            throw in.syntax(Problems.NO_ROOT, in.position);
        } else if (next != '<') {
            throw lexer.expected("the root element", in.position);
        }
        readStartTag();
    }

    /** Reads from the root's end tag to the end of the input. */
    public void finish() {
        int next = skipMisc();
        while (next == 0 && origin != Origin.EXACT_BYTES) {
            in.position++;
            in.release();
            next = in.at(in.position);
        }
        if (next >= 0) {
            throw lexer.expected("nothing after the root element", in.position);
        }
    }

    /** Passes over white space, comments and processing instructions, and returns the byte after them. */
    private int skipMisc() {
        while (true) {
            int next = lexer.skipSpaces();
            if (next == '<' && in.at(in.position + 1) == '?') {
                lexer.skipInstruction();
            } else if (next == '<' && lexer.isAt(in.position, "<!-")) {
                lexer.skipComment();
            } else {
                return next;
            }
        }
    }

    /**
     * Moves to the next tag.
     *
     * @param keepBlanks whether text that is only white space counts
     * @return true at a start tag and false at an end tag
     */
    public boolean nextTag(boolean keepBlanks) {
        if (tag.isEmpty) {
            return !readPlainText();
        }
        readText(keepBlanks);
        if (in.at(in.position + 1) == '/') {
            readEndTag();
            return false;
        }
        readStartTag();
        return true;
    }

    /**
     * Like {@link #nextTag}, and looks the name of a start tag up.
     *
     * @return the entry of the table, {@link NameList#UNKNOWN} or {@link #END}
     */
    public int nextChild(NameList names, int from, boolean keepBlanks) {
        byte[] bytes = in.bytes;
        int at = keepBlanks ? in.position : Utf8Scan.spacesEnd(bytes, in.position);
        if (bytes[at] == '<' && at < in.releaseAt && !tag.isEmpty) {
            textEnd = textStart;
            if (bytes[at + 1] != '/') {
                int entry = openExpected(bytes, at, names, from);
                if (entry != END) {
                    return entry;
                }
            } else if (closeAt(bytes, at)) {
                return END;
            }
        }
        return nextTag(keepBlanks) ? confirm(names, names.find(in.bytes, tag.localStart, from)) : END;
    }

    /** Reads a start tag whose name is in the table and whose prefix was used lately. Else it returns {@link #END}. */
    private int openExpected(byte[] bytes, int at, NameList names, int from) {
        bindings.leaveTo(open.depth);
        int local = at + 1;
        long word = Words.at(bytes, local);
        long colons = Words.equalTo(word, ':');
        NamespaceBinding binding = colons == 0 ? null : bindings.cached(word & (colons ^ (colons - 1)));
        if (binding == null) {
            binding = bindings.unprefixed;
        } else {
            local += Words.firstSet(colons) + 1;
        }
        int entry = names.find(bytes, local, from);
        if (entry < 0) {
            return END;
        } else if (openAt(at, local, local + names.length(entry)) || bindings.countAt(open.depth) == 0) {
            return binding.is(names.namespace(entry)) ? entry : NameList.UNKNOWN;
        }
        return confirm(names, entry);
    }

    private int confirm(NameList names, int entry) {
        return tag.binding().is(entry < 0 ? "" : names.namespace(entry)) ? entry : NameList.UNKNOWN;
    }

    /** From a start tag, moves to its end tag if there is only text between them that stands for itself. */
    public boolean readPlainText() {
        byte[] bytes = in.bytes;
        int start = in.position;
        int end = start;
        if (tag.isEmpty) {
            tag.isEmpty = false;
            open.depth--;
        } else {
            end = Utf8Scan.plainEnd(bytes, start, ']', true);
            if (bytes[end] != '<' || bytes[end + 1] != '/' || !closeAt(bytes, end)) {
                return false;
            }
        }
        ownText = null;
        textStart = start;
        textEnd = end;
        return true;
    }

    /** Reads an end tag that is the right name and nothing else. */
    private boolean closeAt(byte[] bytes, int at) {
        int length = open.length();
        if (!Words.same(bytes, at + 2, bytes, open.start(), length) || bytes[at + 2 + length] != '>') {
            return false;
        }
        close(at, at + 3 + length);
        return true;
    }

    private void readStartTag() {
        bindings.leaveTo(open.depth);
        int start = in.position;
        int end = lexer.qualifiedName(start + 1);
        openAt(start, lexer.localStart, end);
        tag.binding();
    }

    /** Reads a start tag from the end of its name, and says whether the name is all that it has. */
    private boolean openAt(int start, int local, int nameEnd) {
        in.mark = start;
        if (open.depth == options.maxDepth()) {
            throw in.limit(Problems.tooDeep(open.depth), start);
        }
        open.push(start + 1, nameEnd);
        tag.nameStart = start + 1;
        tag.localStart = local;
        tag.nameEnd = nameEnd;
        tag.count = 0;
        if (in.bytes[nameEnd] == '>' && references.doctype == null) {
            in.position = nameEnd + 1;
            return true;
        }
        tag.readAttributes();
        return false;
    }

    private void readEndTag() {
        int start = in.position;
        if (open.depth == in.depthAtReference()) {
            throw in.malformed("expected only whole elements in an entity, found an end tag alone", start);
        }
        int end = lexer.qualifiedName(start + 2);
        if (end - start - 2 != open.length()
                || !Words.same(in.bytes, start + 2, in.bytes, open.start(), open.length())) {
            throw in.malformed(
                    "expected " + endTag() + ", found that of " + Quotes.of(in.string(start + 2, end)), start);
        }
        close(start, lexer.expect(lexer.spaces(end), ">"));
    }

    /** The element's declarations stay in force until the next tag, for the sake of its value. */
    private void close(int start, int end) {
        in.mark = start;
        in.position = end;
        bindings.leaveTo(open.depth--);
    }

    private String endTag() {
        return "the end tag of " + Quotes.of(in.string(open.start(), open.start() + open.length()));
    }

    /** Reads up to the next tag: characters, references, CDATA sections, comments and processing instructions. */
    private void readText(boolean keepBlanks) {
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
        ownText = joined.bytes;
        textStart = 0;
        textEnd = keepBlanks || !joined.isBlank() ? joined.length : 0;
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
        if (open.depth > in.depthAtReference()) {
            throw lexer.expected(endTag(), in.position);
        }
        references.leave();
    }

    public byte[] textBytes() {
        return ownText == null ? in.bytes : ownText;
    }

    /** Makes the value of an attribute the text. */
    public void selectAttribute(int index) {
        RawAttribute attribute = tag.attribute(index);
        ownText = attribute.own;
        textStart = attribute.valueStart;
        textEnd = attribute.valueEnd;
    }

    /** How many elements are open. */
    public int depth() {
        return open.depth;
    }

    /** Of the last tag. */
    public int line() {
        return in.placeOf(in.mark).line();
    }

    public int column() {
        return in.placeOf(in.mark).column();
    }

    /** How many bytes count against the limit so far. */
    public long size() {
        return in.size();
    }

    /** Takes what was read since an earlier {@link #size} off the count. */
    public void forgetSince(long earlier) {
        in.forgetSince(earlier);
    }
}
