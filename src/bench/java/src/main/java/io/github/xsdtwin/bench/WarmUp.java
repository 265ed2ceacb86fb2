package io.github.xsdtwin.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs a worker's tasks until its just-in-time compiler has been nearly idle for a second, or the time is up. */
final class WarmUp {
    private static final int PASS_MILLIS = 100;
    private static final int LEAST_MILLIS = 2000;
    private static final int QUIET_MILLIS = 1000;
    private static final int COMPILATION_MILLIS_IF_QUIET = 50;
    private static final int MOST_PAUSES = 6;

    private WarmUp() {}

    /** One worker for each core at a time. */
    static void all(List<WorkerProcess> workers, int mostSeconds) throws InterruptedException, ExecutionException {
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Future<?>> running = new ArrayList<>();
            for (WorkerProcess worker : workers) {
                running.add(threads.submit(() -> {
                    one(worker, mostSeconds);
                    return worker;
                }));
            }
            for (Future<?> each : running) {
                each.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    static void one(WorkerProcess worker, int mostSeconds) throws IOException, InterruptedException {
        double start = now();
        double quietSince = start;
        double compiledBefore = 0;
        while (worker.taskCount() > 0 && now() - start < mostSeconds * 1000.0) {
            for (int task = 0; task < worker.taskCount(); task++) {
                worker.run(task, PASS_MILLIS / worker.taskCount());
            }
            // The compiler is what takes the time, so it gets the core. One method can take it more than a second.
            int pauses = 0;
            while (pauses < MOST_PAUSES && worker.isBusy()) {
                pauses++;
            }
            double compiled = worker.compilationMillis();
            if (pauses > 1 || compiled - compiledBefore > COMPILATION_MILLIS_IF_QUIET) {
                quietSince = now();
                compiledBefore = compiled;
            } else if (now() - quietSince >= QUIET_MILLIS && now() - start >= LEAST_MILLIS) {
                return;
            }
        }
    }

    private static double now() {
        return System.nanoTime() / 1e6;
    }
}
