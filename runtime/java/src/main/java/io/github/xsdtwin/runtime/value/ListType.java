package io.github.xsdtwin.runtime.value;

import io.github.xsdtwin.runtime.internal.xml.XmlChars;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Items with white space between them. */
final class ListType<T> extends SimpleType<List<T>> {
    private final SimpleType<T> item;

    ListType(SimpleType<T> item) {
        this.item = item;
    }

    @Override
    public Class<?> valueClass() {
        return List.class;
    }

    @Override
    public List<T> parse(String text, ParseContext context) {
        List<T> items = new ArrayList<>();
        for (String word : Chars.split(text)) {
            items.add(item.parse(word, context));
        }
        return items;
    }

    @Override
    public List<T> parseUtf8(byte[] text, int start, int end, ParseContext context) {
        List<T> items = new ArrayList<>();
        int first = start;
        for (int i = start; i <= end; i++) {
            if (i == end || XmlChars.isSpace(text[i])) {
                if (i > first) {
                    items.add(item.parseUtf8(text, first, i, context));
                }
                first = i + 1;
            }
        }
        return items;
    }

    @Override
    public String format(List<T> value, FormatContext context) {
        StringJoiner text = new StringJoiner(" ");
        for (T each : value) {
            text.add(formatItem(each, context));
        }
        return text.toString();
    }

    private String formatItem(@Nullable T value, FormatContext context) {
        if (value == null) {
            throw new InvalidValueException(InvalidValueException.Reason.BAD_VALUE, "expected a list item, found null");
        }
        String text = item.format(value, context);
        boolean word = !text.isEmpty();
        for (int i = 0; word && i < text.length(); i++) {
            word = !XmlChars.isSpace(text.charAt(i));
        }
        if (!word) {
            throw ValueProblems.expected("a list item that is not empty and has no white space", text);
        }
        return text;
    }

    @Override
    Spellings spell(List<T> value, Spellings before, FormatContext context) {
        Spellings after = before;
        String separator = "";
        for (T each : value) {
            after = after.then(separator).within(SpellingPattern.WORD, start -> item.spell(each, start, context));
            separator = " ";
        }
        return after;
    }

    @Override
    public boolean hasNames() {
        return item.hasNames();
    }
}
