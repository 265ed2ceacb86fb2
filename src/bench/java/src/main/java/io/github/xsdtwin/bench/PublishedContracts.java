package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a contract of the schemas and documents on the command line. */
final class PublishedContracts {
    /** An element's text of 1,024 characters or more that is all base64, and starts with a line that is no prose. */
    private static final Pattern ATTACHMENT = Pattern.compile(">(?=\\s*+[A-Za-z0-9+/]{60})[A-Za-z0-9+/=\\s]{1024,}+</");

    private PublishedContracts() {}

    static Contract of(
            Checkout checkout, String schemaList, String documentList, List<Contract> others, Options options)
            throws IOException {
        List<Path> schemas = paths(schemaList);
        String stem = String.valueOf(schemas.get(0).getFileName()).replaceFirst("\\.xsd$", "");
        boolean taken = stem.equals(Growth.NAME)
                || others.stream().anyMatch(other -> other.name().equals(stem));
        String name = taken ? stem + "-" + others.size() : stem;
        Contract contract = Contract.open(checkout, name, schemas);
        if (options.wants(name)) {
            List<Path> documents = new ArrayList<>();
            for (Path start : paths(documentList)) {
                for (Path file : Folders.filesIn(start, "")) {
                    documents.add(contract.save(documents.size() + "-" + file.getFileName(), withoutAttachments(file)));
                }
            }
            contract.workloads().add(new Workload(name, documents));
        }
        return contract;
    }

    /** An attachment would measure the platform's base64 routines and little else. Every other byte stays. */
    private static byte[] withoutAttachments(Path file) throws IOException {
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        return ATTACHMENT.matcher(bytes).replaceAll("></").getBytes(StandardCharsets.ISO_8859_1);
    }

    private static List<Path> paths(String list) {
        return Stream.of(list.split(",", -1)).map(Path::of).toList();
    }
}
