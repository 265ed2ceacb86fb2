package io.github.xsdtwin.output;

import io.github.xsdtwin.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that one contract generates into the output folder of one language.
 *
 * @param languageId the language in the form used in file names
 * @param language the language as it is shown to the user
 * @param runtimePaths the paths of the files that are the same for all contracts, so that any contract may update them
 * @param formerName the contract's previous name, if the caller knows it; the files written under it are taken over
 * @param digests of the files, by their paths
 */
public record Output(
        Path folder,
        String languageId,
        String language,
        Owner owner,
        List<GeneratedFile> files,
        Set<String> runtimePaths,
        @Nullable String formerName,
        SortedMap<String, String> digests) {
    /** Computes the digests at once, so that this overlaps with emitting another language. */
    public Output(
            Path folder,
            String languageId,
            String language,
            Owner owner,
            List<GeneratedFile> files,
            Set<String> runtimePaths,
            @Nullable String formerName) {
        this(folder, languageId, language, owner, files, runtimePaths, formerName, digestsOf(files));
    }

    private static SortedMap<String, String> digestsOf(List<GeneratedFile> files) {
        List<String> inOrder = Task.map(files, file -> Digests.of(file.text()));
        SortedMap<String, String> digests = new TreeMap<>();
        for (int i = 0; i < files.size(); i++) {
            digests.put(files.get(i).path(), inOrder.get(i));
        }
        return digests;
    }

    /** Returns the paths that the files and their manifest are written to. */
    public List<Path> paths() {
        return Stream.concat(files.stream().map(file -> folder.resolve(file.path())), Stream.of(Manifest.fileOf(this)))
                .toList();
    }
}
