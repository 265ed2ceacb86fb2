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
 * Moves through a document from tag to tag, and checks that it is well-formed. {@link #nextTag} reads anything. A caller
 * that knows what to expect may take a short cut from {@link #shortCutStart}, and leave all that is in doubt to it.
 */
public final class Tokenizer {
    public final StartTag tag;

    /** The text before the last tag, or the value of the selected attribute, is this range of {@link #textBytes}. */
    public int textStart;

    public int textEnd;

    private final InputBuffer in;
    private final OpenElements open;
    private final Bindings bindings;
    private final Lexer lexer;
    private final References references;
    private final TextScanner scanner;
    private final ReadOptions options;
    private final Origin origin;
    private final int maxDepth;

    /** Holds the text, unless that is in the input buffer. */
    private byte @Nullable [] ownText;

    /** Whether the last tag is that of an empty element, whose end is yet to be reported. */
    private boolean endIsDue;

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
        scanner = new TextScanner(in, lexer, references);
        maxDepth = options.maxDepth();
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
            new DoctypeReader(in, lexer, references, standalone).read(origin);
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
        in.close();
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
        if (endIsDue) {
            return !readPlainText();
        }
        scanner.read(keepBlanks);
        ownText = scanner.joined.bytes;
        textStart = 0;
        textEnd = scanner.joined.length;
        if (in.at(in.position + 1) == '/') {
            if (references.doctype != null || !closeAt(in.position)) {
                readEndTag();
            }
            return false;
        }
        readStartTag();
        return true;
    }

    /** The entry of a list that has the name of the last start tag, or {@link NameList#UNKNOWN}. */
    public int lookUp(NameList names, int from) {
        NameList.Entry entry = names.find(in.bytes, tag.localStart, from);
        return entry != null && tag.binding().is(entry.namespace) ? entry.index : NameList.UNKNOWN;
    }

    /**
     * Where the unread content of the open element starts in {@link #bytes}; -1 if its children may not be taken as they
     * stand. That content ends with a zero.
     */
    public int shortCutStart() {
        if (endIsDue || open.depth == maxDepth || references.doctype != null) {
            return -1;
        }
        bindings.leaveTo(open.depth);
        textEnd = textStart;
        return in.position;
    }

    public byte[] bytes() {
        return in.bytes;
    }

    /** Passes over what the caller has read and checked: whole elements, and white space that does not count. */
    public void skipTo(int position) {
        in.position = position;
    }

    /** Reads a start tag whose name the caller has checked, unless the buffer needs room first. */
    public boolean openAt(int start, int local, int nameEnd) {
        if (start >= in.releaseAt) {
            return false;
        }
        setName(start, local, nameEnd);
        if (in.bytes[nameEnd] == '>') {
            in.position = nameEnd + 1;
        } else {
            endIsDue = tag.readAttributes();
        }
        return true;
    }

    /** Reads an end tag, if it is the right name and nothing else. */
    public boolean closeAt(int start) {
        byte[] bytes = in.bytes;
        int length = open.length();
        if (!Words.same(bytes, start + 2, bytes, open.start(), length) || bytes[start + 2 + length] != '>') {
            return false;
        }
        close(start, start + 3 + length);
        return true;
    }

    /** From a start tag, moves to its end tag if there is only text between them that stands for itself. */
    public boolean readPlainText() {
        int start = in.position;
        int end = start;
        if (endIsDue) {
            endIsDue = false;
            open.depth--;
        } else {
            byte[] bytes = in.bytes;
            end = Utf8Scan.plainEnd(bytes, start, ']', true);
            if (bytes[end] != '<' || bytes[end + 1] != '/' || !closeAt(end)) {
                return false;
            }
        }
        ownText = null;
        textStart = start;
        textEnd = end;
        return true;
    }

    private void readStartTag() {
        bindings.leaveTo(open.depth);
        int start = in.position;
        int end = lexer.qualifiedName(start + 1);
        if (open.depth == maxDepth) {
            throw in.limit(Problems.tooDeep(maxDepth), start);
        }
        setName(start, lexer.localStart, end);
        endIsDue = tag.readAttributes();
        tag.binding();
    }

    private void setName(int start, int local, int end) {
        in.mark = start;
        open.push(start + 1, end);
        tag.nameStart = start + 1;
        tag.localStart = local;
        tag.nameEnd = end;
        tag.count = 0;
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
                    "expected " + open.endTag(in.bytes) + ", found that of " + Quotes.of(in.string(start + 2, end)),
                    start);
        }
        close(start, lexer.expect(lexer.spaces(end), ">"));
    }

    /** The element's declarations stay in force until the next tag, for the sake of its value. */
    private void close(int start, int end) {
        in.mark = start;
        in.position = end;
        bindings.leaveTo(open.depth--);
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
