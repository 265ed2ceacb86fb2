package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.ReadOptions;
import io.github.xsdtwin.runtime.internal.encoding.TextEncoding;
import io.github.xsdtwin.runtime.internal.parse.Origin;
import io.github.xsdtwin.runtime.internal.parse.StartTag;
import io.github.xsdtwin.runtime.internal.parse.Tokenizer;
import io.github.xsdtwin.runtime.internal.table.ChildMatcher;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.table.PresenceStack;
import io.github.xsdtwin.runtime.internal.xml.NameList;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A document as text, through the runtime's own reader. Values are parsed from its bytes. */
public final class Utf8Input extends XmlInput {
    private final Tokenizer tokens;
    private final StartTag tag;
    private final ExpectedContent content;

    private Utf8Input(byte[] document, Origin origin, ReadOptions options) {
        super(options);
        tokens = new Tokenizer(document, origin, options, path, bindings);
        tag = tokens.tag;
        content = new ExpectedContent(this, tokens);
    }

    private Utf8Input(InputStream document, Origin origin, ReadOptions options) {
        super(options);
        tokens = new Tokenizer(document, origin, options, path, bindings);
        tag = tokens.tag;
        content = new ExpectedContent(this, tokens);
    }

    public static XmlInput of(byte[] document, ReadOptions options) {
        return new Utf8Input(document, Origin.SAVED_BYTES, options);
    }

    public static XmlInput of(InputStream document, ReadOptions options) {
        return new Utf8Input(document, Origin.SAVED_BYTES, options);
    }

    public static XmlInput of(Reader document, ReadOptions options) {
        return ofText(TextEncoding.toUtf8(document), "Unicode text", options);
    }

    /** For bytes whose encoding a transport has named, whatever they declare. Null if the label is unknown. */
    public static @Nullable XmlInput of(byte[] document, String label, ReadOptions options) {
        TextEncoding encoding = TextEncoding.namedOrOfPlatform(label);
        return encoding == null
                ? null
                : ofText(encoding.toUtf8(new ByteArrayInputStream(document)), encoding.name(), options);
    }

    private static XmlInput ofText(InputStream utf8, String encoding, ReadOptions options) {
        Utf8Input input = new Utf8Input(utf8, Origin.TEXT, options);
        input.tokens.nameEncoding(encoding);
        return input;
    }

    /** For bytes that have to be XML to the letter. */
    public static XmlInput ofExact(byte[] document, ReadOptions options) {
        return new Utf8Input(document, Origin.EXACT_BYTES, options);
    }

    /** For what an assembler has just written, which needs no limit on its size. */
    public static XmlInput ofOwnOutput(byte[] document, ReadOptions options) {
        return of(document, options.withMaxDocumentSize(Long.MAX_VALUE));
    }

    @Override
    void start() {
        tokens.start();
    }

    @Override
    void finish() {
        tokens.finish();
    }

    @Override
    boolean advance(boolean keepBlanks) {
        return tokens.nextTag(keepBlanks);
    }

    @Override
    int advance(NameList names, ChildMatcher[] matchers, DataObject target, PresenceStack present) {
        int found = content.nextChild(names, matchers, target, present);
        return found != ExpectedContent.STOPPED ? found : tokens.nextTag(false) ? lookUp(names) : END;
    }

    @Override
    int lookUp(NameList names) {
        return tokens.lookUp(names, expected);
    }

    @Override
    boolean advanceOverPlainText() {
        return tokens.readPlainText();
    }

    @Override
    int depth() {
        return tokens.depth();
    }

    @Override
    String local() {
        return tag.local();
    }

    @Override
    String namespace() {
        return tag.namespace();
    }

    @Override
    String prefix() {
        return tag.prefix();
    }

    @Override
    int attributeCount() {
        return tag.attributeCount();
    }

    @Override
    boolean mayHaveQualifiedAttributes() {
        return tag.mayHaveQualifiedAttributes();
    }

    @Override
    String attributeLocal(int index) {
        return tag.attributeLocal(index);
    }

    @Override
    String attributeNamespace(int index) {
        return tag.attributeNamespace(index);
    }

    @Override
    String attributePrefix(int index) {
        return tag.attributePrefix(index);
    }

    @Override
    String attributeText(int index) {
        return tag.attributeText(index);
    }

    @Override
    int findAttribute(int index, NameList names, int from) {
        return tag.findAttribute(index, names, from);
    }

    @Override
    void selectAttribute(int index) {
        tokens.selectAttribute(index);
    }

    @Override
    boolean hasText() {
        return tokens.textEnd > tokens.textStart;
    }

    @Override
    String text() {
        return new String(
                tokens.textBytes(), tokens.textStart, tokens.textEnd - tokens.textStart, StandardCharsets.UTF_8);
    }

    @Override
    void dropText() {
        tokens.textEnd = tokens.textStart;
    }

    @Override
    Object value(SimpleType<Object> type) {
        return type.parseUtf8(tokens.textBytes(), tokens.textStart, tokens.textEnd, this);
    }

    @Override
    void store(SimpleType<Object> type, Field field, DataObject target) {
        field.parseInto(target, type, tokens.textBytes(), tokens.textStart, tokens.textEnd, this);
    }

    @Override
    boolean valueMayUsePrefix() {
        return bindings.mayBeUsedIn(tokens.textBytes(), tokens.textStart, tokens.textEnd);
    }

    @Override
    int line() {
        return tokens.line();
    }

    @Override
    int column() {
        return tokens.column();
    }

    @Override
    long size() {
        return tokens.size();
    }

    @Override
    void forgetSince(long earlier) {
        tokens.forgetSince(earlier);
    }
}
