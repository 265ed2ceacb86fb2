package io.github.xsdtwin.maven;

import io.github.xsdtwin.diagnostic.Diagnostic;
import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.diagnostic.Severity;
import io.github.xsdtwin.output.Plan;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** What an IDE such as Eclipse is told. A refresh starts another build, so only a folder that changed gets one. */
final class Workspace {
    private final BuildContext context;
    private boolean regenerating;

    Workspace(BuildContext context) {
        this.context = context;
    }

    /** Whether this is an IDE, which keeps a project from one build to the next. */
    boolean isLongLived() {
        return !(context instanceof DefaultBuildContext);
    }

    void refresh(Plan plan) {
        if (!plan.isUpToDate()) {
            context.refresh(plan.output().folder().toFile());
        }
    }

    /** Without this call, a run that finds nothing leaves the markers of the run before. */
    void expectNewMessages() {
        regenerating = true;
    }

    /** Puts markers on the files. On the command line they would only repeat the log. */
    void show(String executionId, List<Diagnostic> diagnostics) {
        if (!isLongLived()) {
            return;
        }
        String key = "xsdtwin.marked." + executionId;
        Object marked = context.getValue(key);
        if (!regenerating && diagnostics.isEmpty() && !(marked instanceof Marked last && last.failed())) {
            context.setValue(key, marked);
            return;
        }
        if (marked instanceof Marked last) {
            last.files().forEach(context::removeMessages);
        }
        List<File> files = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            Location at = diagnostic.location();
            File file = new File(at.file());
            if (file.isFile()) {
                int severity = isError(diagnostic) ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
                context.addMessage(file, at.line(), at.column(), diagnostic.message(), severity, null);
                files.add(file);
            }
        }
        context.setValue(key, new Marked(files, diagnostics.stream().anyMatch(Workspace::isError)));
    }

    private static boolean isError(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.ERROR;
    }

    /** After a failure, undoing the mistake brings back the last good run's inputs, and its markers must go then too. */
    private record Marked(List<File> files, boolean failed) {}
}
