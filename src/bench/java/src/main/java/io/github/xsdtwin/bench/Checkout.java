package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sources that are measured, and the folder that keeps what is built from them between runs. */
record Checkout(Path root) {
    Path work() {
        return root.resolve("target/bench");
    }

    /** src/bin/bench touches this file whenever it has built the generator. */
    Path generatorStamp() {
        return work().resolve("generator-built");
    }

    /** The C# files below a folder, without those that a build has left there. */
    List<Path> csharpSources(String folder) throws IOException {
        Path start = root.resolve(folder);
        return Folders.filesIn(start, ".cs").stream()
                .filter(file -> !file.startsWith(start.resolve("obj")))
                .toList();
    }

    /** Whether the output is missing, or older than one of the inputs. */
    static boolean isStale(Path output, List<Path> inputs, Path... moreInputs) throws IOException {
        if (!Files.exists(output)) {
            return true;
        }
        for (Path input : Stream.concat(inputs.stream(), Stream.of(moreInputs)).toList()) {
            if (Files.getLastModifiedTime(input).compareTo(Files.getLastModifiedTime(output)) > 0) {
                return true;
            }
        }
        return false;
    }
}
