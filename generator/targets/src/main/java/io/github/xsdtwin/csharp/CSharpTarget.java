package io.github.xsdtwin.csharp;

import io.github.xsdtwin.csharp.data.CSharpEmitter;
import io.github.xsdtwin.csharp.data.CSharpNaming;
import io.github.xsdtwin.csharp.data.CSharpSignatures;
import io.github.xsdtwin.csharp.service.CSharpServiceEmitter;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.emit.Signatures;
import io.github.xsdtwin.emit.SupportFiles;
import io.github.xsdtwin.emit.Target;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.naming.NamingRules;
import io.github.xsdtwin.naming.Packages;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.service.ServiceModel;
import io.github.xsdtwin.task.Task;
import java.util.ArrayList;
import java.util.List;

/** C# 7.2 for netstandard2.0, whose runtime is copied into the output as source. */
public final class CSharpTarget implements Target {
    @Override
    public NamingRules naming() {
        return CSharpNaming.RULES;
    }

    @Override
    public String displayName() {
        return "C#";
    }

    @Override
    public String runtimeFolder() {
        return RuntimeSources.OUTPUT_FOLDER;
    }

    @Override
    public List<GeneratedFile> emit(
            Model model, ServiceModel services, Packages packages, SupportFiles support, Diagnostics diagnostics) {
        Task<List<GeneratedFile>> runtime = Task.start(() -> support.runtime() ? runtime(services) : List.of());
        List<GeneratedFile> files = new ArrayList<>(CSharpEmitter.emit(model, packages, diagnostics));
        files.addAll(CSharpServiceEmitter.emit(services, model, packages));
        files.addAll(runtime.join());
        if (support.project()) {
            files.add(ProjectFile.emit(packages.contractPackage()));
        }
        return files;
    }

    private static List<GeneratedFile> runtime(ServiceModel services) {
        List<GeneratedFile> files = new ArrayList<>(RuntimeSources.assemblers());
        if (!services.services().isEmpty()) {
            files.addAll(RuntimeSources.services());
        }
        return files;
    }

    @Override
    public Signatures signatures(Model model, Packages packages) {
        return new CSharpSignatures(model, packages);
    }
}
