package io.github.xsdtwin.servicetests.bench;

import java.io.IOException;

/** Clients that each keep one call under way. */
interface Load {
    int CLIENTS = 64;

    /** Makes the calls, and returns how many of them got their own reply. */
    int run(int calls) throws IOException, InterruptedException;
}
