package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the workers of one platform. */
record Launcher(List<String> command) {
    /** A worker that waits for commands. The heap's size only applies to Java. */
    WorkerProcess start(Library library, int heapMegabytes) throws IOException {
        List<String> full = new ArrayList<>(command);
        if (command.get(0).equals(Commands.JAVA)) {
            // Without touching the heap first, a short run mostly measures page faults.
            full.addAll(1, List.of("-Xms" + heapMegabytes + "m", "-Xmx" + heapMegabytes + "m", "-XX:+AlwaysPreTouch"));
        }
        full.add(library.name());
        return new WorkerProcess(
                library,
                new ProcessBuilder(full)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
    }

    /** The seconds that a new process takes to read one document, write it and end. */
    double timeOneCopy(Library library, Contract contract, Path document) throws IOException, InterruptedException {
        List<String> full = new ArrayList<>(command);
        full.add(library.name());
        full.addAll(WorkerProcess.copyCommand(contract, document));
        long start = System.nanoTime();
        Commands.run(contract.folder(), full);
        return (System.nanoTime() - start) / 1e9;
    }
}
