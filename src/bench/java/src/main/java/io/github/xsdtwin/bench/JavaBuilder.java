package io.github.xsdtwin.bench;

import static io.github.xsdtwin.targets.Targets.JAVA;

import io.github.xsdtwin.config.Settings;
import io.github.xsdtwin.diagnostic.Diagnostics;
import io.github.xsdtwin.generate.Generator;
import io.github.xsdtwin.toolchain.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Compiles what xsdtwin and xjc generate, each into a folder of the contract. */
record JavaBuilder(Checkout checkout) implements Builder {
    static final String TWIN = "twin";
    static final String XJC = "xjc";

    private static final String DONE = "done";

    @Override
    public String title() {
        return "Java " + Runtime.version();
    }

    @Override
    public void buildTwin(Contract contract) throws IOException {
        Path folder = contract.folder().resolve(TWIN);
        if (Checkout.isStale(folder.resolve(DONE), contract.schemaFiles(), checkout.generatorStamp())) {
            Settings settings = contract.settings().packages(JAVA, List.of(TWIN));
            Javac.compile(Generator.load(settings, new Diagnostics()).emit(JAVA))
                    .writeTo(Folders.emptied(folder));
            Files.createFile(folder.resolve(DONE));
        }
    }

    @Override
    public boolean buildPeer(Contract contract) throws IOException, InterruptedException {
        Path folder = contract.folder().resolve(XJC);
        if (Checkout.isStale(folder.resolve(DONE), contract.schemaFiles())) {
            try {
                Xjc.compile(contract.schemas(), Folders.emptied(folder));
            } catch (Commands.Failure failure) {
                System.out.printf("%nNo Java figure for %s, as xjc fails: %s%n", contract.name(), failure.getMessage());
                return false;
            }
            Files.createFile(folder.resolve(DONE));
        }
        return true;
    }

    @Override
    public List<String> workerCommand() {
        return List.of(Commands.JAVA, "-cp", Commands.CLASS_PATH, Worker.class.getName());
    }
}
