package io.github.xsdtwin.xsd;

import io.github.xsdtwin.diagnostic.BadInputException;
import io.github.xsdtwin.diagnostic.Diagnostic;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.diagnostic.Location;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.schema.SchemaText;
import io.github.xsdtwin.source.Resolver;
import io.github.xsdtwin.source.SourceFiles;
import io.github.xsdtwin.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.xml.sax.SAXException;

/** Loads schemas, including those inside WSDL files, in five steps: read, merge, check, link and convert. */
public final class SchemaLoader {
    private SchemaLoader() {}

    /**
     * Loads the inputs and everything that they import or include.
     *
     * @param schemas files and folders, on any file system and in any order
     * @param catalogs XML catalogs; the first one that maps an address decides
     * @param diagnostics receives the warnings, and the errors before they are thrown
     * @throws BadInputException with every error
     */
    public static LoadedSchemas load(List<Path> schemas, List<Path> catalogs, Diagnostics diagnostics) {
        return load(schemas, catalogs, diagnostics, (loaded, own) -> loaded);
    }

    /**
     * The same, and takes the next step while the JDK still checks the schemas. If the check finds an error, nothing
     * that the step returns, reports or throws counts.
     */
    public static <T> T load(
            List<Path> schemas,
            List<Path> catalogs,
            Diagnostics diagnostics,
            BiFunction<LoadedSchemas, Diagnostics, T> next) {
        return Task.start(() -> loadHere(schemas, catalogs, diagnostics, next)).join();
    }

    private static <T> T loadHere(
            List<Path> schemas,
            List<Path> catalogs,
            Diagnostics diagnostics,
            BiFunction<LoadedSchemas, Diagnostics, T> next) {
        if (schemas.isEmpty()) {
            diagnostics.error(
                    Location.NONE, "missing-file", "no schema is given", "name an .xsd or .wsdl file or a folder");
        }
        SourceFiles files = new SourceFiles(diagnostics);
        DocumentGraph graph =
                new DocumentGraph(schemas, files, new Resolver(catalogs, files, diagnostics), diagnostics);
        boolean allRead = !diagnostics.hasErrors();
        GlobalDefinitions definitions = DocumentMerger.merge(graph, diagnostics);
        if (!allRead) {
            // Stop here, since every reference into a missing file would add an error that hides the real cause.
            diagnostics.stopOnErrors();
        }
        StandardComponents.supply(definitions);
        if (!new ReferenceCheck(definitions, graph.unresolvedImports(), diagnostics).isBounded()) {
            diagnostics.stopOnErrors();
        }
        UnrollingCost unrolling = new UnrollingCost(definitions);
        List<SchemaTextWriter.LineMappedText> texts = SchemaTextWriter.write(definitions, Set.of());
        Task<List<Diagnostic>> check = Task.start(() -> CorrectnessCheck.run(texts, unrolling.isFullCheckAffordable()));
        Diagnostics ofNext = new Diagnostics();
        try {
            SchemaSet set =
                    convert(definitions, graph, embedded(definitions, texts, unrolling.uncounted(), diagnostics));
            diagnostics.stopOnErrors();
            return next.apply(new LoadedSchemas(set, files.paths(), graph.entryFiles(), graph.wsdls()), ofNext);
        } finally {
            // XSOM and the next step may fail in any way on an incorrect schema, so the errors of the check replace
            // their exception.
            report(check.join(), diagnostics);
            ofNext.all().forEach(diagnostics::add);
            diagnostics.stopOnErrors();
        }
    }

    private static List<SchemaText> embedded(
            GlobalDefinitions definitions,
            List<SchemaTextWriter.LineMappedText> exact,
            Set<SchemaNode> uncounted,
            Diagnostics diagnostics) {
        uncounted.forEach(particle -> diagnostics.warning(
                particle.location,
                "unchecked-count",
                "the JDK's validator cannot count this many repetitions here, so validation in Java allows any number",
                "write maxOccurs=\"unbounded\" if that is what is meant"));
        List<SchemaTextWriter.LineMappedText> forJdk =
                uncounted.isEmpty() ? exact : SchemaTextWriter.write(definitions, uncounted);
        List<SchemaText> texts = new ArrayList<>();
        for (int i = 0; i < exact.size(); i++) {
            SchemaTextWriter.LineMappedText text = exact.get(i);
            texts.add(new SchemaText(text.name(), text.compact(), forJdk.get(i).compact(), text.entry()));
        }
        return texts;
    }

    private static SchemaSet convert(GlobalDefinitions definitions, DocumentGraph graph, List<SchemaText> texts) {
        try {
            return new SchemaConverter(definitions, new XsomComponents(definitions))
                    .convert(TargetNamespaces.of(definitions, graph), texts);
        } catch (SAXException e) {
            throw new IllegalStateException("XSOM refuses a schema that the JDK accepts: " + e.getMessage(), e);
        }
    }

    /** Adds the JDK's diagnostics, leaving out undefined names if earlier errors already explain them. */
    private static void report(List<Diagnostic> findings, Diagnostics diagnostics) {
        boolean explained = diagnostics.hasErrors();
        for (Diagnostic finding : findings) {
            if (!explained || !finding.rule().equals(LoaderMessages.UNDEFINED)) {
                diagnostics.add(finding);
            }
        }
        diagnostics.stopOnErrors();
    }
}
