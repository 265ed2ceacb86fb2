package io.github.xsdtwin.servicetests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A server process, the clients that call it, and what was measured. */
final class Contender implements AutoCloseable {
    private final String name;
    private final Process process;
    private final BufferedReader answers;
    private final Load load;
    private final List<Double> rates = new ArrayList<>();
    private final List<Double> cpuMicros = new ArrayList<>();
    private final List<Long> heaps = new ArrayList<>();
    private long wrong;

    Contender(String name, BenchServer.Kind kind, Function<URI, Load> clients) throws IOException {
        this.name = name;
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        this.process = new ProcessBuilder(
                        java,
                        "-Xms256m",
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BenchServer.class.getName(),
                        kind.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        this.answers = process.inputReader(UTF_8);
        this.load = clients.apply(URI.create(answers.readLine()));
    }

    void warmUp(int calls) throws IOException, InterruptedException {
        wrong += calls - load.run(calls);
        heaps.add(liveHeap());
    }

    void measure(int calls) throws IOException, InterruptedException {
        Duration cpuBefore = cpu();
        long start = System.nanoTime();
        wrong += calls - load.run(calls);
        rates.add(calls * 1e9 / (System.nanoTime() - start));
        cpuMicros.add(cpu().minus(cpuBefore).toNanos() / 1e3 / calls);
        heaps.add(liveHeap());
    }

    double rate() {
        return median(rates);
    }

    long wrong() {
        return wrong;
    }

    String row() {
        return String.format(
                Locale.ROOT,
                "| %s | %,.0f (%,.0f to %,.0f) | %.0f | %.1f, %.1f | %d |",
                name,
                rate(),
                Collections.min(rates),
                Collections.max(rates),
                median(cpuMicros),
                heaps.get(0) / 1048576.0,
                heaps.get(heaps.size() - 1) / 1048576.0,
                wrong);
    }

    private Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private long liveHeap() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        return Long.parseLong(answers.readLine());
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
