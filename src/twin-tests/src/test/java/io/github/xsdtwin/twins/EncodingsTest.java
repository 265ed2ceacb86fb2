package io.github.xsdtwin.twins;

import static io.github.xsdtwin.twins.EncodingProbe.HEX;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.runtime.internal.encoding.TextEncoding;
import io.github.xsdtwin.toolchain.Assembly;
import io.github.xsdtwin.toolchain.CSharpUnit;
import io.github.xsdtwin.toolchain.DotNet;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every request goes to Java and to each of .NET and Mono that is installed, and all must give the same answer. */
class EncodingsTest {
    private static final Map<String, Assembly> PROBES = new LinkedHashMap<>();

    @BeforeAll
    static void compileProbes() throws IOException {
        List<GeneratedFile> sources = Checkout.sources("runtime/dotnet/XsdTwin/Internal/Encoding");
        sources.addAll(Checkout.sources("runtime/dotnet/XsdTwin/Internal/BulkStream.cs"));
        sources.addAll(Checkout.sources("src/twin-tests/src/test/resources/twins/encodings"));
        for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
            DotNet.find(folder)
                    .ifPresent(dotNet -> PROBES.computeIfAbsent(
                            dotNet.description(),
                            platform -> dotNet.compile(
                                    CSharpUnit.program("EncodingProbe" + PROBES.size(), sources), Checkout.SCRATCH)));
        }
        assumeTrue(!PROBES.isEmpty() || "true".equals(System.getenv("CI")), "no .NET toolchain is on the PATH");
        assertThat(PROBES).isNotEmpty();
    }

    @Test
    void knownBytesGiveTheirCharacters() throws IOException {
        Map<String, String> expected = new LinkedHashMap<>();
        for (List<String> row : Table.rows("encodings/known.tsv")) {
            String utf8 = Arrays.stream(row.get(2).split(" ", -1))
                    .map(point -> point.equals("!") ? "FF" : utf8(Character.toString(Integer.parseInt(point, 16))))
                    .collect(Collectors.joining());
            expected.put(request("decode", row.get(0), row.get(1)), utf8);
            expected.put(request("trickle", row.get(0), row.get(1)), utf8);
        }
        assertAnswers(expected);
    }

    @Test
    void everyByteIsReadAlike() throws IOException {
        List<String> requests = new ArrayList<>();
        for (String label : labels()) {
            if (TextEncoding.named(label).name().equals(label)) {
                addEveryNextByte(requests, label, "");
            }
        }
        assertThat(agreedAnswers(requests)).hasSizeGreaterThan(120 * 256).contains("FF", utf8("\u20ac"));
    }

    @Test
    void everyLongerSequenceIsReadAlike() throws IOException {
        List<String> requests = new ArrayList<>();
        for (String label : List.of("Shift_JIS", "EUC-JP", "GB18030", "Big5", "Big5-HKSCS", "EUC-KR")) {
            addEveryPair(requests, label, "", 0x80, 0xFF);
        }
        addEveryPair(requests, "EUC-JP", "8F", 0xA0, 0xFF);
        addEveryPair(requests, "GB18030", "8130", 0x80, 0x82);
        for (String designation : List.of("1B2442", "1B242844")) {
            addEveryPair(requests, "ISO-2022-JP", designation, 0x20, 0x7F);
        }
        for (String label : List.of("ISO-2022-KR", "ISO-2022-CN")) {
            addEveryPair(requests, label, "0E", 0x20, 0x7F);
        }
        for (String escape : List.of("1B", "1B24", "1B26", "1B28", "1B2428", "1B2429")) {
            IntStream.range(0, 256)
                    .forEach(last -> requests.add(request("decode", "ISO-2022-JP", escape + hex(last) + "305C0E305C")));
        }
        assertThat(agreedAnswers(requests).stream().distinct()).hasSizeGreaterThan(40_000);
    }

    @Test
    void everyFourByteCodeOfGb18030IsReadAlike() throws IOException {
        String codes = IntStream.range(0, 39_420)
                .mapToObj(n -> hex(0x81 + n / 12_600)
                        + hex(0x30 + n / 1260 % 10)
                        + hex(0x81 + n / 10 % 126)
                        + hex(0x30 + n % 10))
                .collect(Collectors.joining());
        String answer =
                agreedAnswers(List.of(request("decode", "GB18030", codes))).get(0);
        assertThat(new String(HEX.parseHex(answer), UTF_8).length()).isEqualTo(39_420);
        assertThat(answer.endsWith(utf8("\uffff"))).isTrue();
    }

    @Test
    void charactersCrossTheBordersOfBlocks() throws IOException {
        Map<String, String> expected = new LinkedHashMap<>();
        String text = "a\u00e9\u4e2d\ud83d\ude00".repeat(3000) + "\u4e2d".repeat(3000) + "\ud83d\ude00".repeat(3000);
        for (String way : List.of("decode", "trickle")) {
            for (String label : List.of("text", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE", "GB18030")) {
                byte[] bytes = text.getBytes(Charset.forName(label.equals("text") ? "UTF-16BE" : label));
                expected.put(request(way, label, HEX.formatHex(bytes)), utf8(text));
            }
            expected.put(request(way, "cp1252", "80".repeat(3071) + "8141"), utf8("\u20ac".repeat(3071)) + "FF");
        }
        assertAnswers(expected);
    }

    @Test
    void outputDoesNotWaitForMoreInput() throws IOException {
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("the source was read again");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        };
        InputStream source = new SequenceInputStream(new ByteArrayInputStream(HEX.parseHex("4182A082")), stalled);
        assertThat(TextEncoding.named("Shift_JIS").toUtf8(source).read(new byte[100]))
                .isEqualTo(4);
    }

    @Test
    void labelsNameTheirEncodings() throws IOException {
        Map<String, String> expected = new LinkedHashMap<>();
        Map.of(
                        "UTF-8 ASCII", "utf-8 utf8 csUTF8 utf-8-sig utf8mb4",
                        "UTF-16LE UTF16", "unicode UTF_16LE UnicodeLittle",
                        "UTF-32BE UTF32", "utf-32 ISO-10646-UCS-4",
                        "ISO-8859-1 ASCII", "ISO8859_1 8859_1 Latin1 ISO_8859-1:1987 IBM819",
                        "windows-1252 ASCII", "Cp1252 WINDOWS-1252 x-cp1252 cswindows1252",
                        "IBM037 EBCDIC", "cp037 IBM-37 ebcdic-cp-us",
                        "EUC-KR ASCII", "ks_c_5601-1987 cp949 x-windows-949",
                        "unknown", "klingon UTF-7 cp 0 x- windows-1259 \u212aOI8-R")
                .forEach((answer, labels) -> Arrays.stream(labels.split(" ", -1))
                        .forEach(label -> expected.put(request("name", label), answer)));
        assertAnswers(expected);
        assertThat(agreedAnswers(
                        labels().stream().map(label -> request("name", label)).toList()))
                .doesNotContain("unknown");
    }

    @Test
    void theCharsetsOfTheJdkAreKnownByAllTheirNames() {
        List<String> unknown = new ArrayList<>();
        for (Charset charset : Charset.availableCharsets().values()) {
            if (TextEncoding.named(charset.name()) == null) {
                unknown.add(charset.name());
            } else {
                assertThat(charset.aliases()).allMatch(alias -> TextEncoding.named(alias) != null);
            }
        }
        assertThat(unknown).isSubsetOf("""
                CESU-8 JIS_X0212-1990 x-EUC-TW x-IBM1364 x-IBM1381 x-IBM300 x-IBM834 x-IBM930 x-IBM933 x-IBM935 x-IBM937
                x-IBM939 x-IBM942 x-IBM942C x-IBM948 x-IBM964 x-ISCII91 x-ISO-2022-CN-CNS x-JIS0208 x-JISAutoDetect
                x-Johab x-MacDingbat x-MacSymbol x-MS932_0213 x-SJIS_0213""".split("\\s", -1));
    }

    /** The names and labels in the tables of both runtimes, so that one that is in only one of them is noticed. */
    private static List<String> labels() throws IOException {
        List<String> labels = new ArrayList<>();
        for (String file : List.of(
                "java/src/main/java/io/github/xsdtwin/runtime/internal/encoding/EncodingLabels.java",
                "dotnet/XsdTwin/Internal/Encoding/EncodingLabels.cs")) {
            String source = Files.readString(Checkout.HOME.resolve("runtime/" + file));
            for (String row : source.replaceFirst("(?s).*?\"\\s+(UTF-8 [^\"]*);\\s*\".*", "$1")
                    .split(";", -1)) {
                List<String> words = List.of(row.strip().split("\\s+", -1));
                labels.add(words.get(0));
                labels.addAll(words.subList(2, words.size()));
            }
        }
        return labels.stream().distinct().toList();
    }

    private static void addEveryPair(List<String> requests, String label, String prefix, int firstLead, int lastLead) {
        for (int lead = firstLead; lead <= lastLead; lead++) {
            addEveryNextByte(requests, label, prefix + hex(lead));
        }
    }

    private static void addEveryNextByte(List<String> requests, String label, String prefix) {
        for (int next = 0; next < 256; next++) {
            requests.add(request("decode", label, prefix + hex(next)));
        }
    }

    private static void assertAnswers(Map<String, String> expected) throws IOException {
        List<String> requests = List.copyOf(expected.keySet());
        assertThat(differences(requests, List.copyOf(expected.values()), agreedAnswers(requests)))
                .isEmpty();
    }

    private static List<String> agreedAnswers(List<String> requests) throws IOException {
        List<String> answers = requests.stream().map(EncodingProbe::answer).toList();
        Path in = Files.write(Checkout.SCRATCH.resolve("encoding-requests.txt"), requests);
        Path out = Checkout.SCRATCH.resolve("encoding-answers.txt");
        for (Map.Entry<String, Assembly> probe : PROBES.entrySet()) {
            assertThat(probe.getValue().run(in.toString(), out.toString()).outputOrThrow())
                    .isEmpty();
            assertThat(differences(requests, answers, Files.readAllLines(out)))
                    .as(probe.getKey())
                    .isEmpty();
        }
        return answers;
    }

    private static List<String> differences(List<String> requests, List<String> expected, List<String> actual) {
        return IntStream.range(0, requests.size())
                .filter(i -> !expected.get(i).equals(actual.get(i)))
                .limit(30)
                .mapToObj(
                        i -> "%.80s gives %.80s, not %.80s".formatted(requests.get(i), actual.get(i), expected.get(i)))
                .toList();
    }

    private static String request(String... words) {
        return String.join("\t", words);
    }

    private static String hex(int oneByte) {
        return HEX.toHexDigits((byte) oneByte);
    }

    private static String utf8(String text) {
        return HEX.formatHex(text.getBytes(UTF_8));
    }
}
