package io.github.xsdtwin.verify;

import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.verify.RoundTripResult.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Passes a document from leg to leg, and compares each copy with the original. C# is also given the original, since
 * what Java wrote shows nothing of the encoding, the DOCTYPE or the spellings that it must be able to read.
 *
 * @param legs Java, C# and Java, or Java alone
 */
record RoundTrip(TypedDocuments documents, List<Leg> legs, Diagnostics diagnostics) {
    private static final int ALL_LEGS = 3;
    private static final int CSHARP_LEG = 1;

    /** Runs the round trip, and passes the last copy that was made, if any, to the consumer. */
    RoundTripResult run(Document document, Consumer<byte[]> copies) {
        try {
            byte[] bytes = Files.readAllBytes(document.file());
            return run(document, bytes, documents.read(bytes), copies);
        } catch (IOException e) {
            diagnostics.error(
                    Location.of(document.name()),
                    "unreadable-file",
                    "cannot read the file: " + e,
                    "check its permissions");
            return result(document, List.of(), "the file cannot be read");
        } catch (InvalidDocumentException e) {
            diagnostics.error(
                    e.in(document.name()),
                    "invalid-document",
                    "the document is not valid: " + e.getMessage(),
                    "correct it or leave it out, as only valid documents can be verified");
            return result(document, List.of(), "the document is not valid");
        }
    }

    /** What a leg made of its input. The bytes are its copy, or the last good one if it failed. */
    @SuppressWarnings("ArrayRecordComponent") // Outcomes are never compared.
    private record Outcome(Status status, byte[] bytes, String detail) {}

    private RoundTripResult run(Document document, byte[] bytes, Original original, Consumer<byte[]> copies) {
        List<Status> statuses = new ArrayList<>();
        Outcome last = new Outcome(Status.KEPT, bytes, "");
        for (int i = 0; i < legs.size() && last.status() == Status.KEPT; i++) {
            last = pass(legs.get(i), last.bytes(), last.bytes(), original);
            if (i == CSHARP_LEG && last.status() == Status.KEPT) {
                Outcome direct = pass(legs.get(i), bytes, last.bytes(), original);
                if (direct.status() != Status.KEPT) {
                    last = new Outcome(direct.status(), direct.bytes(), direct.detail() + " (reading the original)");
                }
            }
            statuses.add(last.status());
        }
        if (statuses.get(0) != Status.FAILED) {
            copies.accept(last.bytes());
        }
        return result(document, statuses, last.detail());
    }

    /** {@code good} is the last copy that kept every value, so an equal one need not be compared. */
    private static Outcome pass(Leg leg, byte[] input, byte[] good, Original original) {
        try {
            byte[] copy = leg.copy(input);
            Optional<Difference> difference =
                    Arrays.equals(copy, good) ? Optional.empty() : original.firstDifference(copy);
            return difference
                    .map(found -> new Outcome(Status.LOST, copy, found.toString()))
                    .orElseGet(() -> new Outcome(Status.KEPT, copy, ""));
        } catch (LegException e) {
            return new Outcome(Status.FAILED, good, String.valueOf(e.getMessage()));
        }
    }

    private static RoundTripResult result(Document document, List<Status> run, String detail) {
        List<Status> all = new ArrayList<>(run);
        all.addAll(Collections.nCopies(ALL_LEGS - run.size(), Status.NOT_RUN));
        return new RoundTripResult(document, List.copyOf(all), detail);
    }
}
