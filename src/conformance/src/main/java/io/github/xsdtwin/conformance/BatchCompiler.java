package io.github.xsdtwin.conformance;

import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.toolchain.CompileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Compiles the sources of many cases at once, so that a case that does not compile fails alone. */
final class BatchCompiler<T> {
    private final Map<Case, List<GeneratedFile>> sources;
    private final Function<List<GeneratedFile>, T> compiler;
    private final Map<Case, T> outputs = new HashMap<>();
    private final Map<Case, String> failures = new HashMap<>();

    /** Compiles. No two cases may have a source of the same path. */
    BatchCompiler(Map<Case, List<GeneratedFile>> sources, Function<List<GeneratedFile>, T> compiler) {
        this.sources = sources;
        this.compiler = compiler;
        compile(List.copyOf(sources.keySet()));
    }

    Map<Case, T> outputs() {
        return outputs;
    }

    Map<Case, String> failures() {
        return failures;
    }

    private void compile(List<Case> cases) {
        if (cases.isEmpty()) {
            return;
        }
        try {
            T output = compiler.apply(
                    cases.stream().flatMap(one -> files(one).stream()).toList());
            cases.forEach(one -> outputs.put(one, output));
        } catch (CompileException e) {
            blame(cases, e);
            retry(cases, String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError e) {
            retry(cases, e.toString());
        }
    }

    private void blame(List<Case> cases, CompileException e) {
        Map<String, Case> owners = new HashMap<>();
        cases.forEach(one -> files(one).forEach(file -> owners.put(file.path(), one)));
        for (CompileException.Problem problem : e.problems()) {
            Case owner = owners.get(problem.file());
            if (owner != null) {
                failures.putIfAbsent(owner, problem.toString());
            }
        }
    }

    /** Without the cases that were blamed or, where the compiler named none, in halves. */
    private void retry(List<Case> cases, String failure) {
        List<Case> rest =
                cases.stream().filter(one -> !failures.containsKey(one)).toList();
        if (rest.size() < cases.size()) {
            compile(rest);
        } else if (cases.size() == 1) {
            failures.put(cases.get(0), failure);
        } else {
            compile(cases.subList(0, cases.size() / 2));
            compile(cases.subList(cases.size() / 2, cases.size()));
        }
    }

    private List<GeneratedFile> files(Case one) {
        return sources.getOrDefault(one, List.of());
    }
}
