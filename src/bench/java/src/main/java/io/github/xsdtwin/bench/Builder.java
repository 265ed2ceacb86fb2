package io.github.xsdtwin.bench;

import java.io.IOException;
import java.util.List;

/** Makes the classes that one platform's workers load, unless those of an earlier run are up to date. */
interface Builder {
    /** The language and the version of its runtime. */
    String title();

    void buildTwin(Contract contract) throws IOException, InterruptedException;

    /** Makes the classes of the platform's own generator. If it cannot, this prints why and returns false. */
    boolean buildPeer(Contract contract) throws IOException, InterruptedException;

    /** What starts a worker, but for its arguments. */
    List<String> workerCommand();
}
