package io.github.xsdtwin.bench;

import static io.github.xsdtwin.targets.Targets.CSHARP;

import io.github.xsdtwin.config.Settings;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.generate.Generator;
import io.github.xsdtwin.output.GeneratedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles the runtime, the worker, and two assemblies for each contract: xsdtwin's classes and xsd's. */
final class CSharpBuilder implements Builder {
    private final Checkout checkout;
    private final CSharpTools tools;
    private final Path runtime;
    private final Path worker;

    CSharpBuilder(Checkout checkout, CSharpTools tools) throws IOException, InterruptedException {
        this.checkout = checkout;
        this.tools = tools;
        runtime = checkout.work().resolve(tools.host()).resolve("XsdTwin.dll");
        worker = runtime.resolveSibling("Worker.exe");
        List<Path> runtimeSources = checkout.csharpSources("runtime/dotnet/XsdTwin");
        if (Checkout.isStale(runtime, runtimeSources)) {
            tools.compile(runtime, runtimeSources);
        }
        List<Path> workerSources = checkout.csharpSources("src/bench/dotnet");
        if (Checkout.isStale(worker, workerSources)) {
            tools.compile(worker, workerSources, runtime);
        }
    }

    @Override
    public String title() {
        return "C# on " + tools.host() + " " + tools.version();
    }

    @Override
    public void buildTwin(Contract contract) throws IOException, InterruptedException {
        Path assembly = assembly(contract, "Twin");
        if (Checkout.isStale(assembly, contract.schemaFiles(), checkout.generatorStamp())) {
            Settings settings =
                    contract.settings().packages(CSHARP, List.of("Twin")).withoutRuntime(CSHARP);
            Path folder = Folders.emptied(contract.folder().resolve("csharp"));
            List<Path> sources = new ArrayList<>();
            for (GeneratedFile file :
                    Generator.load(settings, new Diagnostics()).emit(CSHARP)) {
                if (file.path().endsWith(".cs")) {
                    sources.add(Files.writeString(folder.resolve(file.path().replace('/', '.')), file.text()));
                }
            }
            tools.compile(assembly, sources, runtime);
        }
    }

    @Override
    public boolean buildPeer(Contract contract) throws IOException, InterruptedException {
        Path assembly = assembly(contract, "Xsd");
        if (Checkout.isStale(assembly, contract.schemaFiles())) {
            try {
                tools.compile(assembly, xsdClasses(contract));
            } catch (Commands.Failure failure) {
                System.out.printf(
                        "%nNo C# figure for %s, as xsd makes no classes that compile: %s%n",
                        contract.name(), firstProblem(String.valueOf(failure.getMessage())));
                return false;
            }
        }
        return true;
    }

    @Override
    public List<String> workerCommand() {
        return List.of(tools.host(), worker.toString());
    }

    private Path assembly(Contract contract, String kind) {
        return contract.folder().resolve(tools.host()).resolve(kind + "." + contract.name() + ".dll");
    }

    /**
     * xsd knows only the files that it is given, and names its output after all of them, so it gets numbered copies,
     * with no address that it could fetch.
     */
    private static List<Path> xsdClasses(Contract contract) throws IOException, InterruptedException {
        Path folder = Folders.emptied(contract.folder().resolve("xsd"));
        List<String> command = new ArrayList<>(List.of("xsd"));
        for (Path file : contract.schemaFiles()) {
            String copy = command.size() + ".xsd";
            String text = Files.readString(file, StandardCharsets.ISO_8859_1)
                    .replaceAll("(\\sschemaLocation\\s*=\\s*[\"'])[a-z]+://", "$1");
            Files.writeString(folder.resolve(copy), text, StandardCharsets.ISO_8859_1);
            command.add(copy);
        }
        command.addAll(List.of("/classes", "/namespace:Xsd"));
        String output = Commands.run(folder, command);
        List<Path> sources = Folders.filesIn(folder, ".cs");
        if (sources.isEmpty()) {
            throw new Commands.Failure(output);
        }
        return sources;
    }

    /** xsd first reports the imports of each file as missing, and goes on. An exception is what ends it. */
    private static String firstProblem(String output) {
        return output.lines()
                .filter(line -> !line.matches("(Error:|Warning:| |$).*"))
                .findFirst()
                .orElse(output);
    }
}
