package io.github.xsdtwin.twins;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Input as people really save it, and input that must not reach beyond itself. */
class InputTest {
    private static final String NAME = "Caf\u00e9 \u20ac\u201c";

    private static String declared(String encoding, String name) {
        return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>\r\n" + Depot.named(name);
    }

    private static String saved(String text, String encoding) {
        return new String(text.getBytes(Charset.forName(encoding)), ISO_8859_1);
    }

    @BothTwins
    void everyEncodingGivesTheSameText(Twin twin) {
        for (String name : List.of(NAME, NAME.repeat(900))) {
            for (String document : List.of(
                    saved(Depot.named(name), "UTF-8"),
                    saved("\ufeff" + declared("UTF-8", name), "UTF-8"),
                    saved("\ufeff" + declared("windows-1252", name), "UTF-8"),
                    saved(declared("utf-16", name), "UTF-8"),
                    saved("\r\n\n  " + declared("utf-8", name) + "\0".repeat(5000), "UTF-8"),
                    saved("\ufeff" + declared("UTF-16", name), "UTF-16LE"),
                    saved("\ufeff" + declared("UTF-16", name) + "\0\0", "UTF-16BE"),
                    saved(declared("UTF-16", name), "UTF-16LE"),
                    saved(Depot.named(name), "UTF-16BE"),
                    saved("\ufeff" + declared("UTF-32", name), "UTF-32LE"),
                    saved("\ufeff" + declared("UTF-32", name), "UTF-32BE"),
                    saved(declared("Windows-1252", name).replaceFirst("\"1.0\" ", "'1.0'\n"), "windows-1252"))) {
                for (String way : List.of("bytes", "stream", "file")) {
                    assertThat(twin.ask("read", way, document))
                            .as("%s %s", way, Table.escape(document.substring(0, 60)))
                            .contains("<Name>" + name + "</Name>");
                }
            }
        }
        assertThat(twin.ask("read", "bytes", declared("ISO-8859-1", "\u00e9\u0080")))
                .contains(">\u00e9\u0080<");
    }

    @BothTwins
    void codePagesAreReadWithNothingRegistered(Twin twin) {
        Map<String, String> names = Map.of(
                "windows-1250", "P\u0159\u00edli\u0161",
                "windows-1251", "\u041f\u0440\u0438\u0432\u0435\u0442",
                "ISO-8859-15", "5 \u20ac",
                "GBK", "\u4e2d\u6587",
                "ISO-2022-JP", "\u65e5\u672c",
                "IBM037", "abc [\u00a2]",
                "IBM01141", "Gr\u00fc\u00dfe [\u20ac]");
        for (String way : List.of("bytes", "stream")) {
            names.forEach((encoding, name) -> assertThat(
                            twin.ask("read", way, saved(declared(encoding, name), encoding)))
                    .contains("<Name>" + name + "</Name>"));
            assertThat(twin.ask("read", way, saved(declared("IBM1026", "\u011f").replace('"', '\''), "IBM1026")))
                    .contains("<Name>\u011f</Name>");
        }
    }

    @BothTwins
    void shiftJisHasTheCharactersOfWindows(Twin twin) {
        assertThat(twin.ask("read", "bytes", declared("Shift_JIS", "10\u0081`20 \u0081|5 \u0087@")))
                .contains("<Name>10\uff5e20 \uff0d5 \u2460</Name>");
        assertThat(twin.ask("read", "bytes", declared("sjis", "\n\u0087@\u0081")))
                .contains("not valid Shift_JIS", "line 3, column 2");
    }

    @Test
    void anAssemblerStillReadsAnEncodingThatOnlyThePlatformHas() {
        for (String encoding : List.of("x-EUC-TW", "Big5-HKSCS")) {
            String name = encoding.startsWith("Big5") ? "\u4e00\u43f0" : "\u4e00\u4e42";
            assertThat(JavaTwin.INSTANCE.ask("read", "bytes", saved(declared(encoding, name), encoding)))
                    .contains("<Name>" + name + "</Name>");
        }
        assertThat(JavaTwin.INSTANCE.ask("read", "bytes", declared("x-EUC-TW", "\u00ff\u00ff")))
                .contains("the input is not valid x-EUC-TW");
    }

