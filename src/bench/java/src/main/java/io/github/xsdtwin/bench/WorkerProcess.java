package io.github.xsdtwin.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The driver's side of a {@link Worker}, or of its twin in C#. */
final class WorkerProcess implements AutoCloseable {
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

    /** The milliseconds that the just-in-time compiler has spent on the methods that it has finished. */
    double compilationMillis() throws IOException {
        return Double.parseDouble(ask(List.of("compiled"))[1]);
    }

    /** Whether the process works although it has no command, as it does while it compiles. */
    boolean isBusy() throws InterruptedException {
        Duration before = cpuTime();
        Thread.sleep(30);
        return cpuTime().minus(before).toMillis() > 10;
    }

    int taskCount() {
        return tasks;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Path copyFile(Contract contract) {
        return contract.folder().resolve("copy");
    }

    private Duration cpuTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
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
