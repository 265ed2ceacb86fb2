package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdtwin.twins.ReaderProbe.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Gives random documents to both readers and to the JDK's parser. {@code -Dxsdtwin.effort=250} makes it a million, and
 * {@code -Dxsdtwin.firstSeed=N} starts elsewhere. The documents that fail are saved in {@code target/differential}.
 */
class DifferentialTest {
    private static final int CASES = Seeds.count(4000);
    private static final int FIRST_SEED = Integer.getInteger("xsdtwin.firstSeed", 0);
    private static final int BATCH = 200;
    private static final int MOST_FAILURES = 30;
    private static final Path FAILED = Checkout.HOME.resolve("src/twin-tests/target/differential");
    private static final Pattern PLACE = Pattern.compile(" \\(line \\d+, column \\d+\\)");
    private static final Pattern ATTRIBUTE_FAULT = Pattern.compile("/@.*");

    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
    private record Case(int seed, String how, byte[] document) {
        static Case of(int seed) {
            String how = seed % 16 == 0 ? "lenient depth=3" : seed % 3 == 0 ? "strict" : "lenient";
            return new Case(seed, how, RandomDocument.of(seed));
        }

        String cell() {
            return how + "," + seed + "," + Base64.getEncoder().encodeToString(document);
        }
    }

    @Test
    void bothReadersAndTheJdkAgree() throws Exception {
        CSharpTwin.INSTANCE.program();
        JdkParser jdk = new JdkParser();
        for (int done = 0; done < CASES && failures.size() < MOST_FAILURES; done += BATCH) {
            jdk.renew();
            run(
                    IntStream.range(0, BATCH)
                            .map(i -> i + FIRST_SEED + count("cases"))
                            .mapToObj(Case::of)
                            .toList(),
                    jdk);
        }
        counts.forEach((name, count) -> System.out.printf("%9d %s%n", count, name));

        assertThat(failures).withFailMessage("%s", String.join("\n", failures)).isEmpty();
        assertThat(count("accepted as by the JDK") + count("refused as by the JDK"))
                .isGreaterThan(CASES / 100 * 92);
        assertThat(count("accepted as by the JDK")).isGreaterThan(CASES / 3);
        assertThat(count("refused as by the JDK")).isGreaterThan(CASES / 4);
        assertThat(count("typed values as through the JDK")).isGreaterThan(CASES / 3);
        assertThat(count("longer than 16 KB")).isGreaterThan(CASES / 100);
    }

    /** C# reads the batch while Java does. */
    private void run(List<Case> batch, JdkParser jdk) throws IOException {
        String[] request = Stream.concat(Stream.of("readings"), batch.stream().map(Case::cell))
                .toArray(String[]::new);
        CompletableFuture<String> answer = CompletableFuture.supplyAsync(() -> CSharpTwin.INSTANCE.ask(request));
        List<Readings> java = new ArrayList<>();
        for (Case each : batch) {
            java.add(readInJava(each, jdk));
        }
        assertThat(answer.join()).as("from seed %d", batch.get(0).seed()).doesNotStartWith("CRASH");
        String[] cells = answer.join().split(",", -1);
        for (int i = 0; i < batch.size(); i++) {
            Readings csharp = Readings.decode(cells[i]);
            same(batch.get(i), "the DOM in Java and C#", java.get(i).dom(), csharp.dom());
            same(batch.get(i), "typed reading in Java and C#", java.get(i).typed(), csharp.typed());
            sameFromStreams(batch.get(i), "C#", csharp);
        }
    }

    private Readings readInJava(Case each, JdkParser jdk) throws IOException {
        add("cases");
        if (each.document().length > 16 << 10) {
            add("longer than 16 KB");
        }
        try {
            Readings java = ReaderProbe.readings(each.how(), each.seed(), each.document());
            sameFromStreams(each, "Java", java);
            compare(each, java, jdk.parse(each.document()));
            return java;
        } catch (RuntimeException | StackOverflowError e) {
            throw new AssertionError("a foreign exception on " + save(each), e);
        }
    }

    private void sameFromStreams(Case each, String language, Readings readings) throws IOException {
        if (!readings.streamed().isEmpty()) {
            String[] parts = readings.streamed().split(": ", 2);
            same(each, "an array and a stream " + parts[0] + " in " + language, readings.typed(), parts[1]);
        }
    }

    private void compare(Case each, Readings ours, JdkParser.Result jdk) throws IOException {
        boolean refused = ours.dom().startsWith("!");
        if (refused && !ours.typed().startsWith("!")) {
            if (isForgiven(each.document(), ours.dom())) {
                add("forgiven by an assembler");
            } else {
                same(each, "the DOM and typed reading", ours.dom(), ours.typed());
            }
        }
        String theirs = jdk.root() == null ? jdk.refusal() : ReaderProbe.outline(jdk.root());
        if (refused && jdk.root() == null) {
            add("refused as by the JDK");
        } else if (ours.dom().equals(theirs)) {
            add("accepted as by the JDK");
            String typed = ReaderProbe.typed(each.how(), assembler -> assembler.read(jdk.root()));
            same(each, "typed reading of bytes and of the JDK's DOM", asInDom(ours.typed()), asInDom(typed));
            add(typed.startsWith("<") ? "typed values as through the JDK" : "typed refusals as through the JDK");
        } else {
            Optional<JdkDifference> known =
                    JdkDifference.explaining(Disagreement.of(each.document(), ours.dom(), theirs));
            if (known.isPresent()) {
                add("excluded: " + known.get());
            } else {
                same(each, "our DOM and the JDK's", ours.dom(), theirs);
            }
        }
    }

    /** A DOM has no lines, and no order of attributes that decides which fault comes first. */
    private static String asInDom(String answer) {
        return ATTRIBUTE_FAULT.matcher(PLACE.matcher(answer).replaceAll("")).replaceAll("/@");
    }

    /** Whether the refusal is for something that docs/runtime.md lists under "Input is read as people save it". */
    private static boolean isForgiven(byte[] document, String refusal) {
        String start = new String(document, 0, Math.min(document.length, 600), ISO_8859_1).replace("\0", "");
        boolean isMarkedOrWide = document[0] == 0 || document[1] == 0 || (document[0] & 0xFF) >= 0xEF;
        boolean isLabel = refusal.startsWith("!Syntax /: the input is not valid")
                || refusal.contains("a known encoding")
                || refusal.contains("names the encoding");
        return refusal.contains("expected nothing after the root element, found U+0000")
                || (refusal.contains("only at the very start") && start.matches("(?s)[^<]+<\\?xml\\s.*"))
                || (isLabel
                        && refusal.endsWith("(line 1, column 1)")
                        && (isMarkedOrWide || start.matches("(?is)[^>]*encoding\\s*=\\s*.utf.*")));
    }

    private void same(Case each, String what, String first, String second) throws IOException {
        if (!first.equals(second)) {
            int at = Arrays.mismatch(first.toCharArray(), second.toCharArray());
            failures.add("%s (%s): %s differ%n    %s%n    %s"
                    .formatted(save(each).getFileName(), each.how(), what, around(first, at), around(second, at)));
        }
    }

    private static String around(String answer, int at) {
        return Table.escape(answer.substring(Math.max(0, at - 60), Math.min(answer.length(), at + 180)));
    }

    private static Path save(Case each) throws IOException {
        return Files.write(Files.createDirectories(FAILED).resolve(each.seed() + ".xml"), each.document());
    }

    private void add(String name) {
        counts.merge(name, 1, Integer::sum);
    }

    private int count(String name) {
        return counts.getOrDefault(name, 0);
    }
}
