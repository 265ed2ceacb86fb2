package io.github.xsdtwin.generate;

import io.github.xsdtwin.config.Settings;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.emit.Target;
import io.github.xsdtwin.lower.Lowering;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.naming.ContractNames;
import io.github.xsdtwin.naming.ModelOptions;
import io.github.xsdtwin.naming.Packages;
import io.github.xsdtwin.output.GeneratedFile;
import io.github.xsdtwin.output.Output;
import io.github.xsdtwin.output.OutputWriter;
import io.github.xsdtwin.output.Owner;
import io.github.xsdtwin.output.Plan;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.schema.TargetNamespace;
import io.github.xsdtwin.service.ServiceLowering;
import io.github.xsdtwin.service.ServiceModel;
import io.github.xsdtwin.targets.Targets;
import io.github.xsdtwin.task.Task;
import io.github.xsdtwin.wsdl.PortType;
import io.github.xsdtwin.wsdl.PortTypes;
import io.github.xsdtwin.xsd.LoadedSchemas;
import io.github.xsdtwin.xsd.SchemaLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One contract, loaded and lowered, ready to be emitted. Every method throws a {@code BadInputException} on errors. */
public final class Generator {

    private final Settings settings;
    private final Diagnostics diagnostics;
    private final LoadedSchemas loaded;
    private final Model model;
    private final ServiceModel services;
    private final ModelOptions options;

    /** What loading finds goes to {@code found}, and what emitting finds to {@code diagnostics}. */
    private Generator(Settings settings, LoadedSchemas loaded, Diagnostics found, Diagnostics diagnostics) {
        this.settings = settings;
        this.diagnostics = diagnostics;
        this.loaded = loaded;
        this.options = settings.modelOptions(ContractNames.of(loaded.entryFiles()));
        List<PortType> portTypes = PortTypes.read(loaded.wsdls(), loaded.schemas(), found);
        this.model = Lowering.lower(loaded.schemas(), ServiceLowering.withMessages(options, portTypes), found);
        found.stopOnErrors();
        this.services = ServiceLowering.lower(portTypes, loaded.schemas(), model, options);
    }

    /** Warnings go to the diagnostics, now and later. */
    public static Generator load(Settings settings, Diagnostics diagnostics) {
        return SchemaLoader.load(
                settings.schemas(),
                settings.catalogs(),
                diagnostics,
                (loaded, found) -> new Generator(settings, loaded, found, diagnostics));
    }

    public SchemaSet schemas() {
        return loaded.schemas();
    }

    /** Every file that was read, the imported ones too. */
    public List<Path> files() {
        return loaded.files();
    }

    public Model model() {
        return model;
    }

    /** Empty unless a WSDL is among the inputs. */
    public ServiceModel services() {
        return services;
    }

    public Packages packages(Target target) {
        return Packages.of(schemas(), options, target.naming());
    }

    /** The full name of the class that hands out the assemblers. */
    public String contractClass(Target target) {
        return packages(target).contractPackage() + "." + model.contractClass();
    }

    /** The files of the target's output folder, sorted by path. */
    public List<GeneratedFile> emit(Target target) {
        return emit(target, services);
    }

    /** The same without the services, for a caller that has only the assemblers' runtime. */
    public List<GeneratedFile> emitTypes(Target target) {
        return emit(target, ServiceModel.EMPTY);
    }

    private List<GeneratedFile> emit(Target target, ServiceModel included) {
        List<GeneratedFile> files =
                target.emit(model, included, packages(target), settings.supportFiles(target), diagnostics);
        diagnostics.stopOnErrors();
        return files.stream().sorted(Comparator.comparing(GeneratedFile::path)).toList();
    }

    /** Brings the settings' output folders up to date, and returns what that took. */
    public List<Plan> write() {
        return write(null);
    }

    /** The same, and removes the files that the contract wrote under its former name. */
    public List<Plan> write(@Nullable String formerName) {
        return OutputWriter.write(outputs(formerName), diagnostics);
    }

    /** What {@link #write} would do. */
    public List<Plan> plan() {
        return outputs(null).stream().map(Plan::of).toList();
    }

    private List<Output> outputs(@Nullable String formerName) {
        Owner owner = owner();
        List<Task<Output>> tasks = new ArrayList<>();
        for (Target target : Targets.ALL) {
            Path folder = settings.out(target);
            if (folder != null) {
                tasks.add(Task.start(() -> output(target, folder, owner, formerName)));
            }
        }
        return tasks.stream().map(Task::join).toList();
    }

    private Owner owner() {
        Stream<String> fileNames = settings.schemas().stream()
                .map(schema ->
                        String.valueOf(schema.toAbsolutePath().normalize().getFileName()));
        return Owner.of(
                model.name().pascal(),
                Stream.concat(fileNames, settings.roots().stream()).toList(),
                schemas().namespaces().stream()
                        .filter(TargetNamespace::primary)
                        .map(TargetNamespace::uri)
                        .toList());
    }

    private Output output(Target target, Path folder, Owner owner, @Nullable String formerName) {
        List<GeneratedFile> files = emit(target);
        String runtime = target.runtimeFolder();
        Set<String> runtimePaths = files.stream()
                .map(GeneratedFile::path)
                .filter(path -> runtime != null && path.startsWith(runtime))
                .collect(Collectors.toSet());
        return new Output(folder, target.id(), target.displayName(), owner, files, runtimePaths, formerName);
    }
}
