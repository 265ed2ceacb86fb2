package io.github.xsdtwin.conformance;

import io.github.xsdtwin.diagnostic.BadInputException;
import io.github.xsdtwin.diagnostic.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a file of tab-separated cells whose first line names the columns. */
final class Table {
    /** One line; an empty cell at its end may be left off. */
    record Row(Location location, Map<String, String> cells) {
        String get(String column) {
            return cells.getOrDefault(column, "");
        }

        BadInputException error(String problem, String remedy) {
            return new BadInputException(location, "bad-table", problem, remedy);
        }
    }

    private Table() {}

    static List<Row> read(Path file, String... columns) {
        List<String> lines;
        try {
            lines = Files.readString(file).replaceFirst("^\uFEFF", "").lines().toList();
        } catch (IOException e) {
            throw new BadInputException(
                    Location.of(file.toString()), "missing-file", "cannot read the file: " + e, "check the path");
        }
        List<String> header = lines.isEmpty() ? List.of() : List.of(lines.get(0).split("\t", -1));
        if (!header.containsAll(List.of(columns))) {
            throw new Row(new Location(file.toString(), 1, 0), Map.of())
                    .error(
                            "a column is missing",
                            "name the columns " + String.join(", ", columns) + " in the first line");
        }
        List<Row> rows = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String[] texts = lines.get(line).split("\t", -1);
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < Math.min(texts.length, header.size()); i++) {
                cells.put(header.get(i), texts[i]);
            }
            if (!lines.get(line).isBlank()) {
                rows.add(new Row(new Location(file.toString(), line + 1, 0), cells));
            }
        }
        return rows;
    }
}
