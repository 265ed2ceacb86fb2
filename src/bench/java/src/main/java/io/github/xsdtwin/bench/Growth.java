package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows what ten times as much of one thing costs xsdtwin: to read, to write, and to refuse at a limit. */
final class Growth {
    static final String NAME = "growth";

    private static final int HEAP_MEGABYTES = 1024;
    private static final int TURNS = 7;
    private static final int SLICE_MILLIS = 20;
    private static final int MOST_WARM_UP_SECONDS = 6;

    private record Task(int number, Series series) {}

    private record Row(Operation operation, Shape shape, Task small, Task large) {}

    private Growth() {}

    static Contract contract(Checkout checkout) throws IOException {
        Path root = checkout.root();
        return Contract.open(
                checkout, NAME, List.of(root.resolve("src/bench/growth.xsd"), root.resolve(Orders.SCHEMA)));
    }

    static void report(Launcher launcher, Contract contract, Options options) throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        try (WorkerProcess worker = launcher.start(Library.XSDTWIN, HEAP_MEGABYTES)) {
            for (Shape shape : Shape.values()) {
                if (options.wants(shape.label)) {
                    rows.addAll(addTasks(worker, contract, shape, options.operations));
                }
            }
            WarmUp.one(worker, Math.min(options.warmUpSeconds, MOST_WARM_UP_SECONDS));
            for (int turn = 0; turn < TURNS; turn++) {
                for (Row row : rows) {
                    for (Task task : List.of(row.small(), row.large())) {
                        task.series().add(0, worker.run(task.number(), SLICE_MILLIS));
                    }
                }
            }
        }
        System.out.printf("%n| Growth | Time | At ten times the size | Ratio | Allocated | At ten times the size "
                + "| Ratio |%n|---|---:|---:|---:|---:|---:|---:|%n");
        for (Operation operation : Operation.values()) {
            rows.stream().filter(row -> row.operation() == operation).forEach(Growth::print);
        }
    }

    private static List<Row> addTasks(WorkerProcess worker, Contract contract, Shape shape, List<Operation> operations)
            throws IOException {
        List<Path> small = save(contract, shape, shape.count);
        List<Path> large = save(contract, shape, shape.count * 10);
        List<Row> rows = new ArrayList<>();
        for (Operation operation : operations) {
            Limits limits = operation == Operation.REFUSE ? shape.passedLimits : Limits.RAISED;
            if (limits != null) {
                rows.add(new Row(
                        operation,
                        shape,
                        new Task(worker.add(operation, limits, contract, small), new Series()),
                        new Task(worker.add(operation, limits, contract, large), new Series())));
            }
        }
        return rows;
    }

    private static List<Path> save(Contract contract, Shape shape, int size) throws IOException {
        return List.of(
                contract.save(shape + "-" + size + ".xml", shape.document(size).getBytes(StandardCharsets.UTF_8)));
    }

    private static void print(Row row) {
        Series small = row.small().series();
        Series large = row.large().series();
        System.out.printf(
                Locale.ROOT,
                "| %s %,d %s | %.3f ms | %.3f ms | %s | %,.0f KB | %,.0f KB | %.1f |%n",
                row.operation().name().toLowerCase(Locale.ROOT),
                row.shape().count,
                row.shape().label,
                small.seconds() * 1000,
                large.seconds() * 1000,
                large.timesAsLongAs(small),
                small.bytes() / 1000,
                large.bytes() / 1000,
                large.bytes() / Math.max(small.bytes(), 1));
    }
}
