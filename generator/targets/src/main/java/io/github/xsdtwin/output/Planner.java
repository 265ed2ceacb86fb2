package io.github.xsdtwin.output;

import io.github.xsdtwin.diagnostic.Diagnostic;
import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.output.FileChange.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes a {@link Plan} by deciding, for each file, whether this contract may write or remove it. */
final class Planner {
    private final Output output;
    private final OutputFolder folder;
    private final SortedMap<String, String> wanted = new TreeMap<>();
    private final List<Manifest> own = new ArrayList<>();
    private final List<Manifest> others = new ArrayList<>();
    private final Map<String, Path> removedByFoldedPath = new HashMap<>();
    private final Set<Path> contestedManifests = new HashSet<>();
    private final List<FileChange> changes = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();

    Planner(Output output) {
        this.output = output;
        this.folder = new OutputFolder(output.folder());
        for (GeneratedFile file : output.files()) {
            if (!Manifest.isContained(file.path()) || wanted.put(file.path(), file.text()) != null) {
                throw new IllegalArgumentException("emitted twice, or not below the folder: " + file.path());
            }
        }
    }

    Plan plan() throws IOException {
        SortedSet<String> previous = new TreeSet<>();
        for (Manifest manifest : Manifest.allBeside(output)) {
            if (isOwn(manifest)) {
                own.add(manifest);
                previous.addAll(manifest.digests().keySet());
                warnOfOtherNamespaces(manifest);
            } else {
                others.add(manifest);
            }
        }
        for (String path : previous) {
            if (!wanted.containsKey(path) && listing(others, path).isEmpty()) {
                planRemoval(path);
            }
        }
        for (Map.Entry<String, String> file : wanted.entrySet()) {
            planFile(file.getKey(), file.getValue());
        }
        return new Plan(output, List.copyOf(changes), manifestChanges(), List.copyOf(notes));
    }

    /**
     * Whether the manifest has this contract's name, or has its inputs and some of its files because it was renamed.
     */
    private boolean isOwn(Manifest manifest) {
        if (manifest.file().equals(Manifest.fileOf(output))
                || manifest.owner().name().equals(output.formerName())) {
            return true;
        }
        return manifest.owner().inputs().equals(output.owner().inputs())
                && manifest.owner().namespaces().equals(output.owner().namespaces())
                && !Collections.disjoint(manifest.digests().keySet(), contractFiles());
    }

    private Set<String> contractFiles() {
        Set<String> paths = new HashSet<>(wanted.keySet());
        paths.removeAll(output.runtimePaths());
        return paths;
    }

    private void warnOfOtherNamespaces(Manifest manifest) {
        if (!manifest.owner().namespaces().equals(output.owner().namespaces())
                && Collections.disjoint(manifest.digests().keySet(), contractFiles())) {
            warn(
                    manifest.file(),
                    "replaced-contract",
                    "the contract " + output.owner().name()
                            + " had other XML namespaces, and all its files are replaced",
                    "if two contracts share this folder, give each its own name");
        }
    }

    private void planRemoval(String path) throws IOException {
        if (!folder.has(path) || !folder.isPlainFile(path)) {
            return;
        }
        Path file = folder.resolve(path);
        String found = OutputFolder.read(file);
        if (isAsWritten(path, found)) {
            changes.add(new FileChange(Kind.LEFT_OVER, file, found, ""));
            removedByFoldedPath.put(path.toLowerCase(Locale.ROOT), file);
        } else {
            warn(
                    file,
                    "edited-output",
                    "this file is no longer generated, but it was edited, so it stays",
                    "delete it");
        }
    }

    private void planFile(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        if (!folder.has(path) || isRemovedUnderAnotherCase(path, file)) {
            changes.add(new FileChange(Kind.MISSING, file, "", text));
            return;
        }
        String found = Files.isRegularFile(file) ? OutputFolder.read(file) : "";
        if (!found.equals(text)) {
            changes.add(new FileChange(classify(path, found, text), file, found, text));
        }
    }

    /** On a file system that ignores case, what seems to be the file may be one that is about to be removed. */
    private boolean isRemovedUnderAnotherCase(String path, Path file) throws IOException {
        Path removed = removedByFoldedPath.get(path.toLowerCase(Locale.ROOT));
        return removed != null && Files.isSameFile(removed, file);
    }

    private Kind classify(String path, String found, String text) {
        Path file = folder.resolve(path);
        boolean listed = !listing(own, path).isEmpty();
        List<Manifest> otherOwners = listing(others, path);
        if (!otherOwners.isEmpty() && !output.runtimePaths().contains(path)) {
            reportShared(file, otherOwners.get(0), listed);
            if (!listed) {
                return Kind.FOREIGN;
            }
        }
        if (folder.isPlainFile(path) && (listed || !otherOwners.isEmpty())) {
            if (isAsWritten(path, found)) {
                return Kind.STALE;
            }
            // A file that lacks the first line, which says that it is generated, is treated as the user's own work.
            if (found.isBlank() || found.contains(text.lines().findFirst().orElse(text))) {
                warn(
                        file,
                        "edited-output",
                        "edits to this generated file are replaced",
                        "keep your code in other files");
                return Kind.EDITED;
            }
        }
        notes.add(Diagnostic.error(
                Location.of(file.toString()),
                "foreign-file",
                "xsdtwin did not write this, and will not overwrite it",
                "move or delete it, or generate into another folder or package"));
        return Kind.FOREIGN;
    }

    /**
     * Reports a file that another contract also lists: a warning if both generated it before, and otherwise an error.
     */
    private void reportShared(Path file, Manifest other, boolean agreedBefore) {
        String name = other.owner().name();
        if (agreedBefore) {
            warn(other.file(), "shared-output", "files shared with " + name + " change", "generate that contract too");
        } else if (contestedManifests.add(other.file())) {
            notes.add(Diagnostic.error(
                    Location.of(file.toString()),
                    "contested-file",
                    "the contract " + name + " has generated this file with other content",
                    "give the two contracts different packages, generate them in one run, or if " + name
                            + " is gone, delete " + other.file() + " and the files that it lists"));
        }
    }

    private boolean isAsWritten(String path, String found) {
        String digest = Digests.of(found);
        return own.stream()
                        .anyMatch(manifest -> digest.equals(manifest.digests().get(path)))
                || others.stream()
                        .anyMatch(manifest -> digest.equals(manifest.digests().get(path)));
    }

    private List<FileChange> manifestChanges() throws IOException {
        Path file = Manifest.fileOf(output);
        String text = new Manifest(file, output.owner(), output.digests()).text();
        List<FileChange> result = new ArrayList<>();
        for (Manifest manifest : own) {
            if (!manifest.file().equals(file)) {
                result.add(new FileChange(Kind.LEFT_OVER, manifest.file(), manifest.text(), ""));
            }
        }
        String found = Files.exists(file) ? OutputFolder.read(file) : "";
        if (!found.equals(text)) {
            result.add(new FileChange(found.isEmpty() ? Kind.MISSING : Kind.STALE, file, found, text));
        }
        return result;
    }

    private static List<Manifest> listing(List<Manifest> manifests, String path) {
        return manifests.stream()
                .filter(manifest -> manifest.digests().containsKey(path))
                .toList();
    }

    private void warn(Path file, String rule, String problem, String remedy) {
        notes.add(Diagnostic.warning(Location.of(file.toString()), rule, problem, remedy));
    }
}
