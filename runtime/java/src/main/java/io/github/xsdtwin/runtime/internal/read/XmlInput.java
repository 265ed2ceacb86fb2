package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.Skip;
import io.github.xsdtwin.runtime.XmlDataException;
import io.github.xsdtwin.runtime.XmlException;
import io.github.xsdtwin.runtime.XmlLimitException;
import io.github.xsdtwin.runtime.XmlSyntaxException;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Quotes;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one document or element. It gathers text, holds the input to the limits, keeps the path, and passes
 * every event to the validator if there is one. After an exception it is of no further use.
 */
public final class XmlInput implements ParseContext {
    final XMLStreamReader reader;
    final ElementPath path = new ElementPath();
    final InputScope scope = new InputScope();
    final @Nullable InputGuard guard;
    ReadOptions options;
    boolean hadDoctype;

    /** Null where the reader is the caller's. */
    private final @Nullable Prolog prolog;

    private final TextBuffer text = new TextBuffer();
    private final int maxDepth;
    private final int maxAttributes;
    private @Nullable SchemaCheck check;
    private int depth;
    private String local = "";
    private String namespace = "";
    private int attributeCount;

    /** Reads one element from a caller's reader. */
    public XmlInput(XMLStreamReader reader, ReadOptions options) {
        this(reader, null, null, options);
    }

    XmlInput(XMLStreamReader reader, @Nullable Prolog prolog, @Nullable InputGuard guard, ReadOptions options) {
        this.reader = reader;
        this.prolog = prolog;
        this.guard = guard;
        this.options = options;
        maxDepth = options.maxDepth();
        maxAttributes = options.maxAttributes();
    }

    /** Starts to validate with the start tag that the input is at. */
    void validateWith(Schema schema) {
        check = new SchemaCheck(schema, this, isBorrowed() || depth > 1);
        check.startElement();
    }

    /** Ends validation at the matching end tag. */
    void endValidation() {
        if (check != null) {
            check.endDocument();
            check = null;
        }
    }

    /** Whether declarations outside the element that is read are unknown here. */
    boolean isBorrowed() {
        return prolog == null;
    }

    /** Moves to the first start tag. */
    void start() {
        try {
            int event = reader.getEventType();
            while (event != XMLStreamConstants.START_ELEMENT) {
                if (!reader.hasNext()) {
                    throw new XmlSyntaxException("/", Problems.NO_ROOT, line(), column());
                }
                event = advanceOutsideRoot();
            }
            open();
        } catch (XMLStreamException | RuntimeException e) {
            throw translated(e);
        }
    }

    /** Checks what follows the root of a whole document. */
    void finish() {
        try {
            if (prolog != null) {
                while (reader.hasNext()) {
                    advanceOutsideRoot();
                }
                reader.close();
            }
        } catch (XMLStreamException | RuntimeException e) {
            throw translated(e);
        }
    }

    private int advanceOutsideRoot() throws XMLStreamException {
        int event = advance();
        hadDoctype |= event == XMLStreamConstants.DTD;
        if (event == XMLStreamConstants.COMMENT || event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            consumeText(event);
        }
        return event;
    }

    int advance() throws XMLStreamException {
        if (guard != null) {
            guard.startEvent();
        }
        return reader.next();
    }

    /** The same, after raising what the validator has found so far. */
    int advanceChecked() throws XMLStreamException {
        if (check != null) {
            check.raise();
        }
        return advance();
    }

    /**
     * Moves to the next tag.
     *
     * @param keepBlanks whether text that is only white space is a value here
     * @return true at a start tag and false at an end tag; the text on the way is added to what was not yet taken
     */
    boolean nextTag(boolean keepBlanks) {
        try {
            return openNextTag(advanceChecked(), keepBlanks);
        } catch (XMLStreamException | RuntimeException e) {
            throw translated(e);
        }
    }

    /** Like {@link #nextTag} in text, for a caller that has itself advanced past a first piece to this event. */
    boolean nextTagAfter(char[] piece, int length, int event) {
        text.add(piece, 0, length);
        try {
            return openNextTag(event, true);
        } catch (XMLStreamException | RuntimeException e) {
            throw translated(e);
        }
    }

    private boolean openNextTag(int event, boolean keepBlanks) throws XMLStreamException {
        boolean start = seekTag(event, keepBlanks);
        if (start) {
            open();
        }
        return start;
    }

    /** Like {@link #nextTag} from an event on, but it leaves a start tag for the caller to {@link #open}. */
    boolean seekTag(int first, boolean keepBlanks) throws XMLStreamException {
        int event = first;
        while (event != XMLStreamConstants.START_ELEMENT) {
            if (event == XMLStreamConstants.END_ELEMENT) {
                close();
                return false;
            }
            gather(event, keepBlanks);
            event = advance();
        }
        return true;
    }

    /** Whether a caller may {@link #advance} past events itself: the tokenizer is ours, and no validator listens. */
    boolean isDirect() {
        return prolog != null && check == null && !hasText();
    }

    /** Whether the start tag that was sought is only a name, so that nothing is missed if it is never opened. */
    boolean isBare() {
        return isDirect() && depth < maxDepth && (reader.getAttributeCount() | reader.getNamespaceCount()) == 0;
    }

