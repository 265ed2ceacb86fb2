package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs compilers and other programs. */
final class Commands {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private Commands() {}

    /** What the program prints. If it fails, that is the exception's message. */
    static String run(Path folder, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new Failure(output);
        }
        return output;
    }

    /** A program has run, and refused its input. */
    static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        Failure(String output) {
            super(output);
        }
    }
}
