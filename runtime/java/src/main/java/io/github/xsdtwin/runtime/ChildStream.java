package io.github.xsdtwin.runtime;

import io.github.xsdtwin.runtime.internal.read.ChildSink;
import io.github.xsdtwin.runtime.internal.read.Utf8Input;
import io.github.xsdtwin.runtime.internal.table.ChildPath;
import io.github.xsdtwin.runtime.internal.write.AtomicFile;
import io.github.xsdtwin.runtime.internal.write.ChildSplice;
import io.github.xsdtwin.runtime.internal.write.Utf8Output;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes documents with one very long list, in memory that does not grow with it. Immutable and thread-safe.
 *
 * @param <T> the root
 * @param <C> the list's entries
 */
public final class ChildStream<T extends @Nullable Object, C> {
    private final Assembler<T> assembler;
    private final ReadOptions options;
    private final ChildPath path;

    ChildStream(Assembler<T> assembler, ReadOptions options, ChildPath path) {
        this.assembler = assembler;
        this.options = options;
        this.path = path;
    }

    /** The objects around a child, with the members that come before it in the document. */
    public interface Parents {
        /** The innermost one of a class. Throws {@link IllegalArgumentException} if there is none. */
        <P extends DataObject> P nearest(Class<P> type);
    }

    /** Hands over each child as it is read, and returns the rest of the document, in which their list is empty. */
    public T read(InputStream document, Consumer<? super C> each) {
        return read(document, (child, parents) -> each.accept(child));
    }

    /** The same, with the objects around each child. They can be asked for during the call only. */
    @SuppressWarnings("unchecked") // The path was checked against the class.
    public T read(InputStream document, BiConsumer<? super C, Parents> each) {
        ChildSink sink = new ChildSink(path, (child, parents) -> each.accept((C) child, parents));
        return assembler.read(Utf8Input.of(document, options), sink);
    }

    /**
     * Writes the root as if the children had been added to the list; where an element on the way to it repeats, to the
     * list of the last one. The root is not changed. What was written before an error stays in the stream.
     */
    public void write(T root, Iterable<? extends C> children, OutputStream target) {
        try (Utf8Output output = Utf8Output.streamingTo(target)) {
            @SuppressWarnings("unchecked")
            T spliced =
                    (T) ChildSplice.into((DataObject) Objects.requireNonNull(root, "root"), path, children.iterator());
            assembler.write(spliced, output);
            output.drainTo(target);
        }
    }

    /** The same into a file, which is replaced in one step once all is written. */
    public void write(T root, Iterable<? extends C> children, Path file) {
        AtomicFile.replace(file, target -> write(root, children, target));
    }
}
