package io.github.xsdtwin.task;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A stage on a thread of its own, with a stack deep enough for long chains of types whichever JVM runs it. */
public final class Task<T> {
    private static final long STACK_BYTES = 512L << 20;

    private final CompletableFuture<T> result;

    private Task(CompletableFuture<T> result) {
        this.result = result;
    }

    public static <T> Task<T> start(Supplier<T> work) {
        return new Task<>(CompletableFuture.supplyAsync(work, body -> {
            Thread thread = new Thread(null, body, "xsdtwin", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        }));
    }

    /** Waits for the result, and throws what the work threw. */
    public T join() {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
