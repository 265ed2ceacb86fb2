package io.github.xsdtwin.java.source;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes a top-level type with its package and its imports. */
public final class JavaFile {
    private JavaFile() {}

    public static String text(String comment, ClassName name, TypeSpec type) {
        Names survey = new Names(name, type.neverImported(), Map.of());
        type.write(new SourceWriter(null, survey), Set.of());
        Map<String, ClassName> imports = survey.imports();

        LineWrapper text = new LineWrapper();
        SourceWriter out = new SourceWriter(text, new Names(name, type.neverImported(), imports));
        out.text("// " + comment + "\npackage " + name.packageName() + ";\n\n");
        Set<String> lines = new TreeSet<>();
        for (ClassName imported : imports.values()) {
            if (!imported.packageName().equals("java.lang")
                    || type.neverImported().contains(imported.simpleName())) {
                lines.add(imported.canonicalName());
            }
        }
        lines.forEach(line -> out.text("import ").text(line).text(";\n"));
        type.write(out.text(lines.isEmpty() ? "" : "\n"), Set.of());
        return text.toString();
    }
}
