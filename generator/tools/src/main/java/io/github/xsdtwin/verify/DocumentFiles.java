package io.github.xsdtwin.verify;

import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.source.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds the documents that the user named, and gives each one's copy a unique name. */
public final class DocumentFiles {
    private static final int HEAD = 512;

    /** Matches the start of an XML file: an optional byte order mark, padding and white space, then a tag. */
    private static final Pattern XML_START = Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+<");

    private final Set<Path> excludedPaths = new HashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<String> copyNames = new HashSet<>();
    private final List<Document> documents = new ArrayList<>();

    private DocumentFiles() {}

    /**
     * Finds the documents. A named file is always taken. From a folder, it takes the XML files at any depth, except
     * schemas, hidden files, and files at or below an excluded path.
     */
    public static List<Document> find(List<Path> paths, List<Path> excluded, Diagnostics diagnostics) {
        DocumentFiles files = new DocumentFiles();
        excluded.forEach(path -> files.excludedPaths.add(absolute(path)));
        for (Path path : paths) {
            Location place = Location.of(SourceFiles.shown(path));
            try {
                if (Files.isRegularFile(path)) {
                    files.add(path, path.getFileName());
                } else if (!Files.isDirectory(path)) {
                    diagnostics.error(place, "missing-file", "there is no such file or folder", "check the path");
                } else if (!files.addFolder(path)) {
                    diagnostics.error(place, "missing-file", "the folder holds no XML document", "check the path");
                }
            } catch (IOException | UncheckedIOException e) {
                diagnostics.error(
                        place, "unreadable-file", "cannot read the folder: " + e.getMessage(), "check its permissions");
            }
        }
        diagnostics.stopOnErrors();
        return files.documents;
    }

    private boolean addFolder(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            files = walk.filter(Files::isRegularFile)
                    .sorted(SourceFiles.PATH_ORDER)
                    .toList();
        }
        boolean any = false;
        for (Path file : files) {
            Path relative = folder.relativize(file);
            if (!isHidden(relative) && !isExcluded(file, folder) && holdsDocument(file)) {
                add(file, relative);
                any = true;
            }
        }
        return any;
    }

    private void add(Path file, Path copy) {
        if (seen.add(absolute(file))) {
            Path free = copy;
            for (int i = 2; !copyNames.add(free.toString().toLowerCase(Locale.ROOT)); i++) {
                free = copy.resolveSibling(copy.getFileName().toString().replaceFirst("(\\.[^.]*)?$", "-" + i + "$1"));
            }
            documents.add(new Document(SourceFiles.shown(file), file, free));
        }
    }

    private boolean isExcluded(Path file, Path folder) {
        return excludedPaths.stream()
                .anyMatch(path ->
                        absolute(file).startsWith(path) && !absolute(folder).startsWith(path));
    }

    private static boolean isHidden(Path relative) {
        return StreamSupport.stream(relative.spliterator(), false)
                .anyMatch(step -> step.toString().startsWith("."));
    }

    private static boolean holdsDocument(Path file) throws IOException {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xsd") || name.endsWith(".wsdl") || name.equals("xsdtwin.xml")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD);
            return name.endsWith(".xml")
                    || DocumentText.isEbcdic(head)
                    || XML_START
                            .matcher(new String(head, StandardCharsets.ISO_8859_1))
                            .lookingAt();
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