    @BothTwins
    void onlyAnAssemblerForgivesAMislabelledKindOfUnicode(Twin twin) {
        for (String document : List.of(
                saved(Depot.named("a"), "UTF-16LE"),
                saved("\ufeff" + Depot.named("a"), "UTF-32BE"),
                saved("\ufeff" + declared("UTF-16BE", "a"), "UTF-16LE"))) {
            assertThat(twin.ask("read", "bytes", document)).contains("<Name>a</Name>");
            assertThat(twin.ask("parse", Base64.getEncoder().encodeToString(document.getBytes(ISO_8859_1))))
                    .startsWith("!Syntax /: ");
        }
        assertThat(twin.ask("read", "bytes", declared("UTF-7", "+AOk-"))).contains("expected a known encoding");
    }

    @BothTwins
    void aStringIsTextWhateverItDeclares(Twin twin) {
        for (String document : List.of(
                declared("utf-16", NAME),
                declared("ISO-8859-1", NAME),
                "\ufeff" + declared("utf-8", NAME),
                "\n\n" + declared("utf-8", NAME) + "\0\0\0")) {
            assertThat(twin.ask("read", "string", document)).contains("<Name>" + NAME + "</Name>");
        }
        assertThat(twin.ask("read", "string", Depot.named("a\r\nb\rc"))).contains(">a\nb\nc<");
    }

    @BothTwins
    void bytesThatBelieTheirEncodingAreRefused(Twin twin) {
        for (String way : List.of("bytes", "stream")) {
            assertThat(twin.ask("read", way, declared("UTF-8", "Caf\u00e9 noir")))
                    .startsWith("!Syntax")
                    .contains("the input is not valid UTF-8; declare the encoding that it was saved in");
            assertThat(twin.ask("read", way, declared("windows-1252", "\u0081")))
                    .contains("not valid windows-1252");
            assertThat(twin.ask("read", way, declared("US-ASCII", "\u00e9"))).contains("not valid US-ASCII");
            assertThat(twin.ask("read", way, declared("klingon", "a")))
                    .startsWith("!Syntax /: expected a known encoding, found \"klingon\"");
            assertThat(twin.ask("read", way, Depot.named("a".repeat(3000)) + "\0\0x"))
                    .startsWith("!Syntax");
        }
        assertThat(twin.ask("read", "string", Depot.named("\ud83d"))).contains("not valid Unicode text");
    }

    @BothTwins
    void nothingExternalIsOpened(Twin twin) throws IOException {
        Path secret = Files.writeString(Checkout.SCRATCH.resolve("secret.txt"), "hidden");
        Path dtd = Files.writeString(
                Checkout.SCRATCH.resolve("depot.dtd"), "<!ENTITY e 'hidden'><!ATTLIST Depot motto CDATA 'hidden'>");
        for (String doctype : List.of(
                "<!DOCTYPE Depot [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>",
                "<!DOCTYPE Depot [<!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]>",
                "<!DOCTYPE Depot SYSTEM '" + dtd.toUri() + "'>")) {
            for (String how : List.of("string", "bytes validating", "stream lenient", "dom")) {
                assertThat(twin.ask("read", how, doctype + Depot.named("plain")))
                        .contains("<Name>plain</Name>")
                        .doesNotContain("hidden");
                assertThat(twin.ask("read", how, doctype + Depot.named("&e;")))
                        .startsWith(
                                "!Syntax /Depot/Name: expected an entity of the internal subset, found \"e\"; nothing");
                assertThat(twin.ask("read", how, doctype + Depot.named("a").replace("<Depot ", "<Depot motto='&e;' ")))
                        .startsWith("!Syntax /: expected an entity of the internal subset, found \"e\"");
            }
        }
    }
}
