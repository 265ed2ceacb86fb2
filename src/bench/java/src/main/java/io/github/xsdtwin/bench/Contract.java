package io.github.xsdtwin.bench;

import io.github.xsdtwin.config.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Schemas, their workloads, and the folder that has the documents and each library's classes. */
record Contract(String name, Path folder, List<Path> schemas, List<Workload> workloads) {
    private static final Pattern LOCATION = Pattern.compile("\\sschemaLocation\\s*=\\s*[\"']([^\"':]*)[\"']");

    /** With no workloads yet. The classes of an earlier run stay if they are of the same schemas. */
    static Contract open(Checkout checkout, String name, List<Path> schemas) throws IOException {
        List<Path> absolute = new ArrayList<>();
        for (Path schema : schemas) {
            absolute.add(schema.toRealPath());
        }
        Path folder = checkout.work().resolve("contracts").resolve(name);
        Path note = folder.resolve("schemas.txt");
        if (!Files.exists(note) || !Files.readString(note).equals(absolute.toString())) {
            Folders.emptied(folder);
            Files.writeString(note, absolute.toString());
        }
        Folders.emptied(folder.resolve("documents"));
        return new Contract(name, folder, absolute, new ArrayList<>());
    }

    /** Saves a document for the workers to read. */
    Path save(String fileName, byte[] document) throws IOException {
        return Files.write(folder.resolve("documents").resolve(fileName), document);
    }

    Settings settings() {
        return new Settings().schemas(schemas).name("Bench");
    }

    /** The schemas, with all local files that they import or include. */
    List<Path> schemaFiles() throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (Path schema : schemas) {
            addWithImports(schema, files);
        }
        return List.copyOf(files);
    }

    private static void addWithImports(Path file, Set<Path> files) throws IOException {
        if (Files.isRegularFile(file) && files.add(file.toRealPath())) {
            Matcher location = LOCATION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
            while (location.find()) {
                addWithImports(file.resolveSibling(location.group(1)), files);
            }
        }
    }
}
