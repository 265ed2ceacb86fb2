package io.github.xsdtwin.conformance;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The failures that are accepted, each with its reason.
 *
 * @param messages a part of the message that each failure must have, so that an entry covers no other fault
 */
record KnownFailures(Map<Outcome.Subject, String> messages) {
    static final KnownFailures NONE = new KnownFailures(Map.of());

    static KnownFailures read(Path file) {
        Map<Outcome.Subject, String> messages = new HashMap<>();
        for (Table.Row row : Table.read(file, "case", "document", "checks", "message", "reason")) {
            if (row.get("message").isBlank() || row.get("reason").isBlank()) {
                throw row.error("the entry has no message or no reason", "say how it fails, and why that is accepted");
            }
            for (String name : row.get("checks").split(",", -1)) {
                Check check = Stream.of(Check.values())
                        .filter(candidate -> candidate.toString().equals(name))
                        .findFirst()
                        .orElseThrow(() -> row.error(
                                "there is no check \"" + name + "\"", "use the names that the summary prints"));
                messages.put(new Outcome.Subject(check, row.get("case"), row.get("document")), row.get("message"));
            }
        }
        return new KnownFailures(messages);
    }

    boolean covers(Outcome outcome) {
        String message = messages.get(outcome.subject());
        String failure = outcome.failure();
        return message != null && failure != null && failure.contains(message);
    }

    boolean isStale(Outcome outcome) {
        return outcome.passed() && messages.containsKey(outcome.subject());
    }
}
