package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.DataObject;
import io.github.xsdtwin.runtime.internal.table.ExpectedNames;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.value.InvalidValueException;
import io.github.xsdtwin.runtime.value.SimpleType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the value of an element that holds only text, from its start tag to its end tag. */
final class TextReader {
    private final XmlInput in;

    TextReader(XmlInput in) {
        this.in = in;
    }

    /** The default is what the element means when it is empty. */
    Object read(SimpleType<Object> type, @Nullable String defaultText) {
        String pieces = toEndTag();
        try {
            if (defaultText != null && (pieces == null ? !in.hasText() : pieces.isEmpty())) {
                return type.constant(defaultText);
            }
            return pieces == null ? in.value(type) : type.parse(pieces, in);
        } catch (InvalidValueException e) {
            in.skipOrFail(e, in.path.toString());
            return ElementReader.SKIPPED;
        }
    }

    /** Reads into a single member. */
    @SuppressWarnings("ReferenceEquality")
    void readInto(SimpleType<Object> type, @Nullable String defaultText, Field field, DataObject target) {
        if (defaultText != null) {
            Object value = read(type, defaultText);
            if (value != ElementReader.SKIPPED) {
                field.set(target, value);
            }
            return;
        }
        String pieces = toEndTag();
        try {
            if (pieces == null) {
                in.store(type, field, target);
            } else {
                field.set(target, type.parse(pieces, in));
            }
        } catch (InvalidValueException e) {
            in.skipOrFail(e, in.path.toString());
        }
    }

    /** The text as it stands. */
    String readString() {
        String pieces = toEndTag();
        return pieces == null ? in.text() : pieces;
    }

    /** Returns null if the input's text is all of it, and else the text around the children that were skipped. */
    private @Nullable String toEndTag() {
        return in.readPlainText() || !in.nextTag(true) ? null : aroundChildren();
    }

    private String aroundChildren() {
        StringBuilder text = new StringBuilder();
        do {
            text.append(in.text());
            in.skipUnknown(ExpectedNames.ofElement(List.of(), in.name()));
        } while (in.nextTag(true));
        return text.append(in.text()).toString();
    }
}
