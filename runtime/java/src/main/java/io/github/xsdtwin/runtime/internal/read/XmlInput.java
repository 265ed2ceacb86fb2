package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.Skip;
import io.github.xsdtwin.runtime.XmlDataException;
import io.github.xsdtwin.runtime.XmlLimitException;
import io.github.xsdtwin.runtime.internal.parse.Bindings;
import io.github.xsdtwin.runtime.internal.table.ChildMatcher;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.xml.ElementPath;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.ParseContext;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The typed input: a cursor over the tags of one document or element, which hides how they are encoded. The engine asks
 * it whether the next element is one that it expects, and for values of a type. After an exception it is of no further
 * use.
 *
 * <p>The current text is what stands before the last tag, or the value of the attribute that was selected since.
 */
public abstract class XmlInput implements ParseContext {
    /** What {@link #nextChild} returns at an end tag. */
    static final int END = -2;

    final ElementPath path = new ElementPath();

    /** Each input keeps this up to date. An element's declarations last until the tag after its end tag. */
    final Bindings bindings = new Bindings();

    ReadOptions options;

    /** Before and after {@link #nextChild}: the entry from which the next child's name is searched. */
    int expected;

    private @Nullable SchemaCheck check;

    XmlInput(ReadOptions options) {
        this.options = options;
    }

    /** Moves to the first start tag. */
    abstract void start();

    /** Checks what follows the root of a whole document. */
    void finish() {}

    /** As {@link #nextTag}, unseen by the validator. */
    abstract boolean advance(boolean keepBlanks);

    /** As {@link #nextChild}, unseen by the validator. */
    int advance(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present) {
        return advance(false) ? NameList.UNKNOWN : END;
    }

    /** The entry of a list that has the name of the last start tag, or {@link NameList#UNKNOWN}. */
    int lookUp(NameList names) {
        return NameList.UNKNOWN;
    }

    /** As {@link #readPlainText}, unseen by the validator. */
    boolean advanceOverPlainText() {
        return false;
    }

    /** How many elements are open. */
    abstract int depth();

    /** The local name of the last start tag. */
    abstract String local();

    abstract String namespace();

    abstract String prefix();

    /** Without the namespace declarations. */
    abstract int attributeCount();

    /** False if no attribute has a namespace. */
    boolean mayHaveQualifiedAttributes() {
        return true;
    }

    abstract String attributeLocal(int index);

    abstract String attributeNamespace(int index);

    abstract String attributePrefix(int index);

    abstract String attributeText(int index);

    /** The entry of a list that has an attribute's name, or {@link NameList#UNKNOWN}. */
    int findAttribute(int index, NameList names, int from) {
        return NameList.UNKNOWN;
    }

    /** Makes the value of an attribute the current text. */
    abstract void selectAttribute(int index);

    abstract boolean hasText();

    abstract String text();

    abstract void dropText();

    /** The current text as a value. */
    Object value(SimpleType<Object> type) {
        return type.parse(text(), this);
    }

    /** Stores the current text as the value of a single member. */
    void store(SimpleType<Object> type, Field field, DataObject target) {
        field.set(target, value(type));
    }

    /** False if the current text cannot rely on a prefix. */
    boolean valueMayUsePrefix() {
        return text().indexOf(':') > 0;
    }

    /** Of the last tag, from 1; 0 where it is not known. */
    abstract int line();

    abstract int column();

    /** Whether declarations outside the element that is read can be looked up, but not listed. */
    boolean isBorrowed() {
        return false;
    }

    /** How much of the input counts against the limit on its size. */
    long size() {
        return 0;
    }

    /** Takes what was read since an earlier {@link #size} off the count, as a streamed child is not kept. */
    void forgetSince(long earlier) {}

    /**
     * Moves to the next tag.
     *
     * @param keepBlanks whether text that is only white space is a value here
     * @return true at a start tag and false at an end tag
     */
    final boolean nextTag(boolean keepBlanks) {
        return check == null ? advance(keepBlanks) : check.nextTag(keepBlanks);
    }

    /**
     * In content with no text, moves to the next tag that the caller has to deal with, and says which of a list's names it
     * has. On the way it may store children that are plain values, in the members of the names' matchers, if any.
     *
     * @return the entry; {@link NameList#UNKNOWN} if the caller has to go by {@link #name}; or {@link #END}
     */
    final int nextChild(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present) {
        if (check == null) {
            return advance(names, matchers, target, present);
        }
        return check.nextTag(false) ? NameList.UNKNOWN : END;
    }

    /** A short cut from a start tag to its end tag, which raises no error. Where it returns false, it has not moved. */
    final boolean readPlainText() {
        return check == null && advanceOverPlainText();
    }

    /** Starts to validate with the start tag that the input is at. */
    final void validateWith(Schema schema) {
        check = new SchemaCheck(schema, this, isBorrowed() || depth() > 1);
    }

    /** Ends validation at the matching end tag. */
    final void endValidation() {
        if (check != null) {
            check.endDocument();
            check = null;
        }
    }

    /** Ends the path's innermost step. What the validator found in that element is raised first. */
    final void leave() {
        if (check != null) {
            check.raise();
        }
        path.leave();
    }

    /** Moves from a start tag to its end tag. */
    final void skipElement() {
        for (int open = 1; open > 0; ) {
            open += nextTag(false) ? 1 : -1;
        }
    }

    /** Refuses the element that starts here, or in lenient reading passes over it. */
    final void skipUnknown(String problem) {
        path.enter(local(), 0);
        skipOrFail(Skip.Kind.ELEMENT, path.toString(), problem);
        skipElement();
        leave();
    }

    final QName name() {
        return new QName(namespace(), local());
    }

    static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
        return bindings.namespaceOf(prefix);
    }

    @Override
    public final int maxNumberLength() {
        return options.maxNumberLength();
    }

    /** Refuses unknown content, or, in lenient reading, reports it and returns. */
    final void skipOrFail(Skip.Kind kind, String where, String problem) {
        Consumer<Skip> listener = options.listener();
        if (listener == null) {
            throw new XmlDataException(where, problem, line(), column());
        }
        listener.accept(new Skip(kind, where, problem, line(), column()));
    }

    /** Refuses a bad value, unless reading is lenient and it is an unknown one of an enumeration. */
    final void skipOrFail(InvalidValueException fault, String where) {
        String problem = String.valueOf(fault.getMessage());
        switch (fault.reason()) {
            case UNKNOWN_ENUMERATION_VALUE -> skipOrFail(Skip.Kind.ENUMERATION_VALUE, where, problem);
            case TOO_LONG -> throw new XmlLimitException(where, Problems.numberTooLong(problem), line(), column());
            case BAD_VALUE -> throw new XmlDataException(where, problem, line(), column());
        }
    }

    final XmlDataException fail(String problem) {
        return new XmlDataException(path.toString(), problem, line(), column());
    }

    final XmlLimitException limit(String problem) {
        return new XmlLimitException(path.toString(), problem, line(), column());
    }
}
