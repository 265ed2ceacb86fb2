package io.github.xsdtwin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
    static Set<String> commands() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return XsdTwinCommand.parser(new Terminal(nowhere, nowhere, false))
                .getSubcommands()
                .keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithExamples(String command) {
        Run run = Run.of(command, "--help");

        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains("Examples:", "  xsdtwin " + command + " ", "--quiet")
                .doesNotContain("\u001b");
    }

    @Test
    void noArgumentsShowTheCommands() {
        Run run = Run.of();

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(commands());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            generat a.xsd                    | unknown command 'generat'; did you mean generate?
            generate a.xsd --jva-out=x       | unknown option '--jva-out'; did you mean --java-out?
            generate a.xsd --csharp-ns x     | did you mean --csharp-
            generate a.xsd --zzzzzz          | see xsdtwin generate --help
            generate a.xsd --java-out        | Missing required parameter
            generate a.xsd                   | no output folder is given
            generate --java-out x            | no schema is given
            generate @nowhere.args           | the argument file nowhere.args
            generate a.xsd --java-out=       | the path is empty
            generate a.xsd --java-out x --java-package a --java-package b | the Java package is given twice
            """)
    void badUsageIsOneLineThatSaysWhatToDo(String arguments, String message) {
        Run run = Run.of((Object[]) arguments.split(" ", -1));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).startsWith("xsdtwin: error: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }
}
