package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.internal.xml.PrimitiveType;
import io.github.xsdtwin.runtime.internal.xml.Problems;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.nio.charset.StandardCharsets;

/**
 * Where a document goes. Values arrive with their types, so that an output can encode them as it likes. A bad value or
 * character gives an {@link InvalidValueException}, to which the caller adds the path.
 */
public abstract class XmlOutput {
    XmlOutput() {}

    abstract void declaration();

    /** Whether the caller's writer already has a default namespace in scope. */
    boolean hasOuterDefaultNamespace() {
        return false;
    }

    abstract void startElement(Tag tag);

    /** Declares a namespace on the start tag that is open. */
    abstract void namespace(String prefix, String uri);

    abstract void attribute(Tag tag, String text);

    void attribute(Tag tag, SimpleType<Object> type, Object value, ValueSpeller speller) {
        attribute(tag, speller.format(type, value));
    }

    void attribute(Tag tag, PrimitiveType type, long bits) {
        attribute(tag, format(type, bits));
    }

    abstract void text(String text);

    /** Starts a line that is indented by so many levels. */
    void newLine(int levels) {
        text("\n" + "  ".repeat(levels));
    }

    /** The whole content of the element whose start tag is open. */
    void value(SimpleType<Object> type, Object value, ValueSpeller speller) {
        text(speller.format(type, value));
    }

    void value(PrimitiveType type, long bits) {
        text(format(type, bits));
    }

    abstract void endElement(Tag tag);

    /** The caller has checked that the comment is well-formed. */
    abstract void comment(String text);

    /** A processing instruction, which the caller has checked. */
    abstract void instruction(String target, String data);

    /** An element that has nothing but a text that is not empty. */
    void leaf(Tag tag, String text) {
        startElement(tag);
        text(text);
        endElement(tag);
    }

    private static String format(PrimitiveType type, long bits) {
        byte[] ascii = new byte[SimpleType.MAX_ASCII_LENGTH];
        return new String(ascii, 0, type.formatBits(bits, ascii, 0), StandardCharsets.ISO_8859_1);
    }

    static InvalidValueException refusal(String problem) {
        return new InvalidValueException(InvalidValueException.Reason.BAD_VALUE, problem);
    }

    /** Throws if XML 1.0 forbids a character of the text. */
    static void check(String text) {
        int index = 0;
        while (index < text.length()) {
            index += checkedLength(text, index);
        }
    }

    /** How many chars the character at an index has; throws if XML 1.0 forbids it (production 2). */
    static int checkedLength(String text, int index) {
        char c = text.charAt(index);
        if (Character.isHighSurrogate(c)
                && index + 1 < text.length()
                && Character.isLowSurrogate(text.charAt(index + 1))) {
            return 2;
        } else if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || Character.isSurrogate(c) || c >= 0xFFFE) {
            throw refusal(Problems.forbiddenCharacter(c));
        }
        return 1;
    }
}
