package io.github.xsdtwin.bench;

/** What a worker does with each document of a workload. */
enum Operation {
    READ,
    WRITE,
    /** Reads, and expects the error for a limit. */
    REFUSE
}
