package io.github.xsdtwin.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top-level command, whose subcommands do the work. */
@Command(
        name = "xsdtwin",
        description = "One XSD contract in, matching Java and C# out.",
        mixinStandardHelpOptions = true,
        versionProvider = VersionProvider.class,
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        commandListHeading = "%nCommands:%n",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:a finding: stale files, a breaking change, a lost value", "2:bad usage or input"},
        footerHeading = "%nExamples:%n",
        footer = {
            "  xsdtwin generate order.xsd --java-out src/java --csharp-out src/csharp",
            "  xsdtwin check @xsdtwin.args      (arguments from a file)",
            "  xsdtwin generate --help"
        })
final class XsdTwinCommand {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            GenerateCommand.class,
            CheckCommand.class,
            VerifyCommand.class,
            DiffCommand.class,
            SampleCommand.class,
            DescribeCommand.class);

    private final Terminal terminal;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors, findings and what was asked for.")
    private boolean quiet;

    private XsdTwinCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static int run(Terminal terminal, String... args) {
        FailureHandler failures = new FailureHandler(terminal);
        try {
            // Picocli would treat the name of a missing argument file as a schema.
            for (String arg : args) {
                if (arg.matches("@[^@].*") && !new File(arg.substring(1)).canRead()) {
                    return failures.unreadableArgumentFile(arg.substring(1));
                }
            }
            return parser(terminal, args.length == 0 ? "" : args[0])
                    .setParameterExceptionHandler(failures)
                    .setExecutionExceptionHandler(failures)
                    .execute(args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return failures.unexpected(e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    static CommandLine parser(Terminal terminal) {
        return parser(terminal, "");
    }

    /** Picocli takes long to inspect a command, so it gets only the one that the first argument names, if any. */
    private static CommandLine parser(Terminal terminal, String first) {
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(first))
                .toList();
        CommandLine parser = new CommandLine(new XsdTwinCommand(terminal));
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(parser::addSubcommand);
        return parser.setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.ansi()))
                .registerConverter(Path.class, XsdTwinCommand::path)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Rejects an empty path, which is most likely an unset shell variable and must not mean the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new CommandLine.TypeConversionException("the path is empty");
        }
        return Path.of(text);
    }

    Terminal terminal() {
        return terminal;
    }

    boolean isQuiet() {
        return quiet;
    }
}
