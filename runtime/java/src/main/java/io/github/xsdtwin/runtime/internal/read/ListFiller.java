package io.github.xsdtwin.runtime.internal.read;

import io.github.xsdtwin.runtime.internal.table.Field;
import io.github.xsdtwin.runtime.internal.xml.SiblingCounter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list while it is read. Its entries are added to it, or, where it is streamed, handed over. */
final class ListFiller {
    final Field field;
    private final List<@Nullable Object> entries;
    private final @Nullable ChildSink sink;
    private final XmlInput in;
    private final long sizeBefore;
    private long count;
    private @Nullable SiblingCounter siblings;

    ListFiller(Field field, List<@Nullable Object> entries, @Nullable ChildSink sink, XmlInput in) {
        this.field = field;
        this.entries = entries;
        this.sink = sink;
        this.in = in;
        count = entries.size();
        sizeBefore = sink == null ? 0 : in.size();
    }

    /** Counts the element that starts here, and enters it in the path. */
    void enter(String local, boolean oneName) {
        count++;
        if (!oneName && siblings == null) {
            siblings = new SiblingCounter();
        }
        in.path.enter(local, siblings == null ? count : siblings.next(local));
    }

    void add(@Nullable Object entry) {
        if (sink == null) {
            entries.add(entry);
            return;
        }
        sink.accept(entry, in.path);
        in.forgetSince(sizeBefore);
    }

    /** Where the next entry will be, or -1 if it will not be kept. */
    int markIndex() {
        return sink == null ? entries.size() : -1;
    }

    boolean isFull() {
        return field.max != Integer.MAX_VALUE && count >= field.max;
    }

    boolean isUntouched() {
        return count == 0;
    }
}
