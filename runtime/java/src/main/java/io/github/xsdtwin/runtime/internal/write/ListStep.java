package io.github.xsdtwin.runtime.internal.write;

import io.github.xsdtwin.runtime.binding.ComplexType;
import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.xml.Tag;
import io.github.xsdtwin.runtime.internal.xml.XmlName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a list of elements of one name, which may be in a wrapper. */
final class ListStep extends Step {
    private final ElementStep entry;
    private final boolean wrapped;

    ListStep(Field field, @Nullable XmlName wrapper, ElementStep entry) {
        super(field, wrapper);
        this.entry = entry;
        wrapped = wrapper != null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    boolean write(ElementWriter writer, Object value, long position) {
        if (!wrapped) {
            return writer.content.checkCount(field, writeEntries(writer, (List<?>) value));
        }
        TagWriter tags = writer.tags;
        Tag tag = tagIn(tags.scope);
        if (tag == null || value == ComplexType.NIL || ((List<?>) value).isEmpty() || tags.isDeep()) {
            return writer.content.writeMember(field, value, null);
        }
        tags.newLine(0);
        int level = tags.path.enterUnnamed();
        try {
            tags.open(tag);
            writeEntries(writer, (List<?>) value);
            tags.newLine(-1);
            tags.out.endElement(tag);
        } catch (RuntimeException | StackOverflowError e) {
            tags.path.name(level, tag.local, 0, null);
            throw e;
        }
        tags.path.leave();
        return true;
    }

    private long writeEntries(ElementWriter writer, List<?> entries) {
        long count = 0;
        for (Object each : entries) {
            count++;
            if (each == null) {
                entry.passOn(writer, null, count);
            } else {
                entry.write(writer, each, count);
            }
        }
        return count;
    }
}