    /** Opens such an element after all, from inside it. */
    void openBare() {
        depth++;
    }

    /** To be called before the text of an event is asked for. */
    void startText() {
        if (guard != null) {
            guard.startText();
        }
    }

    boolean isAtBlanks() {
        startText();
        return reader.isWhiteSpace();
    }

    private void gather(int event, boolean keepBlanks) throws XMLStreamException {
        if (event == XMLStreamConstants.CHARACTERS
                || event == XMLStreamConstants.CDATA
                || event == XMLStreamConstants.SPACE) {
            startText();
            if (keepBlanks || check != null || !reader.isWhiteSpace()) {
                int before = text.length();
                text.add(reader, !isBorrowed(), check);
                if (!keepBlanks && text.isBlankFrom(before)) {
                    text.cutTo(before);
                }
            }
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new XmlSyntaxException(
                    path.toString(), Problems.entity(Quotes.line(reader.getLocalName())), line(), column());
        } else {
            consumeText(event);
        }
    }

    /** Has a comment or instruction read now, so that the guard does not take it for a part of the next tag. */
    private void consumeText(int event) {
        if (guard != null) {
            guard.startText();
            Objects.requireNonNull(
                    event == XMLStreamConstants.COMMENT ? reader.getTextCharacters() : reader.getPIData());
        }
    }

    void open() {
        if (++depth > maxDepth) {
            throw limit(Problems.tooDeep(maxDepth));
        }
        local = reader.getLocalName();
        namespace = orEmpty(reader.getNamespaceURI());
        attributeCount = reader.getAttributeCount();
        int declarations = reader.getNamespaceCount();
        if (attributeCount + declarations > maxAttributes) {
            throw limit(Problems.tooManyAttributes(maxAttributes));
        }
        if (declarations > 0) {
            scope.enter(reader, depth);
        }
        if (check != null) {
            check.startElement();
        }
    }

    void close() {
        if (check != null) {
            check.endElement();
        }
        scope.leave(depth--);
    }

    /** Ends the path's innermost step. What the validator found in that element is raised first. */
    void leave() {
        if (check != null) {
            check.raise();
        }
        path.leave();
    }

    /** Moves from a start tag to its end tag. Text that was not yet taken stays as it is. */
    void skipElement() {
        int kept = text.length();
        for (int open = 1; open > 0; text.cutTo(kept)) {
            open += nextTag(false) ? 1 : -1;
        }
    }

    /** Refuses the element that starts here, or in lenient reading passes over it. */
    void skipUnknown(String problem) {
        path.enter(local, 0);
        skipOrFail(Skip.Kind.ELEMENT, path.toString(), problem);
        skipElement();
        leave();
    }

    boolean hasText() {
        return text.length() > 0;
    }

    String takeText() {
        return text.take();
    }

    Object takeValue(SimpleType<Object> type) {
        return text.take(type, this);
    }

    /** The local name of the last start tag. */
    String local() {
        return local;
    }

    String namespace() {
        return namespace;
    }

    QName name() {
        return new QName(namespace(), local());
    }

    int attributeCount() {
        return attributeCount;
    }

    String attributeNamespace(int index) {
        return orEmpty(reader.getAttributeNamespace(index));
    }

    static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
        String uri = reader.getNamespaceURI(prefix);
        return uri != null && !uri.isEmpty() ? uri : prefix.isEmpty() ? "" : null;
    }

    @Override
    public int maxNumberLength() {
        return options.maxNumberLength();
    }

    /** Refuses unknown content, or, in lenient reading, reports it and returns. */
    void skipOrFail(Skip.Kind kind, String where, String problem) {
        Consumer<Skip> listener = options.listener();
        if (listener == null) {
            throw new XmlDataException(where, problem, line(), column());
        }
        listener.accept(new Skip(kind, where, problem, line(), column()));
    }

    /** Refuses a bad value, unless reading is lenient and it is an unknown one of an enumeration. */
    void skipOrFail(InvalidValueException fault, String where) {
        String problem = String.valueOf(fault.getMessage());
        switch (fault.reason()) {
            case UNKNOWN_ENUMERATION_VALUE -> skipOrFail(Skip.Kind.ENUMERATION_VALUE, where, problem);
            case TOO_LONG -> throw new XmlLimitException(where, Problems.numberTooLong(problem), line(), column());
            case BAD_VALUE -> throw new XmlDataException(where, problem, line(), column());
        }
    }

    XmlDataException fail(String problem) {
        return new XmlDataException(path.toString(), problem, line(), column());
    }

    XmlLimitException limit(String problem) {
        return new XmlLimitException(path.toString(), problem, line(), column());
    }

    RuntimeException translated(Exception fault) {
        if (fault instanceof XmlException own) {
            return own;
        }
        Exception located = fault.getCause() instanceof XMLStreamException cause ? cause : fault;
        Location at = located instanceof XMLStreamException stax && stax.getLocation() != null
                ? stax.getLocation()
                : reader.getLocation();
        InputPlace place = InputPlace.of(at, prolog);
        return TokenizerFaults.translate(fault, path.toString(), place.line(), place.column());
    }

    int line() {
        return InputPlace.of(reader.getLocation(), prolog).line();
    }

    int column() {
        return InputPlace.of(reader.getLocation(), prolog).column();
    }
}
