package io.github.xsdtwin.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes the checkout's folder and the options of src/bin/bench. Builds what is out of date, and prints Markdown. */
public final class Bench {
    private Bench() {}

    public static void main(String[] args) throws Exception {
        Checkout checkout = new Checkout(Path.of(args[0]));
        Options options = Options.parse(List.of(args).subList(1, args.length));
        List<Contract> contracts = contracts(checkout, options);
        Contract growth = Growth.contract(checkout);
        for (Platform platform : options.platforms) {
            Builder builder = platform.builder(checkout);
            List<Contract> built = new ArrayList<>();
            for (Contract contract : contracts) {
                builder.buildTwin(contract);
                if (builder.buildPeer(contract)) {
                    built.add(contract);
                }
            }
            if (options.tables.contains(Table.GROWTH)) {
                builder.buildTwin(growth);
            }
            if (!options.buildOnly) {
                System.out.printf("%n## %s%n", builder.title());
                measure(platform, new Launcher(builder.workerCommand()), built, growth, options);
            }
        }
    }

    private static void measure(
            Platform platform, Launcher launcher, List<Contract> contracts, Contract growth, Options options)
            throws Exception {
        List<Library> libraries = platform.libraries().stream()
                .filter(library -> library == Library.XSDTWIN || options.wants(library))
                .toList();
        Comparison comparison = new Comparison(launcher, options);
        if (options.tables.contains(Table.ALONE)) {
            comparison.eachAlone(libraries, contracts);
        }
        if (options.tables.contains(Table.TOGETHER)) {
            comparison.allTogether(libraries, contracts);
        }
        if (options.tables.contains(Table.FIRST)) {
            FirstDocument.report(launcher, platform.peer(), contracts);
        }
        if (options.tables.contains(Table.GROWTH)) {
            Growth.report(launcher, growth, options);
        }
    }

    /** The order and the contracts that were given, without those that have no chosen workload. */
    private static List<Contract> contracts(Checkout checkout, Options options) throws Exception {
        List<Contract> contracts = new ArrayList<>();
        if (!options.tables.equals(List.of(Table.GROWTH))) {
            contracts.add(Orders.contract(checkout, options));
            for (int i = 0; i < options.operands.size(); i += 2) {
                contracts.add(PublishedContracts.of(
                        checkout, options.operands.get(i), options.operands.get(i + 1), contracts, options));
            }
            contracts.removeIf(contract -> contract.workloads().isEmpty());
        }
        return contracts;
    }
}
