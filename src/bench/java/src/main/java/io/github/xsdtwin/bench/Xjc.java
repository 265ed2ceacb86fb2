package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Makes JAXB's classes for a schema. */
final class Xjc {
    private Xjc() {}

    /** Leaves sources and classes side by side in the folder. xjc gets a process of its own, as it ends its JVM. */
    static void compile(List<Path> schemas, Path folder) throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        List<String> xjc = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                "com.sun.tools.xjc.XJCFacade",
                "-quiet",
                "-extension",
                "-XautoNameResolution",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString()));
        schemas.forEach(schema -> xjc.add(schema.toAbsolutePath().toString()));
        Process process = new ProcessBuilder(xjc).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("xjc cannot generate " + schemas + ":\n" + output);
        }
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath));
        Workload.filesIn(folder).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".java"))
                .forEach(javac::add);
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(new String[0])) != 0) {
            throw new IOException("xjc's classes for " + schemas + " do not compile");
        }
    }
}
