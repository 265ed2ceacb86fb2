package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A C# compiler with the options of a release build, and the host that runs its output. */
record CSharpTools(String host, String version, List<String> compiler, List<String> options) {
    private static final Path HERE = Path.of(".");

    static CSharpTools mono() throws IOException, InterruptedException {
        String version = Commands.run(HERE, List.of("mono", "--version=number")).strip();
        return new CSharpTools("mono", version, List.of("mcs"), List.of("-r:System.Numerics", "-r:System.Xml.Linq"));
    }

    /** The newest SDK's compiler itself, which starts several times faster than a build. */
    static CSharpTools dotnet() throws IOException, InterruptedException {
        Matcher line = Pattern.compile("(?m)^((\\d+)\\S*) \\[(.*)]\\s*\\z")
                .matcher(Commands.run(HERE, List.of("dotnet", "--list-sdks")));
        if (!line.find()) {
            throw new IOException("there is no .NET SDK; use src/bin/with-dotnet");
        }
        int major = Integer.parseInt(line.group(2));
        Path sdks = Path.of(line.group(3));
        List<String> options = new ArrayList<>(List.of("-nologo", "-define:NET;NETCOREAPP"));
        IntStream.rangeClosed(5, major).forEach(each -> options.add("-define:NET" + each + "_0_OR_GREATER"));
        for (Path file : Folders.filesIn(sdks.resolveSibling("packs/Microsoft.NETCore.App.Ref"), ".dll")) {
            if (Objects.requireNonNull(file.getParent()).endsWith("net" + major + ".0")) {
                options.add("-r:\"" + file + "\"");
            }
        }
        Path csc = sdks.resolve(line.group(1)).resolve("Roslyn/bincore/csc.dll");
        return new CSharpTools("dotnet", major + ".0", List.of("dotnet", csc.toString()), options);
    }

    /** Compiles a library, or a program if the output ends in .exe. */
    void compile(Path output, List<Path> sources, Path... references) throws IOException, InterruptedException {
        boolean isProgram = output.toString().endsWith(".exe");
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-optimize+", "-warn:0", isProgram ? "-target:exe" : "-target:library"));
        arguments.add("-out:\"" + output + "\"");
        for (Path reference : references) {
            arguments.add("-r:\"" + reference + "\"");
        }
        sources.forEach(source -> arguments.add("\"" + source + "\""));
        Path folder = Files.createDirectories(Objects.requireNonNull(output.getParent()));
        List<String> command = new ArrayList<>(compiler);
        command.add("@" + Files.write(folder.resolve("arguments.rsp"), arguments));
        Files.deleteIfExists(output);
        Commands.run(folder, command);
        if (isProgram && host.equals("dotnet")) {
            Files.writeString(
                    Path.of(output.toString().replaceFirst("exe$", "runtimeconfig.json")),
                    "{\"runtimeOptions\": {\"framework\": {\"name\": \"Microsoft.NETCore.App\", \"version\": \""
                            + version + ".0\"}}}");
        }
    }
}
