package io.github.xsdtwin.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times new processes that read one document and write it. */
final class FirstDocument {
    private static final int PROCESSES = 3;

    private FirstDocument() {}

    static void report(Launcher launcher, Library peer, List<Contract> contracts)
            throws IOException, InterruptedException {
        System.out.printf(
                "%n| First document | xsdtwin | %s | xsdtwin is faster by (least to greatest) |%n|---|---:|---:|---:|%n",
                peer.label);
        for (Contract contract : contracts) {
            System.out.printf("| %s | %s |%n", contract.workloads().get(0).name(), cells(launcher, peer, contract));
        }
    }

    /** Goes by the first document that both take. Finding it is also a run that does not count. */
    private static String cells(Launcher launcher, Library peer, Contract contract)
            throws IOException, InterruptedException {
        for (Path document : contract.workloads().get(0).documents()) {
            if (takes(launcher, Library.XSDTWIN, contract, document) && takes(launcher, peer, contract, document)) {
                Series ours = new Series();
                Series theirs = new Series();
                for (int round = 0; round < PROCESSES; round++) {
                    ours.add(round, new Cost(launcher.timeOneCopy(Library.XSDTWIN, contract, document), 0));
                    theirs.add(round, new Cost(launcher.timeOneCopy(peer, contract, document), 0));
                }
                return String.format(
                        Locale.ROOT,
                        "%.0f ms | %.0f ms | %s",
                        ours.seconds() * 1000,
                        theirs.seconds() * 1000,
                        theirs.timesAsLongAs(ours));
            }
        }
        return "| | no document that both take";
    }

    private static boolean takes(Launcher launcher, Library library, Contract contract, Path document)
            throws IOException, InterruptedException {
        try {
            launcher.timeOneCopy(library, contract, document);
            return true;
        } catch (Commands.Failure failure) {
            return false;
        }
    }
}
