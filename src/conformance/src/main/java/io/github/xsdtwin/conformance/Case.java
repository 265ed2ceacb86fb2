package io.github.xsdtwin.conformance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One row of a corpus's {@code cases.tsv}.
 *
 * @param number its position in the corpus
 */
record Case(int number, String id, List<Path> schemas, List<Path> catalogs, List<Path> valid, List<Path> invalid) {

    static List<Case> readAll(Path corpus) {
        List<Case> cases = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Table.Row row : Table.read(corpus.resolve("cases.tsv"), "id", "schemas", "catalog", "valid", "invalid")) {
            String id = row.get("id");
            if (!id.matches("[^/\\\\:\\p{Cntrl}]+") || id.matches("\\.+") || !ids.add(id)) {
                throw row.error(
                        "the id \"" + id + "\" cannot name a folder of its own", "give each case a plain, distinct id");
            }
            cases.add(new Case(
                    cases.size() + 1,
                    id,
                    paths(corpus, row.get("schemas")),
                    paths(corpus, row.get("catalog")),
                    paths(corpus, row.get("valid")),
                    paths(corpus, row.get("invalid"))));
        }
        return cases;
    }

    private static List<Path> paths(Path corpus, String cell) {
        return Stream.of(cell.split(",", -1))
                .filter(path -> !path.isEmpty())
                .map(corpus::resolve)
                .toList();
    }
}
