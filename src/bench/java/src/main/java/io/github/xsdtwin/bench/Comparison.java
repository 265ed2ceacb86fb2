package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Sets xsdtwin beside its peers. In each round every library gets a new process and warms up. Then they take turns in
 * short slices, so that a slow spell of the machine falls on all of them.
 */
final class Comparison {
    private static final int HEAP_MEGABYTES = 256;
    private static final int TURNS = 5;
    private static final int SLICE_MILLIS = 60;

    private record Row(Operation operation, Workload workload) {}

    private record Task(WorkerProcess worker, int number, Series series) {}

    private final Launcher launcher;
    private final Options options;
    private final Map<Workload, KeptDocuments> kept = new HashMap<>();
    private final Map<Row, Map<Library, Series>> rows = new LinkedHashMap<>();

    Comparison(Launcher launcher, Options options) {
        this.launcher = launcher;
        this.options = options;
    }

    void eachAlone(List<Library> libraries, List<Contract> contracts) throws Exception {
        for (Contract contract : contracts) {
            measure(libraries.stream().filter(Library::isMeasuredAlone).toList(), List.of(contract));
        }
        print("Each contract alone");
    }

    void allTogether(List<Library> libraries, List<Contract> contracts) throws Exception {
        measure(libraries, contracts);
        print("All in one process");
    }

    private void measure(List<Library> libraries, List<Contract> contracts) throws Exception {
        for (int round = 0; round < options.rounds; round++) {
            List<WorkerProcess> workers = new ArrayList<>();
            try {
                for (Library library : libraries) {
                    if (contracts.stream().anyMatch(library::takes)) {
                        workers.add(launcher.start(library, HEAP_MEGABYTES));
                    }
                }
                runRound(round, workers, contracts);
            } finally {
                workers.forEach(WorkerProcess::close);
            }
        }
    }

    private void runRound(int round, List<WorkerProcess> workers, List<Contract> contracts) throws Exception {
        List<Task> tasks = new ArrayList<>();
        for (Contract contract : contracts) {
            List<WorkerProcess> taking = workers.stream()
                    .filter(worker -> worker.library.takes(contract))
                    .toList();
            for (Workload workload : contract.workloads()) {
                if (!kept.containsKey(workload)) {
                    kept.put(workload, KeptDocuments.of(contract, workload, taking));
                }
                tasks.addAll(addTasks(contract, workload, taking));
            }
        }
        WarmUp.all(workers, options.warmUpSeconds);
        for (int turn = 0; turn < TURNS; turn++) {
            for (Task task : tasks) {
                task.series().add(round, task.worker().run(task.number(), SLICE_MILLIS));
            }
        }
    }

    private List<Task> addTasks(Contract contract, Workload workload, List<WorkerProcess> workers) throws IOException {
        List<Path> documents = kept(workload).documents();
        List<Task> tasks = new ArrayList<>();
        for (Operation operation : List.of(Operation.READ, Operation.WRITE)) {
            for (WorkerProcess worker : workers) {
                if (options.operations.contains(operation) && worker.library.does(operation) && !documents.isEmpty()) {
                    Series series = rows.computeIfAbsent(
                                    new Row(operation, workload), row -> new EnumMap<>(Library.class))
                            .computeIfAbsent(worker.library, library -> new Series());
                    tasks.add(new Task(worker, worker.add(operation, Limits.DEFAULT, contract, documents), series));
                }
            }
        }
        return tasks;
    }

    private KeptDocuments kept(Workload workload) {
        return Objects.requireNonNull(kept.get(workload));
    }

    private void print(String title) throws IOException {
        System.out.printf(
                "%n| %s | Library | MB/s | Documents a second | xsdtwin is faster by (least to greatest) "
                        + "| Bytes allocated a byte |%n|---|---|---:|---:|---:|---:|%n",
                title);
        for (Operation operation : Operation.values()) {
            for (Map.Entry<Row, Map<Library, Series>> row : rows.entrySet()) {
                if (row.getKey().operation() == operation) {
                    print(row.getKey(), row.getValue());
                }
            }
        }
        rows.clear();
    }

    private void print(Row row, Map<Library, Series> libraries) throws IOException {
        int count = kept(row.workload()).documents().size();
        int given = row.workload().documents().size();
        String title = row.operation().name().toLowerCase(Locale.ROOT) + " "
                + row.workload().name() + (count < given ? ", " + count + " of " + given + " documents" : "");
        Series ours = Objects.requireNonNull(libraries.get(Library.XSDTWIN));
        for (Map.Entry<Library, Series> each : libraries.entrySet()) {
            boolean isOurs = each.getKey() == Library.XSDTWIN;
            Series series = each.getValue();
            double bytes = size(row, each.getKey());
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.0f | %,.0f | %s | %.1f |%n",
                    isOurs ? title : "",
                    each.getKey().label,
                    bytes / series.seconds() / 1e6,
                    count / series.seconds(),
                    isOurs ? "" : series.timesAsLongAs(ours),
                    series.bytes() / bytes);
        }
    }

    /** The bytes of one operation. For writing they are xsdtwin's, which have none of the documents' layout. */
    private long size(Row row, Library library) throws IOException {
        if (row.operation() == Operation.WRITE) {
            return kept(row.workload()).bytesWritten();
        }
        long size = 0;
        for (Path document : kept(row.workload()).documents()) {
            size += Files.size(library == Library.JSON ? JsonCodec.beside(document) : document);
        }
        return size;
    }
}
