package io.github.xsdtwin.csharp;

import io.github.xsdtwin.output.GeneratedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The C# runtime's source files, which the build copies into this module's resources. */
final class RuntimeSources {
    private static final String FOLDER = "io/github/xsdtwin/csharp/runtime/";

    /** A folder cannot be looked up as a resource, but a file in it can. */
    private static final String LANDMARK = "XsDate.cs";

    private RuntimeSources() {}

    /** Either the files of the service runtime, or all the others. */
    static List<GeneratedFile> load(boolean services) {
        try {
            List<GeneratedFile> files = new ArrayList<>();
            for (String path : paths(resource(LANDMARK)).stream().sorted().toList()) {
                if (path.endsWith(".cs") && path.startsWith("Services/") == services) {
                    files.add(new GeneratedFile("XsdTwin/" + path, read(path)));
                }
            }
            return List.copyOf(files);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the C# runtime from the generator's own files", e);
        }
    }

    private static List<String> paths(URL landmark) throws IOException {
        if (landmark.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(FOLDER))
                        .map(name -> name.substring(FOLDER.length()))
                        .toList();
            }
        }
        Path root = pathOf(landmark).resolve("..").normalize().toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    private static Path pathOf(URL url) throws IOException {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Line ends are those of the checkout that built the generator, and output must not depend on that. */
    private static String read(String path) throws IOException {
        try (InputStream in = resource(path).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static URL resource(String path) throws IOException {
        URL url = RuntimeSources.class.getResource("/" + FOLDER + path);
        if (url == null) {
            throw new IOException(FOLDER + path + " is not on the class path");
        }
        return url;
    }
}
