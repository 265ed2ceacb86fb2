package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Makes JAXB's classes for a schema. */
final class Xjc {
    private Xjc() {}

    /** Leaves sources and classes side by side in the folder. xjc gets a process of its own, as it ends its JVM. */
    static void compile(List<Path> schemas, Path folder) throws IOException, InterruptedException {
        List<String> xjc = new ArrayList<>(List.of(
                Commands.JAVA,
                "-cp",
                Commands.CLASS_PATH,
                "com.sun.tools.xjc.XJCFacade",
                "-quiet",
                "-extension",
                "-XautoNameResolution",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString()));
        schemas.forEach(schema -> xjc.add(schema.toString()));
        Commands.run(folder, xjc);
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", Commands.CLASS_PATH));
        Folders.filesIn(folder, ".java").forEach(file -> javac.add(file.toString()));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(new String[0])) != 0) {
            throw new Commands.Failure("its classes do not compile");
        }
    }
}
