package io.github.xsdtwin.services.http;

import io.github.xsdtwin.services.internal.Servers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs requests on as few threads as keep up. Waking a thread costs as much as a small call does, so running workers
 * take the next request themselves, and only one further worker is on its way at a time. While a request waits, one
 * always is, so services that block hold up nobody.
 */
final class Workers implements Executor {
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean oneIsComing = new AtomicBoolean();
    private final AtomicInteger count = new AtomicInteger();
    private final ExecutorService threads = Servers.threads("xsdtwin-http");
    private final int limit;

    Workers(int limit) {
        this.limit = limit;
    }

    @Override
    public void execute(Runnable request) {
        waiting.add(request);
        callAnother();
    }

    /** Interrupts the workers, and drops what has not begun. */
    void stop() {
        threads.shutdownNow();
        waiting.clear();
    }

    private void callAnother() {
        while (!waiting.isEmpty() && count.get() < limit && oneIsComing.compareAndSet(false, true)) {
            if (count.get() < limit) {
                count.incrementAndGet();
                start();
                return;
            }
            oneIsComing.set(false);
        }
    }

    private void start() {
        try {
            threads.execute(this::work);
        } catch (RejectedExecutionException e) {
            Servers.LOG.log(System.Logger.Level.DEBUG, "a request came as the server stopped", e);
        }
    }

    private void work() {
        oneIsComing.set(false);
        try {
            for (Runnable request = waiting.poll(); request != null; request = waiting.poll()) {
                callAnother();
                request.run();
                // An interrupt that timed one request out must not reach the next.
                Thread.interrupted();
            }
        } finally {
            count.decrementAndGet();
            callAnother();
        }
    }
}
