package io.github.xsdtwin.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * All that one contract puts into one language's folder.
 *
 * @param language as the user reads it, such as {@code C#}
 * @param runtimePaths of the files that are alike for all contracts, so that any of them may bring one up to date
 */
public record Output(Path folder, String language, Owner owner, List<GeneratedFile> files, Set<String> runtimePaths) {
    /** The language as part of a file name. */
    String languageId() {
        return language.replace("#", "sharp").toLowerCase(Locale.ROOT);
    }
}
