package io.github.xsdtwin.java.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the shortest name of a class at a place in a file, and notes the classes that an import would shorten. */
final class Names {
    /** A type that is being written, with the names of those nested types that can be seen from here. */
    private record Scope(ClassName type, Set<String> nested) {}

    private final @Nullable ClassName file;
    private final Set<String> neverImported;
    private final Map<String, ClassName> imported;
    private final Map<String, ClassName> importable = new HashMap<>();
    private final Set<String> usedFromPackage = new HashSet<>();
    private final List<Scope> scopes = new ArrayList<>();

    /** That of the method that is being written. */
    @Nullable
    String typeVariable;

    Names(@Nullable ClassName file, Set<String> neverImported, Map<String, ClassName> imported) {
        this.file = file;
        this.neverImported = neverImported;
        this.imported = imported;
    }

    /** For text outside any file. */
    static Names qualifying() {
        return new Names(null, Set.of(), Map.of());
    }

    void enter(String simpleName, Set<String> nested) {
        ClassName type = scopes.isEmpty()
                ? ClassName.get(file == null ? "" : file.packageName(), simpleName)
                : scopes.get(scopes.size() - 1).type().nestedClass(simpleName);
        scopes.add(new Scope(type, nested));
    }

    void leave() {
        scopes.remove(scopes.size() - 1);
    }

    String of(ClassName type) {
        ClassName topLevel = type.topLevel();
        if (file == null || topLevel.simpleName().equals(typeVariable)) {
            return type.canonicalName();
        }
        ClassName meaning = null;
        for (ClassName outer = type; outer != null; outer = outer.enclosing) {
            meaning = resolve(outer.simpleName());
            if (meaning != null && meaning.canonicalName().equals(outer.canonicalName())) {
                return type.nameFrom(outer);
            }
        }
        if (meaning != null) {
            return type.canonicalName();
        }
        if (type.packageName().equals(file.packageName())) {
            usedFromPackage.add(topLevel.simpleName());
            return type.nameFrom(topLevel);
        }
        if (!type.packageName().isEmpty() && !neverImported.contains(type.simpleName())) {
            importable.putIfAbsent(topLevel.simpleName(), topLevel);
        }
        return type.canonicalName();
    }

    /** For each simple name, the first class that was used, unless a class of the file's own package has that name. */
    Map<String, ClassName> imports() {
        Map<String, ClassName> imports = new HashMap<>(importable);
        imports.keySet().removeAll(usedFromPackage);
        return imports;
    }

    /** What a simple name means here, if the file decides that. */
    private @Nullable ClassName resolve(String simpleName) {
        for (int i = scopes.size() - 1; i >= 0; i--) {
            if (scopes.get(i).nested().contains(simpleName)) {
                return scopes.get(i).type().nestedClass(simpleName);
            }
        }
        return file != null && file.simpleName().equals(simpleName) ? file : imported.get(simpleName);
    }
}
