package io.github.xsdtwin.conformance;

import io.github.xsdtwin.verify.CSharpHost;
import io.github.xsdtwin.verify.CSharpHost.Mode;
import io.github.xsdtwin.verify.Difference;
import io.github.xsdtwin.verify.InvalidDocumentException;
import io.github.xsdtwin.verify.Leg;
import io.github.xsdtwin.verify.LegException;
import io.github.xsdtwin.verify.Original;
import io.github.xsdtwin.verify.TypedDocuments;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the checks of one built case. */
final class CaseRun {
    private final Case subject;
    private final Batch batch;
    private final CSharpHost host;
    private final Path out;
    private @Nullable TypedDocuments documents;

    CaseRun(Case subject, Batch batch, CSharpHost host, Path out) {
        this.subject = subject;
        this.batch = batch;
        this.host = host;
        this.out = out;
    }

    List<Outcome> run(Set<Check> checks) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        outcomes.add(outcome(Check.BUILD, "", batch.failure(subject)));
        for (Path file : subject.valid()) {
            Document document = new Document(file);
            for (Check check : checks) {
                if (check != Check.BUILD && !check.isOfInvalidDocuments()) {
                    outcomes.add(document.outcome(check));
                }
            }
        }
        for (Path file : subject.invalid()) {
            Document document = new Document(file);
            for (Check check : checks) {
                if (check.isOfInvalidDocuments()) {
                    outcomes.add(document.outcome(check));
                }
            }
        }
        return outcomes;
    }

    private Outcome outcome(Check check, String document, Optional<String> failure) {
        return new Outcome(new Outcome.Subject(check, subject.id(), document), failure.orElse(null));
    }

    private Leg csharp(Mode mode) throws LegException {
        return batch.csharp(subject, host, mode);
    }

    /** One document, with the copies that more than one check looks at. */
    private final class Document {
        private final Path file;
        private final String name;
        private final Map<Check, byte[]> copies = new EnumMap<>(Check.class);
        private byte[] bytes = {};
        private @Nullable Original original;

        Document(Path file) {
            this.file = file;
            this.name = String.valueOf(file.getFileName());
        }

        Outcome outcome(Check check) throws IOException {
            Optional<String> failure;
            try {
                if (check.isLane()) {
                    Files.deleteIfExists(target(check));
                }
                if (bytes.length == 0 && Files.isRegularFile(file)) {
                    bytes = Files.readAllBytes(file);
                }
                failure = Files.isRegularFile(file) ? failure(check) : Optional.of("there is no file " + file);
            } catch (LegException e) {
                failure = Optional.of(e.getMessage());
            } catch (InvalidDocumentException e) {
                failure = Optional.of("the original is not valid: " + e.getMessage());
            }
            return CaseRun.this.outcome(check, name, failure);
        }

        private Optional<String> failure(Check check) throws LegException, InvalidDocumentException, IOException {
            return switch (check) {
                case JAVA, CSHARP, RELAY, STOCK, JACKSON -> loss(check);
                case BUILD -> batch.failure(subject);
                case SERIALIZER -> noSerializer();
                case IDENTICAL -> mismatch(copy(Check.JAVA), copy(Check.CSHARP));
                case JAVA_ACCEPTS -> refusal(batch.java(subject).validating());
                case CSHARP_ACCEPTS -> refusal(csharp(Mode.VALIDATING));
                case JAVA_REFUSES -> acceptance(batch.java(subject).validating());
                case CSHARP_REFUSES -> acceptance(csharp(Mode.VALIDATING));
            };
        }

        private Optional<String> loss(Check lane) throws LegException, InvalidDocumentException, IOException {
            byte[] copy = copy(lane);
            Files.createDirectories(target(lane).getParent());
            Files.write(target(lane), copy);
            if (documents == null) {
                documents = new TypedDocuments(batch.schemas(subject));
            }
            if (original == null) {
                original = documents.read(bytes);
            }
            Optional<Difference> difference = switch (lane) {
                case STOCK -> original.firstDifferenceButBlanks(copy);
                case JACKSON -> original.firstDifferenceButPrefixes(copy);
                default -> original.firstDifference(copy);
            };
            return difference.map(Difference::toString);
        }

        private byte[] copy(Check lane) throws LegException {
            byte[] copy = copies.get(lane);
            if (copy == null) {
                copy = switch (lane) {
                    case JAVA -> batch.java(subject).copy(bytes);
                    case CSHARP -> csharp(Mode.STRICT).copy(bytes);
                    case RELAY -> batch.java(subject).copy(csharp(Mode.STRICT).copy(copy(Check.JAVA)));
                    case STOCK -> csharp(Mode.STOCK).copy(bytes);
                    case JACKSON -> new JacksonLeg(batch.java(subject)).copy(bytes);
                    default -> throw new IllegalArgumentException(lane + " is no lane");
                };
                copies.put(lane, copy);
            }
            return copy;
        }

        private Optional<String> noSerializer() throws LegException {
            Leg stock = csharp(Mode.STOCK);
            try {
                if (!copies.containsKey(Check.STOCK)) {
                    stock.copy(bytes);
                }
                return Optional.empty();
            } catch (LegException e) {
                return e.kind() == LegException.Kind.NO_SERIALIZER ? Optional.of(e.getMessage()) : Optional.empty();
            }
        }

        private Optional<String> refusal(Leg validating) throws LegException {
            validating.copy(bytes);
            return Optional.empty();
        }

        private Optional<String> acceptance(Leg validating) {
            try {
                validating.copy(bytes);
                return Optional.of("the document was accepted");
            } catch (LegException e) {
                return e.kind() == LegException.Kind.REFUSED ? Optional.empty() : Optional.of(e.getMessage());
            }
        }

        private Path target(Check lane) {
            return out.resolve(lane.toString()).resolve(subject.id()).resolve(name);
        }
    }

    private static Optional<String> mismatch(byte[] java, byte[] csharp) {
        int at = Arrays.mismatch(java, csharp);
        return at < 0
                ? Optional.empty()
                : Optional.of("at byte " + at + " Java has " + around(java, at) + " and C# " + around(csharp, at));
    }

    private static String around(byte[] bytes, int at) {
        int from = Math.max(0, at - 30);
        return '"' + new String(bytes, from, Math.min(bytes.length - from, 80), StandardCharsets.UTF_8) + '"';
    }
}
