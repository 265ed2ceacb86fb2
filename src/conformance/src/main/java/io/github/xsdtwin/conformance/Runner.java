package io.github.xsdtwin.conformance;

import io.github.xsdtwin.diagnostic.BadInputException;
import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.toolchain.Assembly;
import io.github.xsdtwin.toolchain.CSharpUnit;
import io.github.xsdtwin.toolchain.DotNet;
import io.github.xsdtwin.toolchain.ScratchFolder;
import io.github.xsdtwin.verify.CSharpHost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Splits cases into batches, and builds and checks some batches at a time. */
final class Runner implements AutoCloseable {
    /** The time that .NET may take for one document. An XmlSerializer for thousands of types needs most of a minute. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Set<Check> checks;
    private final Path out;
    private final ScratchFolder scratch = ScratchFolder.create();
    private final AtomicInteger assemblies = new AtomicInteger();
    private @Nullable DotNet dotNet;
    private CSharpHost.@Nullable Binaries binaries;

    Runner(Set<Check> checks, Path out) {
        this.checks = checks;
        this.out = out;
    }

    /** The outcomes in the order of the cases. */
    List<Outcome> run(List<Case> cases, int batchSize, int jobs) {
        if (checks.stream().anyMatch(Check::needsCSharp)) {
            // A runtime that does not compile is one failure, not one for each case.
            binaries();
        }
        ExecutorService workers = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<List<Outcome>>> batches = new ArrayList<>();
            for (int from = 0; from < cases.size(); from += batchSize) {
                List<Case> some = cases.subList(from, Math.min(cases.size(), from + batchSize));
                batches.add(CompletableFuture.supplyAsync(() -> runBatch(some), workers));
            }
            return batches.stream().flatMap(batch -> batch.join().stream()).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            workers.shutdownNow();
        }
    }

    synchronized DotNet dotNet() {
        if (dotNet == null) {
            dotNet = DotNet.find()
                    .orElseThrow(() -> new BadInputException(
                            Location.NONE,
                            "no-dotnet",
                            "neither dotnet nor Mono is on the PATH",
                            "install one of them, or choose --checks java,jackson"));
        }
        return dotNet;
    }

    private List<Outcome> runBatch(List<Case> cases) {
        Batch batch = new Batch(cases, checks, this::compileCSharp);
        List<Outcome> outcomes = new ArrayList<>();
        try (CSharpHost host = new CSharpHost(() -> binaries().program(), PATIENCE)) {
            for (Case one : cases) {
                outcomes.addAll(new CaseRun(one, batch, host, out).run(checks));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outcomes;
    }

    private Assembly compileCSharp(List<GeneratedFile> sources) {
        CSharpUnit unit = CSharpUnit.library("Batch" + assemblies.incrementAndGet(), sources);
        return dotNet().compile(unit.referencing(binaries().runtime()), scratch.path());
    }

    private synchronized CSharpHost.Binaries binaries() {
        if (binaries == null) {
            binaries = CSharpHost.Binaries.compile(dotNet(), scratch.path());
        }
        return binaries;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
