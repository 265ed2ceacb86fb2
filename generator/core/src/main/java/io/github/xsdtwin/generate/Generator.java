package io.github.xsdtwin.generate;

import io.github.xsdtwin.config.Settings;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.lower.Lowering;
import io.github.xsdtwin.model.Model;
import io.github.xsdtwin.model.ModelOptions;
import io.github.xsdtwin.naming.ContractNames;
import io.github.xsdtwin.naming.Packages;
import io.github.xsdtwin.schema.SchemaSet;
import io.github.xsdtwin.xsd.LoadedSchemas;
import io.github.xsdtwin.xsd.SchemaLoader;
import java.nio.file.Path;
import java.util.List;

/** One contract, loaded and lowered, ready to be emitted. Every method throws a {@code BadInputException} on errors. */
public final class Generator {
    private final LoadedSchemas loaded;
    private final Model model;
    private final Packages javaPackages;
    private final Packages csharpNamespaces;

    private Generator(Settings settings, Diagnostics diagnostics) {
        this.loaded = SchemaLoader.load(settings.schemas(), settings.catalogs(), diagnostics);
        ModelOptions options = settings.modelOptions(ContractNames.of(loaded.entryFiles()));
        this.javaPackages = Packages.forJava(loaded.schemas(), options);
        this.csharpNamespaces = Packages.forCSharp(loaded.schemas(), options);
        this.model = Lowering.lower(loaded.schemas(), options, diagnostics);
        diagnostics.stopOnErrors();
    }

    /** Warnings go to the diagnostics, now and later. */
    public static Generator load(Settings settings, Diagnostics diagnostics) {
        return Task.start(() -> new Generator(settings, diagnostics)).join();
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

    public Packages javaPackages() {
        return javaPackages;
    }

    public Packages csharpNamespaces() {
        return csharpNamespaces;
    }
}
