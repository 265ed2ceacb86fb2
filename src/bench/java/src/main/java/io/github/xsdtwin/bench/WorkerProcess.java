package io.github.xsdtwin.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The driver's side of a {@link Worker}, or of its twin in C#. A worker uses no CPU between two commands. */
final class WorkerProcess implements AutoCloseable {
    private static final int WARM_UP_SLICE_MILLIS = 40;
    private static final double LEAST_WARM_UP_MILLIS = 2000;
    private static final double QUIET_MILLIS = 1000;
    private static final double QUIET_SHARE = 0.05;

    final Library library;

    private final Process process;
    private final Writer commands;
    private final BufferedReader replies;
    private int tasks;

    WorkerProcess(Library library, Process process) {
        this.library = library;
        this.process = process;
        commands = process.outputWriter(StandardCharsets.UTF_8);
        replies = process.inputReader(StandardCharsets.UTF_8);
    }

    static List<String> copyCommand(Contract contract, Path document) {
        return List.of(
                "copy",
                contract.folder().toString(),
                document.toString(),
                copyFile(contract).toString());
    }

    /** What the library writes after reading the document. */
    byte[] copy(Contract contract, Path document) throws IOException {
        ask(copyCommand(contract, document));
        return Files.readAllBytes(copyFile(contract));
    }

    /** Returns the number to run the task by. */
    int add(Operation operation, Limits limits, Contract contract, List<Path> documents) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("add", contract.folder().toString(), operation.name(), limits.name()));
        documents.forEach(document -> command.add(document.toString()));
        ask(command);
        return tasks++;
    }

    /** Repeats a task for about that long. */
    Cost run(int task, int millis) throws IOException {
        String[] reply = ask(List.of("run", Integer.toString(task), Integer.toString(millis)));
        return new Cost(Double.parseDouble(reply[1]), Double.parseDouble(reply[2]));
    }

    /** Runs all tasks in turn until the just-in-time compiler has been nearly idle for a second, or the time is up. */
    void warmUp(int mostSeconds) throws IOException {
        double start = now();
        double quietSince = start;
        double compiledBefore = 0;
        while (tasks > 0 && now() - start < mostSeconds * 1000.0) {
            for (int task = 0; task < tasks; task++) {
                run(task, Math.min(WARM_UP_SLICE_MILLIS, 1 + 200 / tasks));
            }
            double compiled = Double.parseDouble(ask(List.of("compiled"))[1]);
            if (compiled - compiledBefore > QUIET_SHARE * QUIET_MILLIS) {
                quietSince = now();
                compiledBefore = compiled;
            } else if (now() - quietSince >= QUIET_MILLIS && now() - start >= LEAST_WARM_UP_MILLIS) {
                return;
            }
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Path copyFile(Contract contract) {
        return contract.folder().resolve("copy");
    }

    private static double now() {
        return System.nanoTime() / 1e6;
    }

    private String[] ask(List<String> command) throws IOException {
        commands.write(String.join("\t", command) + "\n");
        commands.flush();
        String reply = replies.readLine();
        if (reply == null) {
            throw new IOException("the process of " + library.label + " has ended at " + command);
        }
        if (!reply.startsWith("ok")) {
            throw new Commands.Failure(library.label + " fails: " + reply);
        }
        return reply.split("\t", -1);
    }
}
