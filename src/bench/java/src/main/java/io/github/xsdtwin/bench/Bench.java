package io.github.xsdtwin.bench;

import io.github.xsdtwin.toolchain.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes the number of rounds, the fulfillment schema, and then pairs of schemas and documents. Prints Markdown. */
public final class Bench {
    /** Operations a second, and the bytes that one allocates. */
    private record Figure(double rate, double allocated) {}

    private Bench() {}

    public static void main(String[] args) throws Exception {
        int rounds = Integer.parseInt(args[0]);
        try (ScratchFolder scratch = ScratchFolder.create()) {
            List<Workload> workloads = prepare(scratch.path(), List.of(args).subList(1, args.length));
            for (String operation : List.of("read", "write")) {
                System.out.printf(
                        "%n| Java, %s | Library | MB/s | xsdtwin is faster by | Bytes allocated a byte |%n|---|---|---:|---:|---:|%n",
                        operation);
                for (Workload workload : workloads) {
                    report(workload, operation, rounds);
                }
            }
        }
    }

    private static List<Workload> prepare(Path scratch, List<String> args) throws Exception {
        List<Workload> workloads = new ArrayList<>();
        for (int kilobytes : new int[] {1, 100, Workload.GROWN_KILOBYTES}) {
            Path folder = scratch.resolve(Workload.ORDERS + " " + kilobytes + " KB");
            workloads.add(
                    Workload.prepare(folder, List.of(Path.of(args.get(0))), List.of(Orders.ofSize(kilobytes * 1000))));
        }
        for (int i = 1; i < args.size(); i += 2) {
            List<Path> schemas = paths(args.get(i));
            List<byte[]> documents = new ArrayList<>();
            for (Path start : paths(args.get(i + 1))) {
                for (Path file : Workload.filesIn(start)) {
                    documents.add(Files.readAllBytes(file));
                }
            }
            String name = String.valueOf(schemas.get(0).getFileName()).replaceFirst("\\.xsd$", "") + ", "
                    + documents.size() + " documents";
            workloads.add(Workload.prepare(scratch.resolve(Integer.toString(i)).resolve(name), schemas, documents));
        }
        return workloads;
    }

    private static List<Path> paths(String list) {
        return Stream.of(list.split(",", -1)).map(Path::of).toList();
    }

    /** The libraries take turns, each in a new JVM, so that a slow spell of the machine falls on all of them. */
    private static void report(Workload workload, String operation, int rounds) throws IOException, RunnerException {
        Map<Library, List<Figure>> figures = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Library library : Library.values()) {
                if (library.takesPart(workload, operation.equals("write"))) {
                    figures.computeIfAbsent(library, key -> new ArrayList<>())
                            .add(measure(workload, operation, library));
                }
            }
        }
        double bytes = workload.documents().stream()
                .mapToInt(document -> document.length)
                .sum();
        double ours =
                fastest(Objects.requireNonNull(figures.get(Library.XSDTWIN))).rate();
        figures.forEach((library, all) -> {
            Figure figure = fastest(all);
            String ratio = library == Library.XSDTWIN ? "" : String.format(Locale.ROOT, "%.2f", ours / figure.rate());
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.0f | %s | %.1f |%n",
                    library == Library.XSDTWIN ? workload.name() : "",
                    library.label,
                    figure.rate() * bytes / 1e6,
                    ratio,
                    figure.allocated() / bytes);
        });
    }

    /** Other load only ever slows a run, and on a shared machine it lasts long enough to move a median. */
    private static Figure fastest(List<Figure> figures) {
        return Collections.max(figures, Comparator.comparingDouble(Figure::rate));
    }

    private static Figure measure(Workload workload, String operation, Library library) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(AssemblerBenchmark.class.getName() + "." + operation)
                        .param("folder", workload.folder().toString())
                        .param("library", library.name())
                        .forks(1)
                        // Without touching the heap first, a short run mostly measures page faults.
                        .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                        .warmupIterations(8)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(8)
                        .measurementTime(TimeValue.milliseconds(300))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        double allocated = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return new Figure(result.getPrimaryResult().getStatistics().getMax(), allocated);
    }
}
